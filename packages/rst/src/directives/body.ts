import { createLineBlock } from '../blocks/line-block.js';
import { parseQuotes } from '../blocks/quote.js';
import { spanBetween, stripIndent } from '../lines.js';
import { named } from '../roles/builtin.js';
import { type Builtin, COMMON_OPTIONS, captionOf, paragraphOf } from './builtin.js';

const topic: Builtin = {
  argument: 'required',
  content: 'required',
  options: COMMON_OPTIONS,
  run: ({ argument, content }) => [
    { type: 'container', kind: 'topic', children: [...captionOf(argument), ...content.blocks()] },
  ],
};

const sidebar: Builtin = {
  argument: 'optional',
  content: 'required',
  options: [...COMMON_OPTIONS, 'subtitle'],
  run: ({ argument, option, content }) => [
    {
      type: 'container',
      kind: 'sidebar',
      children: [...captionOf(argument), ...captionOf(option('subtitle')), ...content.blocks()],
    },
  ],
};

const rubric: Builtin = {
  argument: 'required',
  content: 'none',
  options: [...COMMON_OPTIONS, 'heading-level'],
  run: ({ argument }) => [{ type: 'container', kind: 'rubric', children: captionOf(argument) }],
};

const contentOnly = { argument: 'none', content: 'required', options: COMMON_OPTIONS } as const;

const quotation: Builtin = { ...contentOnly, run: ({ cursor, content }) => parseQuotes(cursor, content.lines) };

const parsedLiteral: Builtin = {
  ...contentOnly,
  run: ({ content }) => [{ type: 'container', kind: 'parsedLiteral', children: paragraphOf(content.inline()) }],
};

const lineBlock: Builtin = {
  ...contentOnly,
  run: ({ cursor, content }) => [
    createLineBlock(
      content.lines.map((line) => ({
        indent: line.text ? line.indent : undefined,
        paragraph: { ...cursor.paragraph([stripIndent(line)]), position: spanBetween(line, line) },
      })),
    ),
  ],
};

/** These only group or style their content, and the tree has no place for either. */
const group: Builtin = { ...contentOnly, run: ({ content }) => content.blocks() };
const styledGroup: Builtin = { ...group, argument: 'optional', content: 'optional' };

export const bodyDirectives: [string, Builtin][] = [
  ['topic', topic],
  ['sidebar', sidebar],
  ['rubric', rubric],
  ['parsed-literal', parsedLiteral],
  ['line-block', lineBlock],
  ...named('epigraph highlights pull-quote', quotation),
  ...named('compound header footer', group),
  ...named('container class rst-class cssclass', styledGroup),
];
