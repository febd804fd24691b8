import { isUtf8 } from 'node:buffer';
import { type Decoded, decodeMixed } from './decode-mixed.js';
import { iconv } from './iconv.js';

export type { Decoded };

export function isKnownEncoding(name: string): boolean {
  return iconv().encodingExists(name);
}

function wideEncoding(bytes: Buffer): string | null {
  const sample = bytes.subarray(0, 1024);
  const mark = bytes.toString('hex', 0, 4);
  if (mark === 'fffe0000') return 'utf-32le';
  if (mark === '0000feff') return 'utf-32be';
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  // Without a byte-order mark, UTF-16 text that is mostly ASCII has a zero in every other byte.
  const share = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length / (sample.length / 2);
  const [even, odd] = [share(0), share(1)];
  if (odd > 0.5 && even < 0.1) return 'utf-16le';
  return even > 0.5 && odd < 0.1 ? 'utf-16be' : null;
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, 8192);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is counted
  const controls = sample.match(/[\0-\x06\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls > 1 && controls > sample.length / 50;
}

/** Decodes a text file. `encoding` applies to text that is not Unicode. Returns null for a binary file. */
export function decode(bytes: Buffer, encoding: string | null): Decoded | null {
  const wide = wideEncoding(bytes);
  const unicode = wide ? iconv().decode(bytes, wide) : bytes.toString();
  if (isBinary(unicode)) return null;
  const decoded =
    wide || isUtf8(bytes) ? { text: unicode, fallbackLine: null, fallback: null } : decodeMixed(bytes, encoding);
  return { ...decoded, text: decoded.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n') };
}
