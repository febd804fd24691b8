import { fileURLToPath } from 'node:url';
import { checkPaths } from '../input.js';
import { print } from '../output/stdout.js';
import { addressOf, type SiteFlags, toSiteConfig } from '../site/config.js';
import { withTemporarySite } from '../site/folder.js';
import { choosePort } from '../site/port.js';
import { runDocusaurus } from '../site/run.js';
import { say } from '../terminal.js';

const READY_PLUGIN = fileURLToPath(new URL('../site/ready-plugin.js', import.meta.url));

export async function start(
  paths: string[],
  flags: SiteFlags & { port?: number; open: boolean; poll?: boolean },
): Promise<number> {
  const config = toSiteConfig(paths, flags, [READY_PLUGIN]);
  await checkPaths(paths, flags);
  const port = await choosePort(flags.port);
  const job = { command: 'start', port, open: flags.open && process.stdout.isTTY, poll: flags.poll === true } as const;
  let isReady = false;
  function onCompiled(): void {
    if (isReady) return;
    isReady = true;
    say('The preview is ready, and follows each save. Ctrl-C stops it.');
    void print([`http://localhost:${port}${addressOf(flags).baseUrl}\n`]);
  }
  say('Starting the preview…');
  const { wasStopped } = await withTemporarySite(config, (site) => runDocusaurus(site, job, onCompiled));
  if (!wasStopped) say('specdoc: The preview has failed.');
  return wasStopped ? 0 : 1;
}
