// Gets the package out of the checkout and into a scratch project.
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../project.mjs';
import { run } from './commands.mjs';

const LEFT_BY_USE =
  /^(node_modules|dist|build|\.(angular|next|nuxt|output|svelte-kit))$/;

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** Packs dist/ as it is, and gives the tarball's path. */
export async function pack(scratch) {
  await run(`npm pack --ignore-scripts --pack-destination "${scratch}"`, ROOT);
  const name = readdirSync(scratch).find((file) => file.endsWith('.tgz'));
  return join(scratch, name);
}

/** A repository of the work tree's files, so that uncommitted changes are tested too. */
export async function gitUrlOfCheckout(scratch) {
  const repository = join(scratch, 'repository');
  const files = await run('git ls-files -z -co --exclude-standard', ROOT);
  for (const file of files.split('\0')) {
    if (file && existsSync(join(ROOT, file)))
      cpSync(join(ROOT, file), join(repository, file));
  }
  await addAddresses(repository);
  const identity = '-c user.name=test -c user.email=test@example.invalid';
  await run('git init && git add --all', repository);
  await run(`git ${identity} commit --no-gpg-sign -m Snapshot`, repository);
  return `git+${pathToFileURL(repository).href}`;
}

/** A copy of an app of examples/, with the package installed. */
export function installExample(name, tarball, folder) {
  cpSync(join(ROOT, 'examples', name), folder, {
    recursive: true,
    filter: (path) => !LEFT_BY_USE.test(basename(path)),
  });
  return install(tarball, folder);
}

/** `source` is a tarball's path or a git URL. */
export async function install(source, folder) {
  pinDependencies(folder);
  await addAddresses(folder);
  // From git, the package's own `prepare` has to run, since it is the build.
  const flags = source.startsWith('git+') ? '' : '--ignore-scripts';
  await run(`npm install ${flags} "${source}"`, folder);
}

/** Adds the checkout's locked versions to the project's own, so that a new release of a dependency changes no result. */
function pinDependencies(folder) {
  const file = join(folder, 'package-lock.json');
  const lock = existsSync(file) ? readJson(file) : { lockfileVersion: 3 };
  const { packages } = readJson(join(ROOT, 'package-lock.json'));
  const needed = Object.entries(packages).filter(
    ([path, entry]) => path && !entry.dev,
  );
  lock.packages = { '': {}, ...Object.fromEntries(needed), ...lock.packages };
  writeFileSync(file, JSON.stringify(lock));
}

/** Without a tarball's address in the lock file, npm first reads the package's whole history, which takes most of its time. */
async function addAddresses(folder) {
  const file = join(folder, 'package-lock.json');
  const lock = readJson(file);
  const registry = await run('npm config get registry', folder);
  for (const [path, entry] of Object.entries(lock.packages)) {
    if (path) entry.resolved ??= addressOf(path, entry, registry.trim());
  }
  writeFileSync(file, JSON.stringify(lock));
}

function addressOf(path, entry, registry) {
  const name = entry.name ?? path.split('node_modules/').at(-1);
  const file = `${basename(name)}-${entry.version}.tgz`;
  return `${registry.replace(/\/$/, '')}/${name}/-/${file}`;
}
