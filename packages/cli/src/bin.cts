#!/usr/bin/env node
// This and the two modules that it needs are CommonJS, which Node starts sooner than an ES module.
import engine = require('./engine.cjs');
import quick = require('./quick/load.cjs');

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (code === 'EPIPE') return;
    if (stream === process.stdout) process.stderr.write(`specdoc: The output cannot be written: ${message}\n`);
    process.exit(2);
  });
}

async function main(args: string[]): Promise<void> {
  if (args[0] === 'json') engine.tuneForShortRun();
  const { run } = quick.isPlainJsonCall(args) ? quick.loadBundle() : await import('./program.js');
  process.exitCode = await run(args);
}

void main(process.argv.slice(2));
