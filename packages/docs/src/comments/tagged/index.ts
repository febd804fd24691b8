import type { Comment, ParsedFile, ParsedObject } from '#parser';
import { type CommentStyle, type Doc, isDefinition } from '#semantics';
import type { ReadContext } from '../../read-context.js';
import { type Commented, withReadableComments } from '../readable.js';
import { readEsrf } from './esrf.js';
import { readRobodoc } from './robodoc.js';
import type { TaggedMacro, TaggedReader } from './types.js';

/** The styles that have markers of their own. Of two that describe one macro, the first is taken. */
const TAGGED_STYLES: [CommentStyle, TaggedReader][] = [
  ['robodoc', readRobodoc],
  ['esrf', readEsrf],
];

/** A file's comments, and the docs that the tagged styles find in them. */
export interface TaggedComments {
  parsed: Commented;
  /** The file's name, without folder or extension. */
  fileName: string;
  header: Doc | null;
  /** One for each style that is turned on. */
  macros: Map<ParsedObject, TaggedMacro>[];
  /** A style that is turned off still takes its comments, so that its markers are not shown as plain text. */
  taken: Set<Comment>;
}

export function readTagged(whole: ParsedFile, context: ReadContext): TaggedComments {
  const { path, options } = context;
  const parsed = withReadableComments(whole, context);
  const fileName = path.slice(path.lastIndexOf('/') + 1).replace(/\.\w+$/, '');
  const definitions = parsed.objects.filter(isDefinition);
  const read = TAGGED_STYLES.map(([style, reader]) => ({ style, ...reader(parsed, definitions, fileName) }));
  const shown = read.filter(({ style }) => options.commentStyles[style] !== false);
  return {
    parsed,
    fileName,
    header: shown.find(({ header }) => header)?.header ?? null,
    macros: shown.map(({ macros }) => macros),
    taken: new Set(read.flatMap(({ taken }) => [...taken])),
  };
}

/** The object's tags, from the first style that has any for it. */
export function tagsOf({ macros }: TaggedComments, object: ParsedObject): TaggedMacro | undefined {
  return macros.find((style) => style.has(object))?.get(object);
}
