// The Chromium that npm delivers, for Linux machines with no browser. Its package
// unpacks the NSS libraries only on AWS Lambda, so all of it is unpacked here.
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { ROOT } from './project.mjs';

const PACKAGE = join(ROOT, 'node_modules/@sparticuz/chromium');

// The machine's own fonts are used too, but there may be none.
const FONT_CONFIG = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">.</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
  <match target="pattern">
    <edit name="family" mode="append_last"><string>Open Sans</string></edit>
  </match>
</fontconfig>
`;

/** Unpacks on first use, and gives the program with the environment it needs. */
export function unpackChromium() {
  const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json')));
  const folder = join(ROOT, 'node_modules/.cache', `chromium-${version}`);
  if (!existsSync(folder)) unpackInto(folder);

  const libraries = [join(folder, 'lib'), process.env.LD_LIBRARY_PATH];
  return {
    executablePath: join(folder, 'chromium'),
    env: {
      ...process.env,
      FONTCONFIG_PATH: join(folder, 'fonts'),
      LD_LIBRARY_PATH: libraries.filter(Boolean).join(delimiter),
    },
  };
}

function unpackInto(folder) {
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  writeFileSync(join(draft, 'chromium'), inflate('chromium'), { mode: 0o755 });
  untar('al2023.tar', draft);
  untar('swiftshader.tar', draft);
  untar('fonts.tar', join(draft, 'fonts'));
  writeFileSync(join(draft, 'fonts/fonts.conf'), FONT_CONFIG);
  try {
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true });
    // Another run may have unpacked it meanwhile.
    if (!existsSync(folder)) throw error;
  }
}

function inflate(name) {
  return brotliDecompressSync(readFileSync(join(PACKAGE, 'bin', `${name}.br`)));
}

function untar(name, folder) {
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-xf', '-', '-C', folder], { input: inflate(name) });
}
