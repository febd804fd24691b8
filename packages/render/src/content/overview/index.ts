import type { SourceFile } from '#semantics';
import { type Link, link, type RenderContext } from '../../context.js';
import { fileAt } from '../../look-ups.js';
import { columnTitles, type Phrase, type Relation } from '../parts.js';
import { fileSummaryOf, type Summary, shortened, summaryOf } from '../summary.js';
import { topCommands } from './commands.js';
import { mainHardware } from './hardware.js';
import { likelyStartUpFiles } from './start-up-files.js';

/** A part of the overview: a line on how it was chosen, and then a table or labelled lists. */
export interface OverviewSection {
  anchor: string;
  title: string;
  note: Phrase;
  columns: string[];
  rows: (Summary & { link: Link })[];
  relations: Relation[];
}

function startUpSection(context: RenderContext): OverviewSection {
  const { project, urls, words } = context;
  const given = project.analysis.entries.flatMap((path) => fileAt(project, path) ?? []);
  const toRow = (file: SourceFile): OverviewSection['rows'][number] => ({
    ...shortened(fileSummaryOf(context, file)),
    link: link(file.path.split('/').slice(-2).join('/'), urls.file(file.path)),
  });
  return {
    anchor: 'section-start-up',
    title: words.say('folder.startUp'),
    note: [words.say(given.length > 0 ? 'folder.startUpGiven' : 'folder.startUpGuessed')],
    columns: columnTitles(words, 'file', 'summary'),
    rows: (given.length > 0 ? given : likelyStartUpFiles(project)).map(toRow),
    relations: [],
  };
}

function commandsSection(context: RenderContext): OverviewSection {
  const { words } = context;
  return {
    anchor: 'section-commands',
    title: words.say('folder.commands'),
    note: [words.say('folder.commandsNote')],
    columns: columnTitles(words, 'macro', 'summary'),
    rows: topCommands(context).map((object) => ({
      ...shortened(summaryOf(context, object)),
      link: link(object.name, context.urls.object(object)),
    })),
    relations: [],
  };
}

function hardwareSection(context: RenderContext): OverviewSection {
  const { words } = context;
  return {
    anchor: 'section-hardware',
    title: words.say('folder.hardware'),
    note: [words.say('folder.hardwareNote')],
    columns: [],
    rows: [],
    relations: mainHardware(context),
  };
}

/** What a newcomer to the beamline should see first. Sections with nothing to show are left out. */
export function overviewOf(context: RenderContext): OverviewSection[] {
  return [startUpSection(context), commandsSection(context), hardwareSection(context)].filter(
    ({ rows, relations }) => rows.length + relations.length > 0,
  );
}
