import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { makeFolder } from '../support/folder.js';
import { userEnvironment } from '../support/site.js';

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.ceil((sorted.length - 1) / 2)]) / 2;
}

/**
 * The wall time of a whole process in seconds, and what it wrote to stderr. Its results are discarded. `codes` are the
 * exit codes that mean no failure. Without a `cache` folder it is a first run, which has an empty cache to fill.
 */
export async function time(command, args, { codes = [0], cache, ...options } = {}) {
  const emptyCache = makeFolder();
  const env = { ...userEnvironment(), SPECDOC_CACHE: cache ?? emptyCache };
  const started = performance.now();
  const child = spawn(command, args, { env, stdio: ['ignore', 'ignore', 'pipe'], ...options });
  let messages = '';
  child.stderr.on('data', (chunk) => {
    messages += chunk;
  });
  const [code] = await once(child, 'close');
  const seconds = (performance.now() - started) / 1000;
  rmSync(emptyCache, { recursive: true, force: true });
  if (!codes.includes(code)) throw new Error(`${command} ${args.join(' ')} failed:\n${messages}`);
  return { seconds, messages };
}

/** The mean of several runs in a row. A short job then meets as many of the machine's busy spells as a long one. */
export async function meanOf(count, job) {
  let sum = 0;
  for (let run = 0; run < count; run++) sum += await job();
  return sum / count;
}

/** Runs the jobs in turn, round after round, and returns each one's times. */
export async function inRounds(rounds, jobs) {
  const results = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let round = 1; round <= rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      const seconds = await job();
      results[name].push(seconds);
      console.error(`round ${round}: ${name}: ${seconds.toFixed(2)} s`);
    }
  }
  return results;
}

/** Compares two jobs within each round, since the machine's speed drifts from one round to the next. */
export function ratio(times, others, unit) {
  const ratios = times.map((seconds, round) => seconds / others[round]);
  const [least, middle, most] = [Math.min(...ratios), median(ratios), Math.max(...ratios)].map((it) =>
    it.toPrecision(3),
  );
  return `${middle} ${unit} (${least} to ${most}; ${median(times).toFixed(2)} s against ${median(others).toFixed(2)} s)`;
}
