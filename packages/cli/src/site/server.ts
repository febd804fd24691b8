import type { RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { readBytes, statsOf } from '#workspace';

/** Every page that Docusaurus builds loads this script, from below the base URL. */
const MAIN_SCRIPT = /<script [^>]*?src=["']?([^"'>]*?)assets\/js\/main\.\w+\.js/;

/** Null if there is no such page, or it cannot be read. */
function readPage(path: string): string | null {
  return statsOf(path)?.isFile() ? (readBytes(path)?.toString() ?? null) : null;
}

/** The path that the site in a folder was built for, as a browser would ask for it. Null if the folder holds no site. */
export function findBaseUrl(folder: string): string | null {
  // A site need not have a front page.
  for (const name of ['index.html', '404.html']) {
    const [, prefix] = MAIN_SCRIPT.exec(readPage(join(folder, name)) ?? '') ?? [];
    if (prefix && URL.canParse(prefix, 'http://localhost')) return new URL(prefix, 'http://localhost').pathname;
  }
  return null;
}

/** Answers with the files of a built site, below `baseUrl`. It reads them each time, so a new build shows at once. */
export function serveFolder(folder: string, baseUrl: string): RequestListener {
  const sendFile = sirv(folder, { dev: true, etag: true });
  function sendNotFound(response: ServerResponse): void {
    const page = readPage(join(folder, '404.html'));
    response.writeHead(404, { 'Content-Type': `text/${page ? 'html' : 'plain'};charset=utf-8` });
    response.end(page ?? `There is no such page. The site begins at ${baseUrl}\n`);
  }
  return (request, response) => {
    const [path = ''] = (request.url ?? '').split('?');
    if (!path.startsWith(baseUrl)) {
      if (path === '/' || `${path}/` === baseUrl) response.writeHead(302, { Location: baseUrl }).end();
      else sendNotFound(response);
      return;
    }
    request.url = path.slice(baseUrl.length - 1);
    // sirv would have the browser unpack a download whose name ends in .gz.
    if (/\.(?:gz|br)$/.test(path)) response.setHeader('Content-Encoding', 'identity');
    // A file that cannot be read, or a range that makes no sense, ends this answer and not the server.
    response.on('pipe', (file) => file.on('error', () => response.destroy()));
    try {
      sendFile(request, response, () => sendNotFound(response));
    } catch {
      response.destroy();
    }
  };
}
