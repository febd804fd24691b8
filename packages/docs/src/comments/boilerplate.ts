// A sentence that heads many unrelated files, such as "USAXS-specific macros", describes none of them.
import { posix } from 'pathe';
import { addTo, memoize } from '#queries';
import { type Doc, isDefinition, type SourceFile } from '#semantics';
import type { FileDocs } from './index.js';
import { lettersOf } from './text/words.js';

const MIN_FILES = 3;

/** What the search needs of a file. */
export interface Headed {
  fields: Pick<SourceFile, 'path' | 'objects'>;
  docs(): Pick<FileDocs, 'doc' | 'summaryChoices'>;
}

/** A file's copies and later versions, which rightly share its header, have its name or most of its macros. */
const marksOf = memoize(({ fields: { path, objects } }: Headed) => [
  posix.basename(path),
  ...objects.filter(isDefinition).map(({ name }) => name),
]);

const sentencesOf = memoize((file: Headed) => file.docs().summaryChoices.map(lettersOf));

function areUnrelated(files: Headed[]): boolean {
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

/** The sentences that are boilerplate, each reduced to its letters. It reads the comments of all files. */
export function findBoilerplate(files: Headed[]): Set<string> {
  const bySentence = new Map<string, Headed[]>();
  for (const file of files) for (const sentence of sentencesOf(file)) addTo(bySentence, sentence, file);
  return new Set([...bySentence].flatMap(([key, all]) => (all.length >= MIN_FILES && areUnrelated(all) ? [key] : [])));
}

/** A file's doc, with the first sentence of its header that is not boilerplate as its summary. */
export function withoutBoilerplate(file: Headed, boilerplate: () => Set<string>): Doc | null {
  const { doc, summaryChoices } = file.docs();
  if (!doc || summaryChoices.length === 0) return doc;
  const summary = summaryChoices[sentencesOf(file).findIndex((sentence) => !boilerplate().has(sentence))] ?? '';
  return summary === doc.summary ? doc : { ...doc, summary };
}
