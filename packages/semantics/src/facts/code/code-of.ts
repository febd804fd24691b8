// A syntax tree takes many times the memory of its text, so a file does not hold it. Its reader decides which to keep.
import { parseMacroFile } from '#parser';
import type { SourceFile } from '../../model/source-file.js';
import type { SpecObject } from '../../model/types.js';
import { type FileCode, toFileCode } from './file-code.js';

/** By a file's objects. */
const providers = new WeakMap<SpecObject[], () => FileCode>();

export function provideCode(objects: SpecObject[], provider: () => FileCode): void {
  providers.set(objects, provider);
}

/** A file's syntax tree, which may have to be parsed again. */
export function codeOf({ text, objects }: SourceFile): FileCode {
  return providers.get(objects)?.() ?? toFileCode(parseMacroFile(text), objects);
}
