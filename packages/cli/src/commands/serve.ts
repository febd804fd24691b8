import { once } from 'node:events';
import { statSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { describeError, didYouMean } from '#semantics';
import { print } from '../output/stdout.js';
import { openBrowser } from '../site/open-browser.js';
import { choosePort } from '../site/port.js';
import { findBaseUrl, serveFolder } from '../site/server.js';
import { whenStopped } from '../site/stop-signal.js';
import { say } from '../terminal.js';
import { UsageError } from '../usage-error.js';

const REMEDY =
  'Name the folder that "specdoc build" or "specdoc export --format html" wrote. For a folder of macros, use "specdoc start".';

/** Says why `path` cannot be served, and names a site that lies just above or below it. */
function refusal(path: string): UsageError {
  let fault: string;
  try {
    fault = statSync(path).isDirectory() ? 'holds no built site' : 'is not a folder';
  } catch (error) {
    fault = `cannot be read: ${describeError(error)}`;
  }
  const nearby = [dirname(path), ...['build', 'site', 'public'].map((name) => join(path, name))];
  return new UsageError(`"${path}" ${fault}. ${didYouMean(nearby.filter(findBaseUrl), REMEDY)}`);
}

export async function serve(folder: string, flags: { port?: number; open: boolean }): Promise<number> {
  // An empty path is most often a shell variable that is not set.
  const baseUrl = folder && findBaseUrl(folder);
  if (!baseUrl) throw refusal(folder);
  const port = await choosePort(flags.port);
  const stopped = whenStopped();
  const server = createServer(serveFolder(folder, baseUrl)).listen(port, 'localhost');
  await once(server, 'listening');
  const url = `http://localhost:${port}${baseUrl}`;
  say(`Showing ${folder}, to this computer only. Ctrl-C stops it.`);
  await print([`${url}\n`]);
  if (flags.open && process.stdout.isTTY) openBrowser(url);
  await stopped;
  server.close();
  server.closeAllConnections();
  return 0;
}
