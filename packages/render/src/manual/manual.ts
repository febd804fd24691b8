import { posix } from 'node:path';
import type { Nodes, Root } from 'mdast';
import { allFolders, type Project, type ProsePage, type SourceFile } from '#model';
import type { Block } from '#rst';
import { type ContextOptions, createRenderContext } from '../context.js';
import { groupObjects } from '../groups.js';
import { addressOf, chapterNames, createManualAddresses, placeOf } from './addresses.js';
import * as build from './build.js';
import { describeFile, TOP_ID } from './file.js';
import { contentsTable, describeChain, listFolders, listNames, listPvs } from './lists.js';
import { lowerTree } from './lower.js';
import { counted } from './words.js';

export interface Chapter {
  /** Unique, and safe as a relative path: `index`, `chains`, `motors/slits.mac`. */
  name: string;
  kind: 'list' | 'page' | 'file';
  title: string;
  summary: string;
  /** Standard mdast that begins with the title, at depth 1. `placeOf` tells where its links lead. */
  tree: Root;
}

export interface Manual {
  title: string;
  /** In reading order. The first is `index`. */
  chapters: Chapter[];
  /** The absolute path of each image and download. */
  assets: Map<string, string>;
}

function collectIds(node: Nodes, ids: Set<string>): Set<string> {
  const id = build.idOf(node);
  if (id) ids.add(id);
  if ('children' in node) for (const child of node.children) collectIds(child, ids);
  return ids;
}

/** Some names have no entry, such as those that are hidden in every file. A link to one becomes its text. */
function unlinkMissing(chapters: Chapter[]): void {
  const ids = new Map(chapters.map(({ name, tree }) => [name, collectIds(tree, new Set(['']))]));
  function visit(node: Nodes, from: string): Nodes[] {
    if (!('children' in node)) return [node];
    const children = node.children.flatMap((child) => visit(child, from));
    const place = node.type === 'link' ? placeOf(node.url, from) : null;
    const isDead = place && 'chapter' in place && !ids.get(place.chapter)?.has(place.anchor);
    return isDead ? children : [Object.assign(node, { children })];
  }
  for (const { name, tree } of chapters) visit(tree, name);
}

/** A whole project in reading order, for outputs that are not a web site. */
export function describeManual(project: Project, title: string, options: ContextOptions = {}): Manual {
  const names = chapterNames(project);
  const context = createRenderContext(project, createManualAddresses(project, names), options);
  const chapter = (about: Omit<Chapter, 'tree'>, blocks: Block[]): Chapter => ({
    ...about,
    tree: { type: 'root', children: [build.heading(1, TOP_ID, [about.title]), ...blocks] },
  });
  const list = (name: string, title: string, summary: string, blocks: Block[]): Chapter[] =>
    blocks.length > 0 ? [chapter({ name, kind: 'list', title, summary }, [build.paragraph([summary]), ...blocks])] : [];

  const fromPage = (page: ProsePage): Chapter =>
    chapter(
      { name: names.get(page.path) ?? '', kind: 'page', title: page.title, summary: page.summary },
      lowerTree(context, page.tree, { scope: context.resolver.scopeOf(page), idPrefix: '', headingShift: 0 }),
    );
  const fromFile = (file: SourceFile): Chapter => ({
    name: names.get(file.path) ?? '',
    kind: 'file',
    title: posix.basename(file.path),
    summary: file.doc?.summary ?? '',
    tree: { type: 'root', children: describeFile(context, file, { depth: 1 }) },
  });

  const body = allFolders(project.root).flatMap(({ intro, pages, files }) => [
    ...[...(intro ? [intro] : []), ...pages].map(fromPage),
    ...files.map(fromFile),
  ]);
  const chains = project.analysis.chains.flatMap((chain) => describeChain(context, chain, { depth: 2 }));
  const lists = [
    ...list('chains', 'Chains', 'Macros that are put together from cdef pieces.', chains),
    ...list('pvs', 'EPICS process variables', 'A part in braces is known only at run time.', listPvs(context)),
    ...list('names', 'Index', 'Every name from A to Z, with the files that define it.', listNames(context)),
  ];
  const macros = project.files
    .map((file) => groupObjects(file, project.options))
    .reduce((sum, { macros, functions }) => sum + macros.length + functions.length, 0);
  const summary = `A reference to ${counted(macros, 'SPEC macro')} in ${counted(project.files.length, 'file')}.`;
  const index = list('index', title, summary, [
    build.heading(2, context.urls.folderAnchor(''), ['Contents']),
    ...listFolders(context),
    ...(lists.length > 0 ? [build.heading(3, 'section-lists', ['Across all files'])] : []),
    ...contentsTable(lists.map((each) => ({ ...each, href: addressOf(each.name) }))),
  ]);
  const chapters = [...index, ...body, ...lists];
  unlinkMissing(chapters);
  return { title, chapters, assets: project.assets };
}
