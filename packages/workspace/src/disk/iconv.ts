import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';

// Loaded on demand, since most trees are plain ASCII. Node 20's own Windows-1252 decoder is wrong.
let loaded: typeof Iconv | undefined;
export function iconv(): typeof Iconv {
  loaded ??= createRequire(import.meta.url)('iconv-lite') as typeof Iconv;
  return loaded;
}

/** `bytes` has one character for each byte. */
export function decodeAs(bytes: string, encoding: string): string {
  return iconv().decode(Buffer.from(bytes, 'latin1'), encoding);
}
