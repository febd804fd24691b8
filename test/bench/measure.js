import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { userEnvironment } from '../support/site.js';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.ceil((sorted.length - 1) / 2)]) / 2;
}

/** The wall time of a whole process in seconds, and what it wrote to stderr. Its results are discarded. */
export async function time(command, args, options = {}) {
  const started = performance.now();
  const child = spawn(command, args, { env: userEnvironment(), stdio: ['ignore', 'ignore', 'pipe'], ...options });
  let messages = '';
  child.stderr.on('data', (chunk) => {
    messages += chunk;
  });
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${messages}`);
  return { seconds: (performance.now() - started) / 1000, messages };
}

/** Runs the jobs in turn, round after round, so that a busy spell of the machine falls on all of them alike. */
export async function inRounds(rounds, jobs) {
  const results = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let round = 1; round <= rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      const seconds = await job();
      results[name].push(seconds);
      console.error(`round ${round}: ${name}: ${seconds.toFixed(2)} s`);
    }
  }
  return Object.fromEntries(Object.entries(results).map(([name, values]) => [name, median(values)]));
}
