// Serves site/. Every data set is beside it, so that the manual's snippets work in a page
// that is saved in demo/. PORT picks the port.
import { join } from 'node:path';
import { DATASETS, ROOT } from './project.mjs';
import { serveFolders } from './static-server.mjs';

const folders = [join(ROOT, 'site'), join(ROOT, 'demo'), DATASETS];

async function serve() {
  try {
    return await serveFolders(folders, {
      port: Number(process.env.PORT ?? 8000),
    });
  } catch (error) {
    if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
    return serveFolders(folders);
  }
}

console.log(`The demo is at ${(await serve()).url}`);
