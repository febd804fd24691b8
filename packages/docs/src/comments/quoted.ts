// The docs in `"""` and `#:` comments. Only these are reST, so only these can have markup errors or broken links.
import type { Comment, ParsedObject } from '#parser';
import type { Doc } from '#semantics';
import { readRstComment } from '../markup/index.js';
import type { ReadContext } from '../read-context.js';
import { assignDocstrings, type Docstrings, isEvidentlyRst, withShortSummary } from './docstrings.js';
import { type CommentLayout, createLayout } from './layout.js';
import { readHeader } from './plain/header.js';
import { readPlain } from './plain/read.js';
import type { TaggedComments } from './tagged/index.js';
import { docstringLines } from './text/lines.js';

export interface QuotedDocs {
  layout: CommentLayout;
  header: Doc | null;
  objects: Map<ParsedObject, Doc>;
  /** Only with `showLaterComments`: those from further on in a macro's body, and those at top level that document nothing. */
  remarks: Map<ParsedObject, Doc[]>;
  notes: { line: number; doc: Doc }[];
}

function readRst(comments: Comment[], context: ReadContext): Doc | null {
  const isOn = context.options.commentStyles.rst !== false;
  const doc = comments.length > 0 && isOn ? readRstComment(comments, context) : null;
  const [first] = comments;
  if (!first || !doc?.tree.children.length) return null;
  return first.kind === 'docstring' ? withShortSummary(doc, first) : doc;
}

/** The names of one statement share their doc, so its errors are reported once. */
function readObjects(objects: ParsedObject[], docstrings: Docstrings, context: ReadContext): Map<ParsedObject, Doc> {
  const docs = new Map<ParsedObject, Doc>();
  const shared = new Map<Comment | undefined, Doc | null>();
  const mayBePlain = context.options.commentStyles.plain !== false;
  for (const object of objects) {
    const { descriptive, name } = object;
    const opening = docstrings.opening.get(object);
    const above = docstrings.above.get(object);
    let doc = opening ? readRst([opening], context) : null;
    if (!doc && !shared.has(descriptive[0])) shared.set(descriptive[0], readRst(descriptive, context));
    doc ??= shared.get(descriptive[0]) ?? null;
    if (above && isEvidentlyRst(above)) doc ??= readRst([above], context);
    if (above && mayBePlain) doc ??= readPlain(docstringLines(above), { name, isGuess: false });
    if (doc) docs.set(object, doc);
  }
  return docs;
}

export function readQuoted({ parsed, taken, header, fileName }: TaggedComments, context: ReadContext): QuotedDocs {
  const layout = createLayout(parsed, taken);
  const docstrings = assignDocstrings(layout, () => header ?? readHeader(layout, fileName).readDoc());
  const { loose = [], later = [] } = context.options.showLaterComments ? docstrings : {};
  const readEach = (comment: Comment): Doc | [] => readRst([comment], context) ?? [];
  return {
    layout,
    objects: readObjects(parsed.objects, docstrings, context),
    header: readRst(docstrings.header ? [docstrings.header] : [], context),
    notes: loose.flatMap((comment) => {
      const doc = readRst([comment], context);
      return doc ? [{ line: comment.line, doc }] : [];
    }),
    remarks: new Map([...later].map(([macro, comments]) => [macro, comments.flatMap(readEach)])),
  };
}
