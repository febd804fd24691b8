import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Flags } from '../flags.js';
import { checkPaths } from '../input.js';
import { checkFolder, syncFolder } from '../output/sync.js';
import { addressOf, type SiteFlags, toSiteConfig } from '../site/config.js';
import { withTemporarySite } from '../site/folder.js';
import { runDocusaurus } from '../site/run.js';
import { say, withProgress } from '../terminal.js';

function filesIn(folder: string, inside = ''): string[] {
  return readdirSync(join(folder, inside), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(inside, entry.name);
    return entry.isDirectory() ? filesIn(folder, path) : [path];
  });
}

/** Builds the site into `out`, as that folder's output of one `kind`, and gives the exit code. */
async function writeSite(paths: string[], flags: SiteFlags & { out: string }, kind: string): Promise<number> {
  const { out } = flags;
  const { baseUrl } = addressOf(flags);
  const config = toSiteConfig(paths, flags);
  checkFolder(out, kind, 'index.html');
  await checkPaths(paths, flags);
  return withTemporarySite(config, async (site) => {
    const { code, wasStopped } = await withProgress('Building the site', () =>
      runDocusaurus(site, { command: 'build' }),
    );
    if (code !== 0) {
      say(`specdoc: The build ${wasStopped ? 'was stopped' : 'failed'}, and nothing was written.`);
      return wasStopped ? code : 1;
    }
    // Docusaurus empties the folder that it builds into, so it builds in the temporary site and not in --out.
    const built = join(site.folder, 'build');
    // Docusaurus reads the base URL as a pattern. If that holds a "+", the pages end up in a folder named after it.
    const extraFolder = existsSync(join(built, 'index.html')) ? '' : baseUrl.slice(1);
    const outputPath = (path: string): string => (path.startsWith(extraFolder) ? path.slice(extraFolder.length) : path);
    const files = new Map(filesIn(built).map((path) => [outputPath(path), () => readFileSync(join(built, path))]));
    syncFolder(out, kind, files);
    return 0;
  });
}

export async function build(paths: string[], flags: SiteFlags & { out: string }): Promise<number> {
  const code = await writeSite(paths, flags, 'site');
  if (code !== 0) return code;
  say(`Wrote the site to ${flags.out}. Serve that folder at the path ${addressOf(flags).baseUrl} of a web server.`);
  say('To read it on this computer, give the folder to "specdoc serve".');
  return 0;
}

/** Writes the site with Docusaurus's hash router, which needs no web server. */
export async function exportSite(paths: string[], flags: Flags & { out: string }): Promise<number> {
  const code = await writeSite(paths, { ...flags, baseUrl: '/', router: 'hash' }, 'html');
  if (code !== 0) return code;
  say(`Wrote the site. Open ${join(flags.out, 'index.html')} in a browser. To move it, copy the whole folder.`);
  return 0;
}
