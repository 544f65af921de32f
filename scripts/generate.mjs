// Runs every scripts/generate-*.mjs: they write the source files that are not in git.
import { filesUnder, runNode } from './project.mjs';

for (const script of filesUnder('scripts', '.mjs')) {
  if (script.startsWith('scripts/generate-') && !runNode(script))
    process.exit(1);
}
