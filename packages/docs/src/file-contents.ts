// Collects what the doc trees of a macro file hold.
import type { Contents, Doc, FileCode, SpecObject } from '#semantics';
import type { FileDocs } from './comments/index.js';
import type { QuotedDocs } from './comments/quoted.js';
import { collectContents, headingIdPrefix, idPrefix, type OwnedTree } from './contents.js';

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

/** The contents of all docs of a file. */
export function contentsOfDocs(path: string, docs: FileDocs, objects: SpecObject[]): Contents {
  return collectContents(
    path,
    docTrees(
      docs,
      objects.map((owner) => [owner, owner.doc]),
    ),
  );
}

/** The contents of a file's reST comments only. */
export function contentsOfRst(path: string, quoted: QuotedDocs, made: FileCode['objects']): Contents {
  const { header, notes, objects, remarks } = quoted;
  const owned = [...made].flatMap(([source, owner]) =>
    [objects.get(source), ...(remarks.get(source) ?? [])].map((doc): [SpecObject, Doc | undefined] => [owner, doc]),
  );
  return collectContents(path, docTrees({ doc: header, notes, headings: [] }, owned));
}
