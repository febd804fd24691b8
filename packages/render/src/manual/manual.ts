import { posix } from 'node:path';
import type { Nodes, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Block } from '#rst';
import { allFolders, type Project, type ProsePage, type SourceFile } from '#semantics';
import { orderedPages } from '../content/folder.js';
import { LISTS } from '../content/lists/index.js';
import { NAMES } from '../content/lists/names.js';
import type { List } from '../content/lists/types.js';
import { type ContextOptions, createRenderContext } from '../context.js';
import { chapterNames, createManualAddresses, placeOf } from './addresses.js';
import * as build from './build.js';
import { writeContents } from './contents.js';
import { describeFile, TOP_ID } from './file.js';
import { writeList } from './lists.js';
import { lowerTree } from './lower.js';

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

/** The anchors that links into a chapter may use. The empty one is its top. */
function anchorsIn(tree: Root): Set<string> {
  const ids = new Set(['']);
  visit(tree, (node) => void ids.add(build.idOf(node) ?? ''));
  return ids;
}

/** Turns each link to a place that the manual lacks, such as a label in a hidden macro's doc, into its text. */
function unlinkMissing(chapters: Chapter[]): void {
  const anchors = new Map(chapters.map(({ name, tree }) => [name, anchorsIn(tree)]));
  for (const { name, tree } of chapters) {
    const unlinked = (node: Nodes): Nodes[] => {
      if (node.type !== 'link') return [node];
      const place = placeOf(node.url, name);
      return place && 'chapter' in place && !anchors.get(place.chapter)?.has(place.anchor) ? node.children : [node];
    };
    visit(tree, (node) => {
      if ('children' in node) Object.assign(node, { children: node.children.flatMap(unlinked) });
    });
  }
}

/** A whole project in reading order, for outputs that are not a web site. */
export function describeManual(project: Project, title: string, options: ContextOptions = {}): Manual {
  const names = chapterNames(project);
  const context = createRenderContext(project, createManualAddresses(project, names), options);
  const chapter = (about: Omit<Chapter, 'tree'>, blocks: Block[]): Chapter => ({
    ...about,
    tree: { type: 'root', children: [build.heading(1, TOP_ID, [about.title]), ...blocks] },
  });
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
  function fromList(list: List): Chapter[] {
    const entries = list.entries(project, context.declarations);
    if (entries.length === 0) return [];
    const { title, description: summary } = list;
    const blocks = [build.paragraph([summary]), ...writeList(list.content(context, entries))];
    return [chapter({ name: context.urls.listChapter(list.name), kind: 'list', title, summary }, blocks)];
  }

  const body = allFolders(project.root).flatMap((folder) => [
    ...[...(folder.intro ? [folder.intro] : []), ...orderedPages(context, folder)].map(fromPage),
    ...folder.files.map(fromFile),
  ]);
  // As in a book, the index of names comes last.
  const lists = [...LISTS.filter((list) => list !== NAMES), NAMES].flatMap(fromList);
  const contents = chapter({ name: 'index', kind: 'list', title, summary: '' }, writeContents(context, lists));
  const chapters = [contents, ...body, ...lists];
  unlinkMissing(chapters);
  return { title, chapters, assets: project.assets };
}
