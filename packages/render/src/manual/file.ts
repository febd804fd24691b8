import { posix } from 'node:path';
import { displayName, idPrefix as docIdPrefix, isShown, type SourceFile, type SpecObject, walkthroughOf } from '#model';
import { SYNTAX_FAULTS } from '#parser';
import type { Block } from '#rst';
import { hrefOfName, type RenderContext } from '../context.js';
import { groupObjects } from '../groups.js';
import { fileRelationsOf } from '../relations.js';
import { slugify } from '../slugs.js';
import * as build from './build.js';
import { lowerTree } from './lower.js';
import { describeEntry, describeRelations, listVariables, type Placement } from './object.js';
import { clipped, counted } from './words.js';

/** The id of a file's first heading, after the prefix. */
export const TOP_ID = 'file-top';

/** With fewer macros, the entries are their own summary. */
const MIN_SUMMARY_ROWS = 3;

function faultsOf({ diagnostics }: SourceFile): Block[] {
  const faults = diagnostics.filter(({ id }) => SYNTAX_FAULTS.some((known) => known === id));
  if (faults.length === 0) return [];
  const items = faults.slice(0, 10).map(({ line, message }) => [build.paragraph([`Line ${line}: ${message}`])]);
  const title = build.label([`This file has ${counted(faults.length, 'syntax fault')}`]);
  return [{ type: 'blockquote', children: [title, ...build.list(items)] }];
}

function walkthroughSections(context: RenderContext, file: SourceFile): [string, Block[]][] {
  if (file.kind !== 'batch') return [];
  const { steps, settings } = walkthroughOf(file);
  const rows = settings.map(({ name, value, comment }) => [
    build.linked(hrefOfName(context, 'variable', name.replace(/\[.*/s, ''), { source: file.path }), [
      build.inlineCode(name),
    ]),
    [build.inlineCode(clipped(value, 200))],
    [comment],
  ]);
  const blocks = steps.flatMap(({ comment, code }) => [
    ...(comment ? [build.paragraph([comment])] : []),
    ...(code ? [build.code(file.text.slice(code.start, code.end))] : []),
  ]);
  return [
    ['Walkthrough', blocks],
    ['Settings', build.table([['Name'], ['Value'], ['Comment']], rows)],
  ];
}

function summaryOf(macros: SpecObject[], idPrefix: string): Block[] {
  if (macros.length < MIN_SUMMARY_ROWS || !macros.some(({ doc }) => doc?.summary)) return [];
  const rows = macros.map((object) => [
    build.linked(`#${idPrefix}${object.anchor}`, [build.inlineCode(displayName(object))]),
    [clipped(object.doc?.summary ?? '', 160)],
  ]);
  return build.table([['Name'], ['Summary']], rows);
}

/** A file's whole documentation, under a heading, as standard mdast. Its objects are two levels below that. */
export function describeFile(context: RenderContext, file: SourceFile, { depth, idPrefix = '' }: Placement): Block[] {
  const { options } = context.project;
  const scope = context.resolver.scopeOf(file);
  const { macros, functions, chainPieces, variables } = groupObjects(file, options);
  const entry = (object: SpecObject, all?: SpecObject[]): Block[] =>
    describeEntry(context, object, { depth: depth + 2, idPrefix }, { all });
  const described = variables.filter(({ main }) => main.doc);
  const bare = variables.filter(({ main }) => !main.doc);
  const docs = [
    ...(file.doc ? [{ tree: file.doc.tree, prefix: docIdPrefix(null) }] : []),
    ...file.notes.map(({ doc, line }) => ({ tree: doc.tree, prefix: `note-${line}-` })),
  ];
  const sections: [string, Block[]][] = [
    ...walkthroughSections(context, file),
    ['At a glance', summaryOf([...macros, ...functions], idPrefix)],
    ['Macros', macros.flatMap((object) => entry(object))],
    ['Functions', functions.flatMap((object) => entry(object))],
    ['Chain pieces', chainPieces.flatMap((object) => entry(object))],
    ['Variables', described.flatMap(({ main, all }) => entry(main, all))],
    [described.length > 0 ? 'Other variables' : 'Variables', listVariables(context, bare, idPrefix)],
  ];
  const hidden = new Set(file.objects.filter((object) => !isShown(object, options)).map(({ name }) => name)).size;
  const name = posix.basename(file.path);
  return [
    build.heading(depth, idPrefix + TOP_ID, [name]),
    ...(name === file.path ? [] : [build.withRole('origin', build.paragraph([file.path]))]),
    ...faultsOf(file),
    ...docs.flatMap(({ tree, prefix }) =>
      lowerTree(context, tree, { scope, idPrefix: idPrefix + prefix, headingShift: depth }),
    ),
    ...describeRelations(fileRelationsOf(context, file)),
    ...sections.flatMap(([title, blocks]) =>
      blocks.length > 0
        ? [build.heading(depth + 1, `${idPrefix}section-${slugify(title.toLowerCase())}`, [title]), ...blocks]
        : [],
    ),
    ...(hidden > 0 ? [build.paragraph([build.emphasis([`Not shown: ${counted(hidden, 'hidden name')}.`])])] : []),
  ];
}
