import { posix } from 'node:path';
import type { Block } from '#rst';
import type { SpecObject } from '#semantics';
import { legendFor } from '../content/gist-mark.js';
import { type ObjectContent, type ObjectOptions, objectContent } from '../content/object.js';
import type { RenderContext } from '../context.js';
import * as build from './build.js';
import { writeEdit } from './chain-edit.js';
import { type HeadingOptions, writeCode, writeDoc, writeGist, writeNote, writeRelations } from './parts.js';

/** What kind of thing an object is, and where. `path` is how to name its file. */
export function writeOrigin(
  { urls }: RenderContext,
  { object, kind, marks = [], parent }: ObjectContent,
  path = posix.basename(object.file),
): build.Inline[] {
  const place = build.linked(urls.source(object.file, object.line), [`${path}:${object.line}`]);
  return [[kind, ...marks].join(', '), ...(parent ? [' in ', ...build.showLink(parent)] : []), ', ', ...place];
}

export function withValue(text: string, { value }: ObjectContent): string {
  return value ? `${text} = ${value}` : text;
}

function writeUsage(entry: ObjectContent): Block[] {
  const { lines, note } = entry.usage;
  return [
    build.withStyle('usage', build.code(withValue(lines.join('\n'), entry), null)),
    ...writeNote(note ? [`Usage ${note}.`] : undefined),
  ];
}

export function writeEntry(context: RenderContext, entry: ObjectContent, depth: number, path?: string): Block[] {
  const { anchor, aliases = [], name, isUsageBare, edit, remark, doc, docNote, code, relations } = entry;
  return [
    build.withStyle('object', build.heading(depth, anchor, [...aliases.map(build.target), build.inlineCode(name)])),
    build.withStyle('origin', build.paragraph(writeOrigin(context, entry, path))),
    ...(isUsageBare ? [] : writeUsage(entry)),
    ...(edit ? writeEdit(edit, 'chain') : []),
    ...writeGist(remark),
    ...(doc ? writeDoc(context, doc, depth) : []),
    ...writeNote(docNote),
    ...writeCode(code),
    ...writeRelations(relations),
  ];
}

/** One macro, variable or piece of a chain, under a heading, as standard mdast. `path` is how to name its file. */
export function describeObject(
  context: RenderContext,
  object: SpecObject,
  options: HeadingOptions & ObjectOptions & { path?: string },
): Block[] {
  const entry = objectContent(context, object, options);
  return [
    ...writeEntry(context, entry, options.depth, options.path ?? object.file),
    ...writeNote(legendFor(context.words, [{ gist: entry.remark }])),
  ];
}
