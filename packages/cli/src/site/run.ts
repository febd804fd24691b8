import { fork } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { namingFlags } from '../flags.js';
import { say } from '../terminal.js';
import { PLUGIN } from './config.js';
import type { Site } from './folder.js';
import type { Job } from './worker.js';

/** What Docusaurus says about a project that the person does not have. */
const CHATTER =
  /^\s*$|^\[(?:INFO|SUCCESS)\] (?:\[en\] Creating|Generated static|Use `npm run|Starting the dev|Docusaurus website is)|^Unable to build website for locale|^<i> /;

export interface Ending {
  /** As a shell reports it. */
  code: number;
  wasStopped: boolean;
}

/** Runs a job in its own process, whose output becomes our messages. It has ended when this returns. */
export async function runDocusaurus(
  { folder, stopped }: Site,
  job: Job,
  onLine: (line: string) => void = say,
): Promise<Ending> {
  const { HTTPS: _, ...inherited } = process.env;
  // The plugin learns of polling from the arguments of its process.
  const args = [JSON.stringify(job), ...(job.command === 'start' && job.poll ? ['--poll'] : [])];
  const child = fork(new URL('worker.js', import.meta.url), args, {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    env: {
      ...inherited,
      NODE_ENV: job.command === 'start' ? 'development' : 'production',
      DOCUSAURUS_NO_PERSISTENT_CACHE: '1',
      BROWSERSLIST_IGNORE_OLD_DATA: '1',
      SPECDOC_WORKING_FOLDER: process.cwd(),
    },
  });
  for (const input of [child.stdout, child.stderr]) {
    if (!input) continue;
    createInterface({ input }).on('line', (raw) => {
      const line = namingFlags(stripVTControlCharacters(raw));
      if (!CHATTER.test(line)) onLine(line.replace(/^\[[A-Z]+\] /, '').replace(`${PLUGIN}: `, 'specdoc: '));
    });
  }

  let stoppedBy: NodeJS.Signals | undefined;
  void stopped.then((signal) => {
    stoppedBy = signal;
    // It holds nothing worth saving, and a busy build would not hear a gentler signal for a long time.
    child.kill('SIGKILL');
  });
  const [code] = await once(child, 'close');
  return { code: stoppedBy ? 128 + constants.signals[stoppedBy] : (code ?? 1), wasStopped: stoppedBy !== undefined };
}
