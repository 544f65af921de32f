import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

/**
 * Serves folders on loopback, all at the root; the first that has a file wins.
 * Port 0 takes a free one.
 */
export async function serveFolders(folders, { port = 0, headers = {} } = {}) {
  const handlers = folders.map((folder) => sirv(folder, { dev: true }));
  const server = createServer((request, response) => {
    response.setHeaders(new Map(Object.entries(headers)));
    const tryFolder = (index) => {
      if (index === handlers.length) response.writeHead(404).end('Not found');
      else handlers[index](request, response, () => tryFolder(index + 1));
    };
    tryFolder(0);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export async function freePort() {
  const server = await serveFolders([]);
  server.close();
  return Number(new URL(server.url).port);
}
