// Serves the demo, with the built script and the data sets beside it. PORT picks the port.
import { join } from 'node:path';
import { DATASETS, ROOT } from './project.mjs';
import { serveFolders } from './static-server.mjs';

const folders = [join(ROOT, 'demo'), join(ROOT, 'dist'), DATASETS];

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
