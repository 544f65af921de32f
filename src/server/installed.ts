// Finds installed files in ways that a bundler does not follow, so that it neither fails on them nor warns.
import { join } from 'node:path';

/** Looks from this module, if it still knows its place, and then from the working folder. Throws as `require` does. */
export function installedPath(specifier: string): string {
  const { createRequire } = process.getBuiltinModule('node:module');
  try {
    return createRequire(import.meta.url).resolve(specifier);
  } catch {
    return createRequire(join(process.cwd(), 'index.js')).resolve(specifier);
  }
}

export function requireInstalled<Module>(specifier: string): Module {
  const path = installedPath(specifier);
  return process.getBuiltinModule('node:module').createRequire(path)(path);
}
