import { posix } from 'node:path';
import type { RuleId } from '#checks';
import { allFolders, type Folder, isDefinition, isShown, type ProsePage, type SourceFile } from '#semantics';
import { type Link, link, type RenderContext } from '../context.js';
import { legendFor } from './gist-mark.js';
import { type OverviewSection, overviewOf } from './overview/index.js';
import { columnTitles, type Phrase } from './parts.js';
import { fileSummaryOf, type Summary } from './summary.js';

export interface FolderEntry extends Summary {
  link: Link;
  /** How many macros a file has. Absent for a page. */
  count?: number;
}

/** The index of a folder and of all below it. */
export interface FolderContent {
  /** Such as "12 files · 340 macros". */
  counts: string;
  /** Only the root folder has any. */
  overview: OverviewSection[];
  /** Says what the mark before a gist means, if the page has one. */
  legend?: Phrase;
  /** The heading over `folders`, and the column titles of their tables. */
  heading: string;
  columns: string[];
  folders: {
    folder: Folder;
    /** Leads to the folder's README, whose summary is the note. Absent for the top folder and for one with nothing to list. */
    title?: Link;
    /** Pages, then macro files. */
    entries: FolderEntry[];
  }[];
  /** Why files are missing from the index. Only the root folder has any. */
  problems: string[];
}

/** The diagnostics that mean that a file was left out. */
const LEFT_OUT: ReadonlySet<string> = new Set<RuleId>([
  'file-too-large',
  'binary-file',
  'not-spec',
  'unreadable-file',
  'broken-link',
  'too-many-files',
  'internal-error',
]);

/** A folder's pages, less its README: first in the order of their `toctree`s, as in Sphinx, and then any others. */
export function orderedPages({ resolver }: RenderContext, { intro, pages }: Folder): ProsePage[] {
  const ordered = new Set<ProsePage>();
  const own = new Set(pages);
  const pending = intro ? [intro] : [];
  for (let page = pending.pop(); page; page = pending.pop()) {
    if (ordered.has(page)) continue;
    ordered.add(page);
    const scope = { source: page.path };
    const entries = page.tree.children.flatMap((node) => (node.type === 'pageList' ? node.entries : []));
    for (const next of entries.flatMap(({ target }) => resolver.resolvePages(target, scope)).reverse())
      if (own.has(next)) pending.push(next);
  }
  return [...new Set([...ordered, ...pages])].filter((page) => page !== intro);
}

function problemsOf({ project: { files, pages, diagnostics }, words }: RenderContext): string[] {
  return [
    ...(files.length + pages.length === 0 ? [words.say('folder.empty')] : []),
    ...diagnostics.filter(({ id }) => LEFT_OUT.has(id)).map(({ file, message }) => `${file}: ${message}`),
  ];
}

export function folderContent(context: RenderContext, top: Folder): FolderContent {
  const { urls, project, words } = context;
  const countMacros = ({ objects }: SourceFile): number =>
    objects.filter((object) => isDefinition(object) && isShown(object, project.options)).length;
  const below = allFolders(top);
  const files = below.flatMap((folder) => folder.files);
  const macros = files.reduce((sum, file) => sum + countMacros(file), 0);
  const folders = below.map((folder) => {
    const { path, intro } = folder;
    const entries: FolderEntry[] = [
      ...orderedPages(context, folder).map((page) => ({
        link: link(page.title, urls.page(page.path)),
        summary: page.summary,
      })),
      ...folder.files.map((file) => ({
        link: link(posix.basename(file.path), urls.file(file.path)),
        ...fileSummaryOf(context, file),
        count: countMacros(file),
      })),
    ];
    const title = link(`${posix.relative(top.path, path)}/`, intro && urls.page(intro.path), intro?.summary);
    return { folder, title: folder !== top && (intro || entries.length > 0) ? title : undefined, entries };
  });
  const overview = top === project.root ? overviewOf(context) : [];
  return {
    counts: `${words.count('folder.fileCount', files.length)} · ${words.count('folder.macroCount', macros)}`,
    overview,
    legend: legendFor(words, [...overview.flatMap(({ rows }) => rows), ...folders.flatMap(({ entries }) => entries)]),
    heading: words.say('folder.files'),
    columns: columnTitles(words, 'file', 'summary', 'macros'),
    folders,
    problems: top === project.root ? problemsOf(context) : [],
  };
}
