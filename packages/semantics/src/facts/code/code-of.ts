// A syntax tree takes many times the memory of its text, so most are dropped, and parsed again when they are needed.

import { parseMacroFile } from '#parser';
import type { SpecObject } from '../../model/types.js';
import type { FileCode } from './file-code.js';
import { toFileCode } from './file-code.js';

/** By a file's objects. */
const kept = new WeakMap<SpecObject[], FileCode>();

/** Of the other files only the latest is held. */
let latest: { objects: SpecObject[]; code: FileCode } | undefined;

/** Hands over a tree that has just been parsed. If `isKept`, it lives as long as its file. */
export function provideCode(objects: SpecObject[], code: FileCode, isKept: boolean): void {
  if (isKept) kept.set(objects, code);
  else latest = { objects, code };
}

export function codeOf({ text, objects }: { text: string; objects: SpecObject[] }): FileCode {
  const known = kept.get(objects);
  if (known) return known;
  if (latest?.objects !== objects) latest = { objects, code: toFileCode(parseMacroFile(text), objects) };
  return latest.code;
}
