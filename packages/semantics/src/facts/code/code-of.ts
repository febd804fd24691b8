import { type ParsedFile, parseMacroFile } from '#parser';
import type { SourceFile } from '../../model/source-file.js';
import type { SpecObject } from '../../model/types.js';
import { type FileCode, toFileCode } from './file-code.js';

/** By a file's objects: the code of the files that are read lazily. */
const kept = new WeakMap<SpecObject[], FileCode>();

/** Of the other files only the last is kept, since a tree takes many times the memory of its text. */
let last: WeakRef<{ file: SourceFile; code: FileCode }> | undefined;

export function keepCode(objects: SpecObject[], code: FileCode): void {
  kept.set(objects, code);
}

/** A file's syntax tree, parsed again unless it was kept. */
export function codeOf(file: SourceFile): FileCode {
  const known = last?.deref();
  const found = known?.file === file ? known.code : kept.get(file.objects);
  if (found) return found;
  const code = toFileCode(parseMacroFile(file.text), file.objects);
  last = new WeakRef({ file, code });
  return code;
}

/** As `codeOf(file).parsed`, without binding the names of a file that must be parsed again. */
export function parsedOf(file: SourceFile): ParsedFile {
  return kept.get(file.objects)?.parsed ?? parseMacroFile(file.text);
}
