import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describeError } from '#semantics';
import { UsageError } from '../usage-error.js';
import { PLUGIN } from './config.js';
import { findPeers, PACKAGE_FOLDER } from './peers.js';
import { whenStopped } from './stop-signal.js';

export interface Site {
  folder: string;
  /** Settles when the user asks to stop, as with Ctrl-C. */
  stopped: Promise<NodeJS.Signals>;
}

function makeFolder(): string {
  try {
    return realpathSync(mkdtempSync(join(tmpdir(), 'specdoc-')));
  } catch (error) {
    throw new UsageError(`No folder can be made in ${tmpdir()}: ${describeError(error)}. Set TMPDIR to another place.`);
  }
}

/** Runs `work` in a new Docusaurus site, which links to the installed packages and is removed afterwards. */
export async function withTemporarySite<Result>(
  config: object,
  work: (site: Site) => Promise<Result>,
): Promise<Result> {
  const peers = findPeers();
  const stopped = whenStopped();
  const site = makeFolder();
  try {
    for (const [name, folder] of [...peers, [PLUGIN, PACKAGE_FOLDER] as const]) {
      const link = join(site, 'node_modules', name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(folder), link, 'junction');
    }
    // Without a list of its own, browserslist would look for one in the folders above, which anyone can write to.
    const browserslist = { production: ['>0.5%', 'not dead', 'not op_mini all'], development: ['defaults'] };
    writeFileSync(join(site, 'package.json'), JSON.stringify({ private: true, browserslist }));
    writeFileSync(join(site, 'docusaurus.config.js'), `export default ${JSON.stringify(config, null, 2)};\n`);
    return await work({ folder: site, stopped });
  } finally {
    rmSync(site, { recursive: true, force: true, maxRetries: 3 });
  }
}
