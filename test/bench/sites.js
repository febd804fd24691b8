import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { DOCUSAURUS, makeSite, PLUGIN, siteConfig } from '../support/site.js';
import { time } from './measure.js';

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit", () => console.error("peak-kB", process.resourceUsage().maxRSS))';

/** A classic site with one page. Given a tree, it has the plugin with its defaults, and the page links to `macro`. */
export function makeBenchSite(path, macro) {
  const site = makeSite({
    'docusaurus.config.js': siteConfig({ plugins: path ? [[PLUGIN, { path }]] : [] }),
    'docs/index.md': `# Home\n\nRun ${path ? `:spec[${macro}]` : `\`${macro}\``} first.\n`,
  });
  const bench = {
    ...site,
    peakBytes: 0,
    async buildCold() {
      for (const made of ['build', '.docusaurus', 'node_modules/.cache']) {
        rmSync(join(site.folder, made), { recursive: true, force: true });
      }
      const { seconds, messages } = await time(process.execPath, ['--import', REPORT_MEMORY, DOCUSAURUS, 'build'], {
        cwd: site.folder,
      });
      for (const [, kilobytes] of messages.matchAll(/peak-kB (\d+)/g))
        bench.peakBytes = Math.max(bench.peakBytes, kilobytes * 1024);
      return seconds;
    },
  };
  return bench;
}
