const FLAGS = [
  // Optimising every warm function would take a third of the run's processor time, and finish too late to repay it.
  '--interrupt-budget=300000',
  '--no-turbo-inlining',
  // A pattern is compiled once, and not first for the interpreter and then again for the processor.
  '--regexp-tier-up-ticks=0',
  '--semi-space-growth-factor=16',
  // Nothing waits for a pause, and marking in steps takes longer than marking at once.
  '--no-incremental-marking',
];

/**
 * A command that ends within a second gains little from the engine's slowest optimisation, nor from a young heap that
 * grows step by step. The flags are V8's own, so they are set only on the version that they were measured on: Node 20.
 */
function tuneForShortRun(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  for (const flag of FLAGS) setFlagsFromString(flag);
}

export = { tuneForShortRun };
