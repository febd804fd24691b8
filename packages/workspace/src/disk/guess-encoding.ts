import { createRequire } from 'node:module';
import type * as Jschardet from 'jschardet';
import { CODE_PAGES, type CodePage, countNonAscii, countUnusual, WESTERN } from './code-pages.js';
import { decodeAs } from './iconv.js';

const SAMPLE_BYTES = 4096;
/** An encoding stays a candidate if its share of unusual bytes exceeds that of the best one by at most this. */
const TOLERANCE = 0.1;
/** What is added to the detector's confidence in an encoding that reads nothing but Chinese or Japanese words. */
const WORD_WEIGHT = 0.3;

/** The share of the text beyond ASCII that is in Chinese or Japanese words. Ideographs read by mistake seldom form any. */
function shareInWords(text: string): number {
  const words = [...new Intl.Segmenter('ja', { granularity: 'word' }).segment(text)]
    .map(({ segment }) => segment)
    .filter((word) => /^[\p{sc=Han}\p{sc=Hiragana}\u30a1-\u30fc]{2,}$/u.test(word));
  return words.join('').length / text.replace(/\p{ASCII}+/gu, '').length;
}

/** The detector is loaded only here, since that takes a tenth of a second. */
function likeliest(sample: string, candidates: CodePage[]): string {
  const { detectAll } = createRequire(import.meta.url)('jschardet') as typeof Jschardet;
  // The detector prints a warning if it has no match and may not fall back on Windows-1252.
  const detectEncodings = [WESTERN, ...candidates].map(({ detectedAs }) => detectedAs);
  const results = detectAll(Buffer.from(sample, 'latin1'), { detectEncodings, minimumThreshold: 0 });
  const scored = candidates.map(({ name, detectedAs }) => {
    const confidence = results.find(({ encoding }) => encoding === detectedAs)?.confidence ?? 0;
    return { name, score: confidence + WORD_WEIGHT * shareInWords(decodeAs(sample, name)) };
  });
  return scored.reduce((best, each) => (each.score > best.score ? each : best)).name;
}

/**
 * The likeliest encoding of lines that are not UTF-8, given with one character for each byte. A few short comments
 * are not enough for the detector alone, so it only chooses among the encodings in which they are everyday text.
 */
export function guessEncoding(lines: string[]): string {
  // Shorten long runs of ASCII code, which would otherwise outweigh the comments.
  const text = lines.join('\n').replace(/([^\x80-\xff]{8})[^\x80-\xff]+([^\x80-\xff]{8})/g, '$1 $2');
  const sample = `${text.slice(0, SAMPLE_BYTES)}\n`;
  const size = countNonAscii(sample);
  if (size < 2 || countUnusual(sample, WESTERN) === 0) return WESTERN.name;
  const limit = Math.min(...CODE_PAGES.map((page) => countUnusual(sample, page))) + TOLERANCE * size;
  const candidates = CODE_PAGES.filter((page) => countUnusual(sample, page) <= limit);
  return candidates.length > 1 ? likeliest(sample, candidates) : (candidates[0] ?? WESTERN).name;
}
