import type { Block } from '#rst';
import type { Folder } from '#semantics';
import { type FolderEntry, folderContent } from '../content/folder.js';
import type { OverviewSection } from '../content/overview/index.js';
import { link, type RenderContext } from '../context.js';
import { addressOf, type ManualAddresses } from './addresses.js';
import * as build from './build.js';
import { writeNote, writeRelations, writeSummary } from './parts.js';

function contentsTable(columns: string[], rows: build.Inline[][][]): Block[] {
  return build.titledTable(columns, rows).map((node) => build.withStyle('contents', node));
}

function folderTable([name = '', summary = '', count = '']: string[], entries: FolderEntry[]): Block[] {
  // In text only the last column wraps, so the summary goes there.
  return contentsTable(
    [name, count, summary],
    entries.map((entry) => [build.showLink(entry.link, true), [String(entry.count || '')], writeSummary(entry)]),
  );
}

function writeOverview({ anchor, title, note, columns, rows, relations }: OverviewSection): Block[] {
  const cells = rows.map((row) => [build.showLink(row.link), writeSummary(row)]);
  return [
    build.heading(2, anchor, [title]),
    ...writeNote(note),
    ...build.titledTable(columns, cells),
    ...writeRelations(relations),
  ];
}

/** The manual's first chapter, below its title: the overview, the index of the root folder, and then the `lists`. */
export function writeContents(
  context: RenderContext<ManualAddresses>,
  lists: { name: string; title: string; summary: string }[],
): Block[] {
  const { project, urls } = context;
  const { counts, legend, overview, heading, columns, folders, problems } = folderContent(context, project.root);
  // A README is a chapter, and so a row. On a site it is the page of its folder.
  const readme = ({ intro }: Folder): FolderEntry[] =>
    intro ? [{ link: link(intro.title, urls.page(intro.path)), summary: intro.summary }] : [];
  const listRows = lists.map(({ name, title, summary }) => [build.linked(addressOf(name), [title]), [summary]]);
  return [
    build.paragraph([counts]),
    ...writeNote(legend),
    ...overview.flatMap(writeOverview),
    build.heading(2, urls.folderAnchor(''), [heading]),
    ...folders.flatMap(({ folder, title, entries }) => [
      ...(title ? [build.heading(3, urls.folderAnchor(folder.path), [title.label])] : []),
      ...folderTable(columns, [...readme(folder), ...entries]),
    ]),
    ...build.list(problems.map((problem) => [build.paragraph([problem])])),
    ...(lists.length > 0 ? [build.heading(2, 'section-lists', ['Across all files'])] : []),
    ...contentsTable(['Chapter', 'Summary'], listRows),
  ];
}
