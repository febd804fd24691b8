import type { Block } from '#rst';
import type { Chain } from '#semantics';
import { chainContent } from '../content/lists/chains.js';
import type {
  ChainContent,
  DefinitionsContent,
  ListContent,
  NamesContent,
  Term,
  TreeContent,
} from '../content/lists/types.js';
import type { Summary } from '../content/summary.js';
import type { RenderContext } from '../context.js';
import * as build from './build.js';
import { writeEdit } from './chain-edit.js';
import { writeNote, writeRelations, writeSummary } from './parts.js';

/** Below this, the files of a loading tree are indented no further: a page has only so much width. */
const MAX_TREE_DEPTH = 12;

const inBrackets = (words: string | undefined): string => (words ? ` (${words})` : '');

function afterColon(summary: Summary): build.Inline[] {
  const words = writeSummary(summary);
  return words.length > 0 ? [': ', ...words] : [];
}

function writeChain({ name, relations, note, pieces, changes }: ChainContent, depth: number): Block[] {
  const items = (edits: ChainContent['pieces']): Block[][] =>
    edits.map((edit) => [...writeEdit(edit, 'source'), ...(edit.summary ? [build.paragraph([edit.summary])] : [])]);
  return [
    build.withStyle('object', build.heading(depth, name, [build.inlineCode(name)])),
    ...writeRelations(relations),
    ...writeNote(note),
    ...(pieces.length > 0 ? [build.label(['Pieces, in run order']), ...build.list(items(pieces), true)] : []),
    ...(changes.length > 0 ? [build.label(['Changes']), ...build.list(items(changes))] : []),
  ];
}

/** A chain's pieces in run order, and the calls that change them, under a heading. */
export function describeChain(context: RenderContext, chain: Chain, depth: number): Block[] {
  return writeChain(chainContent(context, chain), depth);
}

function writeTerms(terms: Term[]): Block[] {
  return build.definitions(
    terms.map(({ anchor, name, mark, summary, relations }) => ({
      term: [
        build.target(anchor),
        build.strong([build.inlineCode(name)]),
        inBrackets(mark),
        summary ? `: ${summary}` : '',
      ],
      body: writeRelations(relations),
    })),
  );
}

function writeNames({ sections }: NamesContent): Block[] {
  return sections.flatMap(({ anchor, letter, names }) => {
    const items = names.map((row, index) => {
      const target = names[index - 1]?.name === row.name ? [] : [build.target(row.name)];
      const kind = inBrackets(`${row.group}, ${row.place}`);
      return [build.paragraph([...target, ...build.showLink(row.link), kind, ...afterColon(row)])];
    });
    return [build.heading(2, anchor, [letter]), ...build.list(items).map((node) => build.withStyle('index', node))];
  });
}

function writeDefinitions({ names }: DefinitionsContent): Block[] {
  return build.definitions(
    names.map(({ name, definitions }) => ({
      term: [build.target(name), build.strong([build.inlineCode(name)])],
      body: build.list(
        definitions.map((row) => {
          const verdict = row.verdict ? [' ', build.strong([`[${row.verdict}]`])] : [];
          return [
            build.paragraph([...build.showLink(row.link, true), `, ${row.kind}`, ...afterColon(row), ...verdict]),
          ];
        }),
      ),
    })),
  );
}

/** Rows that begin at `depth`, each followed by the deeper rows that belong to it, as nested lists. */
function nestRows(rows: TreeContent['rows'], depth: number): Block[] {
  const items: { row: TreeContent['rows'][number]; below: TreeContent['rows'] }[] = [];
  for (const row of rows) {
    if (row.depth > depth && depth < MAX_TREE_DEPTH) items.at(-1)?.below.push(row);
    else items.push({ row, below: [] });
  }
  const blocks = items.map(({ row, below }) => [build.paragraph(build.showLink(row)), ...nestRows(below, depth + 1)]);
  return build.list(blocks).map(build.tight);
}

function writeTree({ anchor, mark, rows }: TreeContent): Block[] {
  return [build.heading(2, anchor, [rows[0]?.label ?? '', inBrackets(mark)]), ...nestRows(rows, 0)];
}

/** What follows the title and the description in a list's chapter. */
export function writeList(content: ListContent): Block[] {
  switch (content.form) {
    case 'terms':
      return writeTerms(content.terms);
    case 'devices':
      return content.sections.flatMap(({ anchor, title, terms }) => [
        build.heading(2, anchor, [title]),
        ...writeTerms(terms),
      ]);
    case 'names':
      return [...writeNote(content.legend), ...writeNames(content)];
    case 'definitions':
      return [...writeNote(content.legend), ...writeDefinitions(content)];
    case 'chains':
      return content.chains.flatMap((chain) => writeChain(chain, 2));
    case 'trees':
      return content.trees.flatMap(writeTree);
  }
}
