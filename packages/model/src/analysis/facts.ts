import type { ParsedFile } from '#parser';
import type { SpecObject } from '../types.js';

export type FileFacts = Record<string, never>;

/** What the analyses need of one file. `objects[i]` is made from `parsed.objects[i]`. */
export function readFacts(_parsed: ParsedFile, _objects: SpecObject[], _kind: 'macro' | 'batch'): FileFacts {
  return {};
}
