import { setFlagsFromString } from 'node:v8';

/**
 * A command that ends within a second gains nothing from the engine's slowest optimisation, nor from a young heap that
 * grows step by step. The flags are V8's own, so they are set only on the version that they were measured on: Node 20.
 */
export function tuneForShortRun(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--semi-space-growth-factor=16');
}
