import { fork } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { namingFlags } from '../flag-names.js';
import { say } from '../terminal.js';
import { PLUGIN } from './config.js';
import type { Site } from './folder.js';
import { needsStandIn } from './future-flags.js';
import { findDocusaurus } from './peers.js';
import type { Job } from './worker.js';

const STAND_IN = fileURLToPath(new URL('rspack-stand-in.cjs', import.meta.url));

/** Lines of Docusaurus's output that only make sense to someone with a Docusaurus project of their own. */
const IRRELEVANT_LINE =
  /^\s*$|^\[(?:INFO|SUCCESS)\] (?:\[en\] Creating|Generated static|Use `npm run|Starting the dev|Docusaurus website is)|^Unable to build website for locale|^<i> |^\S Compiling (?:Client|Server)$|\b[Cc]ompiled (?:successfully|with \d+ warn)/;

export interface ExitStatus {
  /** As a shell reports it: after a signal, 128 and its number. */
  code: number;
  wasStopped: boolean;
}

/**
 * Runs Docusaurus in a process of its own until it ends or is stopped, and prints its output as our messages.
 * `onCompiled` is called each time that a site with ready-plugin.ts has compiled.
 */
export async function runDocusaurus({ folder, stopped }: Site, job: Job, onCompiled?: () => void): Promise<ExitStatus> {
  // With HTTPS set, Docusaurus would not serve the http address that we print.
  const { HTTPS: _, ...inherited } = process.env;
  // The plugin learns of polling from the arguments of its process.
  const args = [JSON.stringify(job), ...(job.command === 'start' && job.poll ? ['--poll'] : [])];
  const standIn = needsStandIn(findDocusaurus()) ? ['--require', STAND_IN] : [];
  const child = fork(new URL('worker.js', import.meta.url), args, {
    cwd: folder,
    execArgv: [...process.execArgv, ...standIn],
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    env: {
      ...inherited,
      NODE_ENV: job.command === 'start' ? 'development' : 'production',
      DOCUSAURUS_NO_PERSISTENT_CACHE: '1',
      BROWSERSLIST_IGNORE_OLD_DATA: '1',
      SPECDOC_WORKING_FOLDER: process.cwd(),
    },
  });
  if (onCompiled) child.on('message', onCompiled);
  for (const input of [child.stdout, child.stderr]) {
    if (!input) continue;
    createInterface({ input }).on('line', (raw) => {
      const line = namingFlags(stripVTControlCharacters(raw));
      if (!IRRELEVANT_LINE.test(line)) say(line.replace(/^\[[A-Z]+\] /, '').replace(`${PLUGIN}: `, 'specdoc: '));
    });
  }

  let stoppedBy: NodeJS.Signals | undefined;
  void stopped.then((signal) => {
    stoppedBy = signal;
    // The process holds nothing worth saving, and a busy build would not hear a gentler signal for a long time.
    child.kill('SIGKILL');
  });
  const [code] = await once(child, 'close');
  return { code: stoppedBy ? 128 + constants.signals[stoppedBy] : (code ?? 1), wasStopped: stoppedBy !== undefined };
}
