import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { describeError } from '#semantics';
import { STOP_SIGNALS } from '../site/stop-signal.js';
import { UsageError } from '../usage-error.js';

/** Node hears a signal only in a full turn of its event loop, and reading macros gives it none. */
export async function heedSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

/** The folders that `work` makes are removed when it ends, fails, or is stopped as with Ctrl-C. */
export async function withTemporaryFolders<Result>(
  work: (makeFolder: () => string) => Promise<Result>,
): Promise<Result> {
  const folders: string[] = [];
  function cleanUp(): void {
    for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
  function stop(signal: NodeJS.Signals): void {
    cleanUp();
    process.kill(process.pid, signal);
  }
  function makeFolder(): string {
    if (folders.length === 0) for (const signal of STOP_SIGNALS) process.on(signal, stop);
    try {
      const folder = mkdtempSync(join(tmpdir(), 'specdoc-diff-'));
      folders.push(folder);
      return folder;
    } catch (error) {
      throw new UsageError(`The files of a git ref cannot be put in ${tmpdir()}: ${describeError(error)}. Set TMPDIR.`);
    }
  }
  try {
    return await work(makeFolder);
  } finally {
    await heedSignals();
    cleanUp();
  }
}
