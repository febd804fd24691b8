import { posix } from 'node:path';
import { idPrefix as docIdPrefix } from '#docs';
import { SYNTAX_FAULTS } from '#parser';
import { isShown, type SourceFile } from '#semantics';
import { link, type RenderContext } from '../context.js';
import type { Words } from '../language.js';
import { foldInTable, foldRelations } from './folding.js';
import { legendFor } from './gist-mark.js';
import { groupObjects } from './groups.js';
import { type HeadedGroup, type Placed, placeUnderHeadings } from './headed-groups.js';
import { type ObjectContent, objectContent } from './object.js';
import { columnTitles, type DocContent, type Phrase, type Relation } from './parts.js';
import { fileRelations, type RelationId } from './relations.js';
import { fileSummaryOf } from './summary.js';
import { type WalkthroughContent, walkthroughContent } from './walkthrough.js';

export type SectionId = 'walkthrough' | 'settings' | 'summary' | 'macros' | 'functions' | 'chains' | 'variables';

/** The column titles of a file's tables: the three of the `summary` section, and that of `settings`. */
function columnsOf(words: Words): FileContent['columns'] {
  return {
    macros: columnTitles(words, 'macro', 'summary'),
    functions: columnTitles(words, 'function', 'summary'),
    variables: columnTitles(words, 'variable', 'summaryOrUse', 'declared'),
    settings: columnTitles(words, 'setting', 'value', 'comment', 'lineNumber'),
  };
}

/**
 * `section` holds its entry. A variable with no description has none: it is only a row in `summary`.
 * `group` is the anchor of the heading that it stands under in that section.
 */
export type FileEntry = ObjectContent & { section: SectionId; group?: string };

/** A file's documentation: faults, docs or a gist, relations, a legend, sections and a closing note, in that order. */
export interface FileContent {
  title: string;
  /** The sentence that introduces `faults`, if there are any. */
  faultsTitle?: string;
  faults: { line: number; message: string }[];
  docs: DocContent[];
  /** A line derived from the code, for a file whose header gives no summary. */
  gist?: Phrase;
  relations: Relation<RelationId>[];
  /** Says what the mark before a gist means, if the file's documentation has one. */
  legend?: Phrase;
  /** Those that hold something, in order. */
  sections: { id: SectionId; title: string }[];
  columns: Record<'macros' | 'functions' | 'variables' | 'settings', string[]>;
  walkthrough?: WalkthroughContent;
  /** The headings among the macros and functions. The entries under one follow each other, in this order. */
  groups: HeadedGroup[];
  macros: FileEntry[];
  functions: FileEntry[];
  chainPieces: FileEntry[];
  variables: FileEntry[];
  /** How many names the options keep off the page. */
  hidden: number;
  note?: Phrase;
}

function closingNote(
  { urls, words }: RenderContext,
  file: SourceFile,
  hidden: number,
  isEmpty: boolean,
): Phrase | undefined {
  if (hidden === 0) return isEmpty ? [words.say('file.empty')] : undefined;
  const source = { ...link(words.say('file.hidden.source'), urls.source(file.path)), isProse: true } as const;
  const texts = words.say('file.hidden', { count: hidden }).split('{source}');
  return texts.flatMap((text, at) => (at === 0 ? [text] : [source, text]));
}

/** `idPrefix` is put before every id, so that several files can share a page. */
export function fileContent(context: RenderContext, file: SourceFile, idPrefix = ''): FileContent {
  const { words } = context;
  const { options } = context.project;
  const scope = context.resolver.scopeOf(file);
  const shown = groupObjects(file, options);
  const placed = placeUnderHeadings(context, file, shown, idPrefix);
  const entries = (section: SectionId, objects: Placed[]): FileEntry[] =>
    objects.map(({ object, group }) => ({ section, group, ...objectContent(context, object, { idPrefix }) }));
  const macros = entries('macros', placed.macros);
  const functions = entries('functions', placed.functions);
  const chainPieces = entries(
    'chains',
    shown.chainPieces.map((object) => ({ object })),
  );
  const variables = shown.variables.map(({ main, all }): FileEntry => {
    const entry = objectContent(context, main, { idPrefix, declarations: all });
    return entry.doc
      ? { section: 'variables', ...entry }
      : { section: 'summary', ...entry, relations: foldInTable(entry.relations) };
  });
  const relations = fileRelations(context, file);
  const walkthrough = file.kind === 'batch' ? walkthroughContent(context, file, relations) : undefined;

  const allSections: [id: SectionId, items: unknown[] | undefined][] = [
    ['walkthrough', walkthrough?.steps],
    ['settings', walkthrough?.settings],
    ['summary', [...macros, ...functions, ...variables]],
    ['macros', macros],
    ['functions', functions],
    ['chains', chainPieces],
    ['variables', variables.filter(({ section }) => section === 'variables')],
  ];
  const sections = allSections.flatMap(([id, items]) =>
    items?.length ? [{ id, title: words.say(`section.${id}`) }] : [],
  );
  const faults = file.diagnostics
    .filter(({ id }) => SYNTAX_FAULTS.some((fault) => fault === id))
    .map(({ line, message }) => ({ line, message }));
  const { gist } = fileSummaryOf(context, file);
  const hidden = new Set(file.objects.filter((object) => !isShown(object, options)).map(({ name }) => name)).size;
  return {
    title: posix.basename(file.path),
    faultsTitle: faults.length > 0 ? words.say('file.faults', { count: faults.length }) : undefined,
    faults,
    docs: [
      ...(file.doc ? [{ tree: file.doc.tree, scope, idPrefix: idPrefix + docIdPrefix(null) }] : []),
      ...file.notes.map(({ doc, line }) => ({ tree: doc.tree, scope, idPrefix: `${idPrefix}note-${line}-` })),
    ],
    relations: foldRelations(relations.filter((row) => !walkthrough?.relations.includes(row))),
    gist,
    legend: legendFor(words, [
      { gist },
      ...macros,
      ...functions,
      ...variables,
      ...chainPieces.map(({ remark }) => ({ gist: remark })),
    ]),
    sections,
    columns: columnsOf(words),
    walkthrough,
    groups: placed.groups,
    macros,
    functions,
    chainPieces,
    variables,
    hidden,
    note: closingNote(context, file, hidden, sections.length === 0),
  };
}
