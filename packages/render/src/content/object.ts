import { idPrefix as docIdPrefix } from '#docs';
import {
  displayName,
  editOf,
  fileAt,
  isMacroKind,
  type SourceFile,
  type SpecObject,
  standingOf,
  whenRun,
} from '#semantics';
import { type Link, link, type RenderContext } from '../context.js';
import { clipped } from '../words.js';
import { type ChainEditContent, chainEditContent } from './chain-edit.js';
import { foldRelations } from './folding.js';
import { gistOf } from './gist.js';
import { type CodeContent, type DocContent, type Phrase, phraseText, type Relation } from './parts.js';
import { objectRelations, type RelationId } from './relations.js';
import { type Summary, summaryOf } from './summary.js';
import { docBelowUsage, type ShownUsage, usageOf } from './usage.js';

/** The entry of a macro, a variable or a piece of a chain. From `usage` on, its fields are in the order of showing. */
export interface ObjectContent extends Summary {
  object: SpecObject;
  anchor: string;
  /** The anchors of a variable's other declarations in the file. */
  aliases?: string[];
  name: string;
  kind: string;
  /** Such as `hidden` or `undeclared`. */
  marks?: string[];
  /** The macro that must run before this object exists. */
  parent?: Link;
  usage: ShownUsage;
  /** A variable's first value, as written. It follows the usage, after an `=`. */
  value?: string;
  /** The usage only repeats the name and the kind, and so is not shown. */
  isUsageBare?: true;
  /** What a `cdef` call does. */
  edit?: ChainEditContent;
  /** A line derived from the code, which stands where the description would. */
  remark?: Phrase;
  doc?: DocContent;
  /** Says that `doc` was inferred, and from what. */
  docNote?: Phrase;
  /** The code of a short macro that has no summary, unless `remark` says it all. */
  code?: CodeContent;
  relations: Relation<RelationId>[];
}

export interface ObjectOptions {
  /** Put before every id, so that several descriptions can share a page. */
  idPrefix?: string;
  /** All the declarations in the file of the variable that the entry stands for. */
  declarations?: SpecObject[];
}

/** A macro this short is its own best description. */
const MAX_INLINE_LINES = 8;
const MAX_INLINE_LENGTH = 600;

export const MAX_VALUE_LENGTH = 200;

/** Whether a macro is short, and yet holds more than its gist tells. A gist covers a body of one statement. */
function isWorthShowing({ body, line, endLine, start, end }: SpecObject, { text }: SourceFile, gist?: Phrase): boolean {
  if (!body || endLine - line >= MAX_INLINE_LINES || end - start > MAX_INLINE_LENGTH) return false;
  if (!gist) return true;
  const statements = text
    .slice(body.start, body.end)
    .replace(/#.*/g, '')
    .split(/[\n;]/)
    .filter((part) => /\w/.test(part));
  const said = phraseText(gist).replace(/\s/g, '');
  return statements.length > 1 && !statements.every((part) => said.includes(part.replace(/[\s{}]/g, '')));
}

export function objectContent(
  context: RenderContext,
  object: SpecObject,
  { idPrefix = '', declarations = [] }: ObjectOptions = {},
): ObjectContent {
  const { project, resolver, urls, words } = context;
  const { kind, owner, visibility, start, end } = object;
  const name = displayName(object);
  const file = fileAt(project, object.file);
  const edit = editOf(project, object);
  const others = declarations.filter((other) => other !== object);
  const standing = standingOf(project, object);
  const marks = [
    ...(standing && standing !== 'inForce' ? [words.say(`list.definitions.${standing}`)] : []),
    ...(visibility === 'public' ? [] : [words.say(`kind.${visibility}`)]),
    ...(object.undeclared ? [words.say('kind.undeclared')] : []),
  ];
  const { summary, gist } = summaryOf(context, object);
  const usage = usageOf(object, words);
  const value = [object, ...others].map((each) => file?.facts.initialValues.get(each)).find(Boolean);
  const tree = docBelowUsage(object);
  const relations = objectRelations(context, object);
  // When SPEC runs a hook is one of the relations, so its gist need not say so again.
  const remark = gist && whenRun(project, object) !== null ? gistOf(context, object, true) : gist;
  return {
    summary,
    gist,
    object,
    anchor: idPrefix + object.anchor,
    aliases: others.length > 0 ? others.map(({ anchor }) => idPrefix + anchor) : undefined,
    name,
    kind,
    marks: marks.length > 0 ? marks : undefined,
    parent: owner ? link(displayName(owner), urls.object(owner)) : undefined,
    usage,
    value: value && clipped(value, MAX_VALUE_LENGTH),
    isUsageBare: (!value && [name, `${kind} ${name}`].includes(usage.lines.join('\n'))) || undefined,
    edit: edit && chainEditContent(context, edit),
    remark,
    doc: file && tree ? { tree, scope: resolver.scopeOf(file), idPrefix: idPrefix + docIdPrefix(object) } : undefined,
    docNote: tree && object.doc?.style === 'message' ? [words.say('entry.docFromHelp')] : undefined,
    code:
      file && !edit && !summary && isWorthShowing(object, file, remark) ? { file, range: { start, end } } : undefined,
    relations: isMacroKind(kind) ? foldRelations(relations, remark) : relations,
  };
}
