import { realpathSync, statSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import { join, sep } from 'node:path';
import sirv from 'sirv';
import { InputError } from '../model/input-error';
import { aboutFile } from './file-errors';

const DATA_PREFIX = '/data/';
/** A page on another site could otherwise reach the data through a name that points here. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'content-type': 'text/plain' }).end(`${message}\n`);
}

/** Serves the built app, and the data folder under /data/. Nothing else. */
export function createAppServer(appFolder: string, dataFolder?: string): Server {
  // `dev` makes sirv look at the disk for each request, so files may come and go while it runs.
  const app = sirv(appFolder, { dev: true, etag: true });
  const dataRoot = dataFolder === undefined ? null : aboutFile(dataFolder, () => realFolder(dataFolder));
  const data =
    dataRoot &&
    sirv(dataRoot, {
      dev: true,
      extensions: [],
      setHeaders: (response) => response.setHeader('content-type', 'application/octet-stream'),
    });
  return createServer((request, response) => {
    const notFound = () => refuse(response, 404, 'Not found');
    const url = request.url ?? '/';
    response.setHeader('x-content-type-options', 'nosniff');
    if (!LOOPBACK_HOST.test(request.headers.host ?? ''))
      return refuse(response, 403, 'Only loopback addresses are served');
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return refuse(response, 405, 'Only GET and HEAD are served');
    if (!url.startsWith(DATA_PREFIX)) return app(request, response, notFound);
    request.url = url.slice(DATA_PREFIX.length - 1);
    if (!data || !staysInside(dataRoot, request.url)) return notFound();
    data(request, response, notFound);
  });
}

function realFolder(path: string): string {
  if (!statSync(path).isDirectory()) throw new InputError('This is a file, not a folder.');
  return realpathSync(path);
}

/** Follows links, and hides dot files. */
function staysInside(root: string, url: string): boolean {
  try {
    const path = decodeURIComponent(url.split('?')[0]);
    return !/[\\/]\./.test(path) && realpathSync(join(root, path)).startsWith(root + sep);
  } catch {
    return false;
  }
}
