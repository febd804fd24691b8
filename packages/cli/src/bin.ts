#!/usr/bin/env node
import { isPlainJsonCall, loadBundle } from './quick/load.js';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (code === 'EPIPE') return;
    if (stream === process.stdout) process.stderr.write(`specdoc: The output cannot be written: ${message}\n`);
    process.exit(2);
  });
}

const args = process.argv.slice(2);
const { run } = isPlainJsonCall(args) ? loadBundle() : await import('./program.js');
process.exitCode = await run(args);
