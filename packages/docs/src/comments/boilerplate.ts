// A sentence that heads many unrelated files, such as "USAXS-specific macros", describes none of them.

import { posix } from 'pathe';
import { addTo, createMemo, lazyCopy, once } from '#queries';
import { isDefinition, type SourceFile } from '#semantics';
import { lettersOf } from './text/words.js';

const MIN_FILES = 3;

/** A file's copies and later versions, which rightly share its header, have its name or most of its macros. */
function marksOf({ path, objects }: SourceFile): string[] {
  return [posix.basename(path), ...objects.filter(isDefinition).map(({ name }) => name)];
}

function areUnrelated(files: SourceFile[]): boolean {
  const seen = new Set<string>();
  let count = 0;
  for (const file of files) {
    const marks = marksOf(file);
    const known = marks.filter((mark) => seen.has(mark)).length;
    if (!seen.has(marks[0] ?? '') && known * 2 <= marks.length - 1 && ++count === MIN_FILES) return true;
    for (const mark of marks) seen.add(mark);
  }
  return false;
}

/** A live preview tells by a file's identity whether it has changed, so each copy is made once. */
const copies = createMemo<SourceFile, SourceFile>();

/** The files, each with the first sentence of its header that is not boilerplate as its summary. */
export function withoutBoilerplate(files: SourceFile[]): SourceFile[] {
  const bySentence = new Map<string, SourceFile[]>();
  for (const file of files) for (const choice of file.summaryChoices) addTo(bySentence, lettersOf(choice), file);
  const boilerplate = new Set(
    [...bySentence].flatMap(([key, all]) => (all.length >= MIN_FILES && areUnrelated(all) ? [key] : [])),
  );
  return files.map((file) => {
    const { doc, summaryChoices } = file;
    const summary = summaryChoices.find((choice) => !boilerplate.has(lettersOf(choice))) ?? '';
    if (!doc || summaryChoices.length === 0 || summary === doc.summary) return file;
    return copies(file, summary, () => ({ ...file, doc: { ...doc, summary } }));
  });
}

/** The same, but no header is read until the doc of some file is asked for. */
export function withoutBoilerplateLazily(files: SourceFile[]): SourceFile[] {
  const cleaned = once(() => withoutBoilerplate(files));
  return files.map((file, index) => lazyCopy(file, { doc: () => cleaned()[index]?.doc ?? null }));
}
