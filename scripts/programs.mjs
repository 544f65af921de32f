// The programs that tests need besides Node: where each is, and how to get it.
import { spawnSync } from 'node:child_process';
import {
  accessSync,
  constants,
  existsSync,
  readFileSync,
  statSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { computeExecutablePath, install } from '@puppeteer/browsers';
import { PUPPETEER_REVISIONS } from 'puppeteer-core/internal/revisions.js';
import { ROOT } from './project.mjs';

/** The makers' own build of Chrome, in the version that Puppeteer is made for. */
const DOWNLOAD = {
  browser: 'chrome',
  buildId: PUPPETEER_REVISIONS.chrome,
  cacheDir: process.env.BROWSER_CACHE ?? join(ROOT, '.cache/browsers'),
  baseUrl: process.env.CHROME_DOWNLOAD_URL,
};

/** `find` gives a program's path if all of it is there. `packages` are Debian's. */
export const PROGRAMS = {
  chrome: {
    title: 'Chromium',
    packages: [
      'chromium',
      'chromium-sandbox',
      'fonts-liberation',
      'fonts-dejavu-core',
    ],
    find: () =>
      chosenBy('CHROME_PATH') ??
      onPath(
        'chromium',
        'chromium-browser',
        'google-chrome',
        'google-chrome-stable',
        'chrome',
        'microsoft-edge',
      ) ??
      application(
        'Google Chrome.app/Contents/MacOS/Google Chrome',
        'Chromium.app/Contents/MacOS/Chromium',
        'Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
        'Google/Chrome/Application/chrome.exe',
        'Chromium/Application/chrome.exe',
        'Microsoft/Edge/Application/msedge.exe',
      ) ??
      [computeExecutablePath(DOWNLOAD)].find(isProgram),
  },
  firefox: {
    title: 'Firefox',
    packages: ['firefox-esr'],
    find: () =>
      chosenBy('FIREFOX_PATH') ??
      onPath('firefox-esr', 'firefox') ??
      application(
        'Firefox.app/Contents/MacOS/firefox',
        'Mozilla Firefox/firefox.exe',
      ),
  },
  webkit: {
    title: 'WebKit',
    packages: ['webkit2gtk-driver', 'xvfb'],
    find: () => onPath('Xvfb') && onPath('WebKitWebDriver'),
  },
  librsvg: {
    title: 'librsvg',
    packages: ['librsvg2-bin'],
    find: () => onPath('rsvg-convert'),
  },
  wordpress: {
    title: 'WordPress',
    packages: [
      'wordpress',
      'wordpress-theme-twentytwentythree',
      'php-cli',
      'php-mysql',
      'php-xml',
      'php-mbstring',
      'mariadb-server',
    ],
    find: () =>
      existsSync('/var/lib/wordpress/wp-content/themes/twentytwentythree') &&
      onPath('php') &&
      (onPath('mariadbd') ?? firstProgram(['/usr/sbin'], ['mariadbd'])),
  },
};

/**
 * Why a test that needs a program must be left out, or false: `{ skip: lacking('webkit') }`.
 * `npm test` looks for these calls in the test files, and first installs what they name.
 */
export function lacking(name) {
  const { title, packages, find } = PROGRAMS[name];
  return (
    !find() && `${title} is not installed (on Debian: ${packages.join(' ')})`
  );
}

/** Gets those of the programs that are missing, where it can. Only a missing Chromium is an error. */
export async function provide(names) {
  const missing = names.filter(lacking).map((name) => PROGRAMS[name]);
  if (missing.length > 0 && mayInstall()) installPackages(missing);
  if (names.includes('chrome') && lacking('chrome')) await downloadChrome();
}

/** Ubuntu has these names too, but its browsers are stubs for Snap. */
function mayInstall() {
  const release = '/etc/os-release';
  return (
    process.getuid?.() === 0 &&
    onPath('apt-get') &&
    existsSync(release) &&
    /^ID=debian$/m.test(readFileSync(release, 'utf8'))
  );
}

function installPackages(programs) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const apt = (...args) =>
    spawnSync(
      'apt-get',
      [
        '-qq',
        '-o',
        'Acquire::Retries=3',
        '-o',
        'DPkg::Lock::Timeout=300',
        ...args,
      ],
      {
        env,
        stdio: ['ignore', 'ignore', 'inherit'],
      },
    );
  for (const [index, { title, packages }] of programs.entries()) {
    console.log(
      `${title} is missing. Installing Debian's packages: ${packages.join(' ')}.`,
    );
    if (index === 0) apt('update');
    apt('install', '--yes', '--no-install-recommends', ...packages);
  }
}

async function downloadChrome() {
  const { buildId, cacheDir } = DOWNLOAD;
  const advice = 'Install Chrome or Chromium, or set CHROME_PATH.';
  console.log(
    `No browser found. Downloading Chrome for Testing ${buildId} from its makers into ${cacheDir}.`,
  );
  const { executablePath } = await install({ ...DOWNLOAD }).catch((cause) => {
    throw new Error(`The download failed. ${advice}\n${cause.message}`);
  });
  // On Linux it relies on the system's libraries.
  if (process.platform !== 'linux') return;
  const { status, stderr, error } = spawnSync(executablePath, ['--version']);
  if (status !== 0) {
    throw new Error(
      `The downloaded Chrome does not start here. ${advice}\n${error?.message ?? stderr}`,
    );
  }
}

function chosenBy(variable) {
  const path = process.env[variable];
  if (!path) return undefined;
  if (isProgram(path)) return path;
  throw new Error(`${variable} is ${path}, which is no program.`);
}

/** The path of the first of these commands that is installed. */
export function onPath(...commands) {
  const extension = process.platform === 'win32' ? '.exe' : '';
  return firstProgram(
    (process.env.PATH ?? '').split(delimiter),
    commands.map((command) => command + extension),
  );
}

function application(...paths) {
  const folders =
    process.platform === 'darwin'
      ? ['/Applications', join(homedir(), 'Applications')]
      : ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map(
          (variable) => process.env[variable],
        );
  return firstProgram(folders, paths);
}

function firstProgram(folders, names) {
  return names
    .flatMap((name) =>
      folders.filter(Boolean).map((folder) => join(folder, name)),
    )
    .find(isProgram);
}

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
