#!/usr/bin/env node
import { run } from './program.js';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (code === 'EPIPE') return;
    if (stream === process.stdout) process.stderr.write(`specdoc: The output cannot be written: ${message}\n`);
    process.exit(2);
  });
}

process.exitCode = await run(process.argv.slice(2));
