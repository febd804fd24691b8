import { groupBy } from '#queries';
import type { Block } from '#rst';
import type { SourceFile } from '#semantics';
import { type FileContent, type FileEntry, fileContent, type SectionId } from '../content/file.js';
import type { HeadedGroup } from '../content/headed-groups.js';
import type { RenderContext } from '../context.js';
import * as build from './build.js';
import { withValue, writeEntry, writeOrigin } from './object.js';
import {
  type HeadingOptions,
  writeCode,
  writeDoc,
  writeGist,
  writeNote,
  writeRelations,
  writeSummary,
} from './parts.js';

/** The id of a file's first heading, after the prefix. */
export const TOP_ID = 'file-top';

/** Where a section's anchor in the manual is not its id. */
const SECTION_ANCHORS: Partial<Record<SectionId, string>> = { summary: 'at-a-glance', chains: 'chain-pieces' };

function writeFaults({ faultsTitle, faults }: FileContent): Block[] {
  if (!faultsTitle) return [];
  const items = faults.map(({ line, message }) => [build.paragraph([`Line ${line}: ${message}`])]);
  return [{ type: 'blockquote', children: [build.label([faultsTitle]), ...build.list(items)] }];
}

/** A blank line starts a paragraph, since not every output can show two breaks in a row. */
function writeComment(comment: string): Block[] {
  return (comment ? comment.split('\n\n') : []).map((paragraph) => {
    const lines = paragraph.split('\n').map((line) => [line]);
    return build.paragraph(build.joined(lines, { type: 'break' }));
  });
}

function writeWalkthrough({ walkthrough }: FileContent): Block[] {
  if (!walkthrough) return [];
  const steps = walkthrough.steps.flatMap(({ comment, code }) => [...writeComment(comment), ...writeCode(code)]);
  return [...writeNote(walkthrough.note), ...writeRelations(walkthrough.relations), ...steps];
}

function writeSettings({ walkthrough, columns }: FileContent): Block[] {
  const rows = (walkthrough?.settings ?? []).map(({ name, value, comment, line }) => [
    build.showLink(name),
    [build.inlineCode(value)],
    [String(line)],
    [comment],
  ]);
  // In text only the last column wraps, so the comment goes there.
  const [name = '', value = '', comment = '', line = ''] = columns.settings;
  return build.titledTable([name, value, line, comment], rows);
}

/** Entries, cut where the heading over them changes. */
function runsOf({ groups }: FileContent, entries: FileEntry[]): { group?: HeadedGroup; entries: FileEntry[] }[] {
  const byAnchor = new Map(groups.map((group) => [group.anchor, group]));
  return [...groupBy(entries, ({ group = '' }) => byAnchor.get(group))].map(([group, run]) => ({
    group,
    entries: run,
  }));
}

function writeCallables(columns: string[], entries: FileEntry[]): Block[] {
  const rows = entries.map((entry) => [
    build.showLink({ label: entry.name, href: `#${entry.anchor}` }),
    writeSummary(entry),
  ]);
  return build.titledTable(columns, rows);
}

/** A list and not a table, since a table's cell cannot hold the relations of a variable that has no entry. */
function writeVariables(context: RenderContext, { variables }: FileContent, idPrefix: string): Block[] {
  const items = variables.map((entry) => {
    const { section, anchor, aliases = [], name, summary, relations } = entry;
    const term = build.strong([build.inlineCode(withValue(name, entry))]);
    const origin = [' (', ...writeOrigin(context, entry), ')'];
    if (section === 'summary') {
      return { term: [...[anchor, ...aliases].map(build.target), term, ...origin], body: writeRelations(relations) };
    }
    return {
      term: [...build.linked(`#${anchor}`, [term]), ...origin],
      body: summary ? [build.paragraph([summary])] : [],
    };
  });
  // The list has no heading, but links may lead to it as to a section.
  const hasEntries = variables.some(({ section }) => section !== 'summary');
  items[0]?.term.unshift(build.target(`${idPrefix}section-${hasEntries ? 'other-variables' : 'variables'}`));
  return build.definitions(items);
}

/** A table for each group. Once one has a label, all that follow need one, or they would seem to belong to it. */
function writeGlance(context: RenderContext, content: FileContent, idPrefix: string): Block[] {
  const { columns, groups, macros, functions, variables } = content;
  const tables = (titles: string[], all: FileEntry[]): Block[] =>
    runsOf(content, all).flatMap(({ group, entries }) => [
      ...(group ? [build.label(build.linked(`#${group.anchor}`, [group.title]))] : []),
      ...writeCallables(titles, entries),
    ]);
  const hasLooseFunctions = functions.some(({ group }) => !group);
  return [
    ...tables(columns.macros, macros),
    ...(hasLooseFunctions && macros.some(({ group }) => group) ? [build.label(['Functions'])] : []),
    ...tables(columns.functions, functions),
    ...(variables.length > 0 && groups.length > 0 ? [build.label(['Variables'])] : []),
    ...writeVariables(context, content, idPrefix),
  ];
}

/** A file's whole documentation, under a heading, as standard mdast. Its objects are two levels below that, or three in a group. */
export function describeFile(
  context: RenderContext,
  file: SourceFile,
  { depth, idPrefix = '' }: HeadingOptions,
): Block[] {
  const content = fileContent(context, file, idPrefix);
  const { title, docs, relations, sections, macros, functions, chainPieces, variables, note } = content;
  function writeSection(id: SectionId): Block[] {
    if (id === 'walkthrough') return writeWalkthrough(content);
    if (id === 'settings') return writeSettings(content);
    if (id === 'summary') return writeGlance(context, content, idPrefix);
    const all = [...macros, ...functions, ...chainPieces, ...variables].filter(({ section }) => section === id);
    return runsOf(content, all).flatMap(({ group, entries }) => [
      ...(group ? [build.heading(depth + 2, group.anchor, [group.title])] : []),
      ...(group?.doc ? writeDoc(context, group.doc, depth + 2) : []),
      ...entries.flatMap((entry) => writeEntry(context, entry, depth + (group ? 3 : 2))),
    ]);
  }
  return [
    build.heading(depth, idPrefix + TOP_ID, [title]),
    ...(title === file.path ? [] : [build.withStyle('origin', build.paragraph([file.path]))]),
    ...writeFaults(content),
    ...writeGist(content.gist),
    ...docs.flatMap((doc) => writeDoc(context, doc, depth)),
    ...writeRelations(relations),
    ...writeNote(content.legend),
    ...sections.flatMap(({ id, title }) => [
      build.heading(depth + 1, `${idPrefix}section-${SECTION_ANCHORS[id] ?? id}`, [title]),
      ...writeSection(id),
    ]),
    ...writeNote(note).map((node) => build.withStyle('closing', node)),
  ];
}
