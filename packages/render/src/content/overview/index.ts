import { definitionsOf, fileAt, isDefinition, type SourceFile, startUpOf } from '#semantics';
import { type Link, link, type RenderContext } from '../../context.js';
import { columnTitles, type Phrase, type Relation } from '../parts.js';
import { fileSummaryOf, type Summary, shortened, summaryOf } from '../summary.js';
import { topCommands } from './commands.js';
import { mainHardware } from './hardware.js';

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
  const { entries, isGuess } = startUpOf(project);
  const guess = entries.length > 0 ? 'folder.startUpGuessed' : 'folder.startUpUnknown';
  const toRow = (file: SourceFile): OverviewSection['rows'][number] => ({
    ...shortened(fileSummaryOf(context, file)),
    link: link(file.path.split('/').slice(-2).join('/'), urls.file(file.path)),
  });
  return {
    anchor: 'section-start-up',
    title: words.say('folder.startUp'),
    note: [words.say(isGuess ? guess : 'folder.startUpGiven')],
    columns: columnTitles(words, 'file', 'summary'),
    rows: entries.flatMap((path) => fileAt(project, path) ?? []).map(toRow),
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
  const { project } = context;
  const startUp = startUpSection(context);
  // Without start-up files, that section says what to set, if that would decide anything.
  const needsEntry =
    startUpOf(project).isGuess &&
    [...definitionsOf(project).values()].some((all) => all.filter(isDefinition).length > 1);
  return [startUp, commandsSection(context), hardwareSection(context)].filter(
    (section) => section.rows.length + section.relations.length > 0 || (section === startUp && needsEntry),
  );
}
