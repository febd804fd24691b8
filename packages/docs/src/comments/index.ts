import type { ParsedFile } from '#parser';
import { once } from '#queries';
import { type Doc, type GroupHeading, isDefinition, type Usage } from '#semantics';
import type { ReadContext } from '../read-context.js';
import { chooseDoc } from './choose.js';
import { readPlainComments } from './plain/index.js';
import { type QuotedDocs, readQuoted } from './quoted.js';
import { limitSharing } from './sharing.js';
import { readTagged, type TaggedComments, tagsOf } from './tagged/index.js';
import { appended } from './text/sections.js';
import { helpDoc } from './usage/help.js';
import { createUsageReader } from './usage/index.js';

export interface FileDocs {
  doc: Doc | null;
  /** The sentences of a plain header that could be its summary, best first. */
  summaryChoices: string[];
  notes: QuotedDocs['notes'];
  headings: GroupHeading[];
  /** One for each of `parsed.objects`. */
  objects: { doc: Doc | null; usage: Usage | null }[];
}

/** The stages of reading a file's comments. Each builds on those before it, and runs when it is first called. */
export interface CommentReader {
  tagged(): TaggedComments;
  quoted(): QuotedDocs;
  docs(): FileDocs;
}

export function createCommentReader(parsed: ParsedFile, context: ReadContext): CommentReader {
  const tagged = once(() => readTagged(parsed, context));
  const quoted = once(() => readQuoted(tagged(), context));
  return { tagged, quoted, docs: once(() => chooseDocs(parsed, tagged(), quoted(), context)) };
}

/** Adds the `"""` comments from further on in a macro's body. They never give it a summary. */
function withRemarks(doc: Doc | null, remarks: Doc[]): Doc | null {
  if (remarks.length === 0) return doc;
  return appended(doc ?? { style: 'rst', summary: '', tree: { type: 'root', children: [] } }, remarks);
}

/** Tags that give no summary leave room for a plain comment. */
function isDescribed(doc: Doc | undefined): boolean {
  return doc !== undefined && (doc.summary !== '' || doc.style === 'rst');
}

/** Chooses the comment that documents the file and each object: reST first, then tagged blocks, then plain text. */
function chooseDocs(parsed: ParsedFile, tagged: TaggedComments, quoted: QuotedDocs, context: ReadContext): FileDocs {
  const macroNames = new Set(parsed.objects.filter(isDefinition).map(({ name }) => name));
  const docs = new Map(quoted.objects);
  for (const style of tagged.macros)
    for (const [macro, { doc }] of style) if (doc && !docs.has(macro)) docs.set(macro, doc);

  const plain =
    context.options.commentStyles.plain === false
      ? null
      : readPlainComments(quoted.layout, (object) => isDescribed(docs.get(object)), macroNames, tagged.fileName);
  const mayShow = limitSharing(context);
  const readUsage = createUsageReader(parsed, macroNames);
  const markedHeader = quoted.header ?? tagged.header;
  return {
    doc: markedHeader ?? plain?.header.readDoc() ?? null,
    summaryChoices: markedHeader ? [] : (plain?.header.choices ?? []),
    notes: quoted.notes,
    headings: plain?.headings ?? [],
    objects: parsed.objects.map((object) => {
      const commented = chooseDoc([docs.get(object) ?? null, plain?.objects.get(object) ?? null]);
      const needsHelp = isDefinition(object) && (!commented || commented.style === 'remark');
      const own = needsHelp ? chooseDoc([helpDoc(object), commented]) : commented;
      const found = withRemarks(own, quoted.remarks.get(object) ?? []);
      const doc = found && mayShow(found, object.line) ? found : null;
      const usage = isDefinition(object)
        ? readUsage(object, doc?.style === 'message' ? null : doc, tagsOf(tagged, object)?.usage ?? null)
        : null;
      return { doc, usage };
    }),
  };
}
