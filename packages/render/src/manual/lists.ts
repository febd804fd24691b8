import { posix } from 'node:path';
import { allFolders, type Chain, compareNames, displayName, groupBy, type SpecObject } from '#model';
import type { Block } from '#rst';
import { link, type RenderContext } from '../context.js';
import { groupObjects } from '../groups.js';
import { placeLinks } from '../places.js';
import type { ManualAddresses } from './addresses.js';
import * as build from './build.js';
import { describeEdit } from './chain-edit.js';
import { describeRelations, type Placement } from './object.js';
import { clipped } from './words.js';

type Context = RenderContext<ManualAddresses>;

/** A chain's pieces in run order, and the calls that change them, under a heading. */
export function describeChain(context: RenderContext, chain: Chain, { depth, idPrefix = '' }: Placement): Block[] {
  const { name, pieces, changes } = chain;
  const items = (edits: Chain['pieces']): Block[][] =>
    edits.map((edit) => {
      const summary = edit.object?.doc?.summary;
      return [...describeEdit(context, edit, 'place'), ...(summary ? [build.paragraph([summary])] : [])];
    });
  return [
    build.withRole('object', build.heading(depth, idPrefix + name, [build.inlineCode(name)])),
    ...(pieces.length > 0 ? [build.label(['Pieces, in run order']), ...build.list(items(pieces), true)] : []),
    ...(changes.length > 0 ? [build.label(['Changes']), ...build.list(items(changes))] : []),
    ...describeRelations([
      { label: 'Called by', links: placeLinks(context, context.project.analysis.callers.get(name), null) },
    ]),
  ];
}

const ACCESS = [
  ['write', 'Written by'],
  ['read', 'Read by'],
  ['parameter', 'Parameters used by'],
] as const;

export function listPvs(context: Context): Block[] {
  return build.definitions(
    context.project.analysis.pvs.map(({ name, uses }) => {
      const byAccess = groupBy(uses, ({ access }) => access);
      return {
        term: [build.target(context.urls.pvAnchor(name)), build.strong([build.inlineCode(name)])],
        body: describeRelations(
          ACCESS.map(([access, label]) => ({ label, links: placeLinks(context, byAccess.get(access), null) })),
        ),
      };
    }),
  );
}

export function listNames({ project, urls }: Context): Block[] {
  const objects = project.files.flatMap((file) => {
    const { macros, functions, chainPieces, variables } = groupObjects(file, project.options);
    return [...macros, ...functions, ...chainPieces, ...variables.map(({ main }) => main)];
  });
  const placeOf = (object: SpecObject): build.Inline[] =>
    object.kind === 'cdef'
      ? build.linked(urls.chain(object.name), ['chain'])
      : build.linked(urls.object(object), [posix.basename(object.file)]);
  const items = [...groupBy(objects, ({ name }) => name)]
    .sort(([a], [b]) => compareNames(a, b))
    .map(([name, all]) => {
      const firsts = [...groupBy(all, ({ kind, file }) => (kind === 'cdef' ? '' : file)).values()].flatMap((group) =>
        group.slice(0, 1),
      );
      const shown = build.inlineCode(all[0] ? displayName(all[0]) : name);
      return [build.paragraph([build.target(name), shown, ': ', ...build.joined(firsts.map(placeOf), ', ')])];
    });
  return build.list(items).map((node) => build.withRole('index', node));
}

export function contentsTable(entries: { title: string; href: string | null; summary: string }[]): Block[] {
  const rows = entries.map(({ title, href, summary }) => [
    build.showLink(link(title, href), true),
    [clipped(summary, 160)],
  ]);
  return build.table([['Chapter'], ['Summary']], rows).map((node) => build.withRole('contents', node));
}

/** The pages and files of each folder that has any. */
export function listFolders({ project, urls }: Context): Block[] {
  return allFolders(project.root).flatMap(({ path, intro, pages, files }) => {
    const table = contentsTable([
      ...[...(intro ? [intro] : []), ...pages].map((page) => ({ ...page, href: urls.page(page.path) })),
      ...files.map(({ path, doc }) => ({
        title: posix.basename(path),
        href: urls.file(path),
        summary: doc?.summary ?? '',
      })),
    ]);
    return path && table.length > 0 ? [build.heading(3, urls.folderAnchor(path), [`${path}/`]), ...table] : table;
  });
}
