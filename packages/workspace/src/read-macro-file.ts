import {
  collectContents,
  createCommentReader,
  type FileDocs,
  headingIdPrefix,
  idPrefix,
  mayExceedLimits,
  type OwnedTree,
  type QuotedDocs,
  type ReadContext,
} from '#docs';
import { parseMacroFile } from '#parser';
import { addLazily, addNow, once, type Reading } from '#queries';
import {
  type Doc,
  type FileCode,
  type FileContent,
  foreignLanguage,
  isRun,
  keepCode,
  outlineOf,
  readFacts,
  readWalkthrough,
  type SourceFile,
  type SpecObject,
  toFileCode,
} from '#semantics';
import type { FoundFile } from './disk/discover.js';
import { toObjects } from './to-objects.js';

/** Reads a macro file or a batch file. Null if it is in another language. Unless read whole, it keeps its syntax tree. */
export function readMacroFile(
  text: string,
  context: ReadContext,
  { isBatch, isCandidate }: FoundFile,
  reading: Reading,
): FileContent<SourceFile> | null {
  const { path } = context;
  const parsed = parseMacroFile(text);
  const language = isBatch ? null : foreignLanguage(parsed);
  if (language) {
    const message = `This looks like ${language}, not SPEC, and is left out. Add it to "exclude" to silence this message.`;
    context.report({ id: 'not-spec', line: 1, column: 1, message });
    return null;
  }
  for (const diagnostic of parsed.diagnostics) context.report(diagnostic);

  const kind = (isBatch ?? (/\.do$/i.test(path) || isRun(outlineOf(parsed.tree, text), text))) ? 'batch' : 'macro';
  const isLazy = reading !== 'whole';
  const comments = createCommentReader(parsed, context);
  // Faults are reported as comments are read, so those that may have one cannot wait.
  const addDocs = isLazy && !mayExceedLimits(parsed) ? addLazily : addNow;
  const objects = toObjects(parsed.objects, comments, context, addDocs);
  const code = toFileCode(parsed, objects);
  if (isLazy) keepCode(objects, code);
  const hasRst = parsed.comments.some((comment) => comment.kind !== 'line');
  const rstContents = once(() => collectContents(path, hasRst ? rstTrees(comments.quoted(), code.objects) : []));
  if (reading !== 'glance') rstContents();
  const read = {
    kind,
    isFoundByContent: isCandidate === true,
    text,
    objects,
    facts: readFacts(code, context, isLazy ? addLazily : addNow),
    walkthrough: kind === 'batch' ? readWalkthrough(code) : null,
  } as const;
  const { docs } = comments;
  return addDocs(read, {
    rstContents,
    doc: () => docs().doc,
    summaryChoices: () => docs().summaryChoices,
    notes: () => docs().notes,
    headings: () => docs().headings,
    contents: () =>
      collectContents(
        path,
        docTrees(
          docs(),
          objects.map((owner) => [owner, owner.doc]),
        ),
      ),
  });
}

function docTrees(
  { doc, notes, headings }: Pick<FileDocs, 'doc' | 'notes' | 'headings'>,
  owned: [SpecObject, Doc | null | undefined][],
): OwnedTree[] {
  return [
    ...(doc ? [{ tree: doc.tree, owner: null, idPrefix: idPrefix(null) }] : []),
    ...notes.map((note) => ({ tree: note.doc.tree, owner: null, idPrefix: `note-${note.line}-` })),
    ...headings.flatMap((heading) =>
      heading.doc ? [{ tree: heading.doc.tree, owner: null, idPrefix: headingIdPrefix(heading) }] : [],
    ),
    ...owned.flatMap(([owner, own]) => (own ? [{ tree: own.tree, owner, idPrefix: idPrefix(owner) }] : [])),
  ];
}

function rstTrees({ header, notes, objects, remarks }: QuotedDocs, made: FileCode['objects']): OwnedTree[] {
  const owned = [...made].flatMap(([source, owner]) =>
    [objects.get(source), ...(remarks.get(source) ?? [])].map((doc): [SpecObject, Doc | undefined] => [owner, doc]),
  );
  return docTrees({ doc: header, notes, headings: [] }, owned);
}
