// The built library as text for one page. The files of icons are scripts too, which run ahead of it.
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { iconFilesOf } from '../../core/charts/waffle/font-awesome.js';
import { installedPath } from '../installed.js';

/** A tag's script, as text that is safe inside a script element, with the files that hold `icons`. */
export async function readLibrary(
  tag: string,
  icons: readonly string[],
): Promise<string> {
  const script = installedPath(`nickel-charts/dist/${tag}.min.js`);
  const iconFiles = iconFilesOf(icons).map((file) =>
    join(dirname(script), 'pieces', `${file}.js`),
  );
  const texts = await Promise.all(
    [...iconFiles, script].map((path) => readFile(path, 'utf8')),
  );
  return texts
    .join('')
    .replace(/^\/\/# sourceMappingURL=.*\n?/m, '')
    .replace(/<(?=!--|\/?script)/gi, '\\x3C');
}
