import { posix } from 'node:path';
import type { Paragraph } from 'mdast';
import { displayName, idPrefix as docIdPrefix, type SpecObject } from '#model';
import type { Block } from '#rst';
import type { RenderContext } from '../context.js';
import type { ObjectGroups } from '../groups.js';
import { editOf, fileAt } from '../look-ups.js';
import { type Relation, relationsOf } from '../relations.js';
import { docBelowUsage, usageOf } from '../usage.js';
import * as build from './build.js';
import { describeEdit } from './chain-edit.js';
import { lowerTree } from './lower.js';
import { clipped } from './words.js';

export interface Placement {
  /** The depth of the first heading. */
  depth: number;
  /** Put before every id, so that several descriptions can share a page. */
  idPrefix?: string;
}

/** A hub has thousands of callers. */
const MAX_LINKS = 60;
/** A macro this short is its own best description. */
const MAX_INLINE_LINES = 8;
const MAX_INLINE_LENGTH = 600;

export function describeRelations(relations: Relation[]): Block[] {
  const items = relations
    .filter(({ links }) => links.length > 0)
    .map(({ label, links, isProse }) => {
      const shown = links.slice(0, MAX_LINKS).map((item) => build.showLink(item, isProse));
      const more = links.length > MAX_LINKS ? ` and ${links.length - MAX_LINKS} more` : '';
      return [build.paragraph([build.strong([`${label}:`]), ' ', ...build.joined(shown, ', '), more])];
    });
  return build.list(items).map((node) => build.withRole('relations', node));
}

function origin({ urls }: RenderContext, object: SpecObject, path: string): Paragraph {
  const { kind, visibility, undeclared, owner, file, line } = object;
  const marks = [kind, ...(visibility === 'public' ? [] : [visibility]), ...(undeclared ? ['undeclared'] : [])];
  const inside = owner ? [' in ', ...build.linked(urls.object(owner), [build.inlineCode(displayName(owner))])] : [];
  const place = build.linked(urls.source(file, line), [`${path}:${line}`]);
  return build.withRole('origin', build.paragraph([marks.join(', '), ...inside, ', ', ...place]));
}

function initialiser({ project }: RenderContext, all: SpecObject[]): string {
  const value = all.map((each) => project.analysis.initialValues.get(each)).find(Boolean);
  return value ? ` = ${clipped(value, 200)}` : '';
}

function usage(context: RenderContext, object: SpecObject, all: SpecObject[]): Block[] {
  const { lines, note } = usageOf(object);
  const signature = lines.join('\n') + initialiser(context, all);
  // The heading has said as much.
  if ([displayName(object), `${object.kind} ${displayName(object)}`].includes(signature)) return [];
  return [
    build.withRole('usage', build.code(signature, null)),
    ...(note ? [build.paragraph([build.emphasis([`Usage ${note}.`])])] : []),
  ];
}

/** `all` are the declarations of a variable that this entry stands for, and `path` is how to name its file. */
export function describeEntry(
  context: RenderContext,
  object: SpecObject,
  { depth, idPrefix = '' }: Placement,
  { all = [object], path = posix.basename(object.file) }: { all?: SpecObject[]; path?: string } = {},
): Block[] {
  const file = fileAt(context.project, object.file);
  const edit = editOf(context.project, object);
  const scope = file ? context.resolver.scopeOf(file) : {};
  const tree = docBelowUsage(object);
  const { start, end, line, endLine } = object;
  const isShort = endLine - line < MAX_INLINE_LINES && end - start <= MAX_INLINE_LENGTH;
  const aliases = all.filter((other) => other !== object).map(({ anchor }) => build.target(idPrefix + anchor));
  const title = build.heading(depth, idPrefix + object.anchor, [...aliases, build.inlineCode(displayName(object))]);
  return [
    build.withRole('object', title),
    origin(context, object, path),
    ...(edit ? describeEdit(context, edit, 'chain') : usage(context, object, all)),
    ...(tree ? lowerTree(context, tree, { scope, idPrefix: idPrefix + docIdPrefix(object), headingShift: depth }) : []),
    ...(file && !edit && object.body && !object.doc?.summary && isShort
      ? [build.code(file.text.slice(start, end))]
      : []),
    ...describeRelations(relationsOf(context, object)),
  ];
}

/** Variables that have no description, and so need no heading. */
export function listVariables(context: RenderContext, variables: ObjectGroups['variables'], idPrefix: string): Block[] {
  return build.definitions(
    variables.map(({ main, all }) => ({
      term: [
        ...all.map(({ anchor }) => build.target(idPrefix + anchor)),
        build.strong([build.inlineCode(displayName(main) + initialiser(context, all))]),
        ' (',
        ...origin(context, main, posix.basename(main.file)).children,
        ')',
      ],
      body: describeRelations(relationsOf(context, main)),
    })),
  );
}

/** One macro, variable or piece of a chain, under a heading, as standard mdast. `path` is how to name its file. */
export function describeObject(
  context: RenderContext,
  object: SpecObject,
  placement: Placement & { path?: string },
): Block[] {
  return describeEntry(context, object, placement, { path: placement.path ?? object.file });
}
