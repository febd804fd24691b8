import { createRequire } from 'node:module';
import type Picomatch from 'picomatch';

/** Whether a path matches any of the globs. */
export function matchGlobs(globs: string[], options?: Picomatch.PicomatchOptions): (path: string) => boolean {
  // An `import` of a CommonJS package would first start a lexer to find its exports, which takes longer than the rest.
  const picomatch: typeof Picomatch = createRequire(import.meta.url)('picomatch');
  const matches = picomatch(globs, options);
  return (path) => matches(path);
}
