import type { ListItem, PhrasingContent } from 'mdast';
import { preformatted } from '../blocks/cursor.js';
import { parseInline } from '../inline/parse.js';
import { splitTarget } from '../inline/phrase-reference.js';
import { dedent, type Line, spanBetween } from '../lines.js';
import type { Block, DefinitionItem } from '../nodes.js';
import { code, named, plain } from '../roles/builtin.js';
import { type Builtin, paragraphOf, withCaption } from './builtin.js';

const OBJECT_OPTIONS = `abstractmethod annotation async canonical classmethod deprecated exclude-members final
  imported-members inherited-members member-order members module no-contents-entry no-index no-index-entry noindex
  noindexentry platform private-members property show-inheritance special-members staticmethod synopsis undoc-members`;

function createItem(terms: PhrasingContent[][], body: Block[]): DefinitionItem {
  const lines = terms.flatMap((term, index): PhrasingContent[] => (index === 0 ? term : [{ type: 'break' }, ...term]));
  return {
    type: 'definitionItem',
    children: [
      { type: 'definitionTerm', children: lines },
      { type: 'definitionBody', children: body },
    ],
  };
}

/** An object of a language that nobody has registered, such as `py:function`: its signatures, then its description. */
export const objectDescription: Builtin = {
  argument: 'required',
  content: 'optional',
  options: OBJECT_OPTIONS.split(/\s+/),
  run({ argument, content }) {
    const signatures = argument.lines.map((line) => code(line.text.trim()));
    const item = createItem(signatures, content.blocks());
    return [{ type: 'definitionList', kind: 'definition', children: [item] }];
  },
};

/** Unlike a definition list, a glossary may give several terms one definition. Each term is a target for `:term:`. */
const glossary: Builtin = {
  argument: 'none',
  content: 'required',
  options: ['sorted'],
  run({ content, cursor, doc }) {
    const entries: { terms: Line[]; body: Line[] }[] = [];
    for (const line of content.lines) {
      const entry = entries.at(-1);
      if (entry && (!line.text || line.indent > 0)) entry.body.push(line);
      else if (entry?.body.length === 0) entry.terms.push(line);
      else entries.push({ terms: [line], body: [] });
    }
    const parseTerm = (line: Line): PhrasingContent[] => [
      doc.links.anchor(`term ${line.text.split(' : ', 1)[0]}`, spanBetween(line, line)),
      ...parseInline(doc, [line]),
    ];
    const children = entries
      .filter(({ terms }) => !terms.every((line) => line.text.startsWith('.. ')))
      .map(({ terms, body }) => createItem(terms.map(parseTerm), cursor.blocks(dedent(body))));
    return [{ type: 'definitionList', kind: 'definition', children }];
  },
};

/** Only the caller knows the other documents, so by default their names are listed without links. */
const toctree: Builtin = {
  argument: 'none',
  content: 'optional',
  options: 'any',
  run({ content, options, option }) {
    const children = content.lines
      .filter((line) => line.text)
      .map(
        ({ text }): ListItem => ({ type: 'listItem', children: paragraphOf(plain(splitTarget(text)?.title || text)) }),
      );
    if (options.has('hidden') || children.length === 0) return [];
    return withCaption(option('caption'), [{ type: 'list', ordered: false, spread: false, children }]);
  },
};

const hlist: Builtin = {
  argument: 'none',
  content: 'required',
  options: ['columns'],
  run: ({ content }) => [{ type: 'container', kind: 'columns', children: content.blocks() }],
};

const centered: Builtin = {
  argument: 'none',
  content: 'required',
  run: ({ content }) => [{ type: 'container', kind: 'centered', children: paragraphOf(content.inline()) }],
};

/** One tree serves every output format, so the condition is not tested and the content is always kept. */
const conditional: Builtin = {
  argument: 'required',
  content: 'required',
  run: ({ content, cursor }) => content.blocks({ sections: cursor.sections }),
};

const author: Builtin = {
  argument: 'required',
  content: 'none',
  run: ({ argument }) => paragraphOf([{ type: 'emphasis', children: plain('Author: ') }, ...argument.inline()]),
};

const grammar: Builtin = { argument: 'none', content: 'required', run: ({ content }) => [preformatted(content.lines)] };

export const sphinxDirectives: [string, Builtin][] = [
  ['glossary', glossary],
  ['toctree', toctree],
  ['hlist', hlist],
  ['centered', centered],
  ...named('only ifconfig', conditional),
  ...named('sectionauthor moduleauthor codeauthor', author),
  ...named('productionlist autosummary', grammar),
  ...named('describe object option envvar module function method attribute data exception', objectDescription),
  ...named('automodule autoclass autofunction automethod autoattribute autodata autoexception', objectDescription),
];
