import type { RootContent } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import type { Call } from '#docs';
import type { Declared } from './declared.js';
import { blocksRst, escapeRst, indent, inlineRst, joinBlocks, literalRst, paragraphRst } from './rst.js';

/** A row of a table or an item of a list, read as if it described an argument. */
interface Entry {
  name: string;
  description: string;
  type: string;
}

/** The name that an author gives the entry for the return value. */
const RETURNS = 'Returns';

/** The first word, also where it stands in brackets, as in `[<wait>]`. */
const firstName = (node: RootContent | undefined): string => /^[[<]*(\w+)/.exec(textOf(node))?.[1] ?? '';

/** The entries of a table or of a simple list. Null for any other block. */
function entriesOf(node: RootContent): Entry[] | null {
  if (node.type === 'table') {
    // In a table that was made from reST fields, the rows after the arguments are the return value.
    const argumentCount = node.data?.arguments?.length ?? Infinity;
    return node.children.slice(1).map(({ children: cells }, row) => {
      const middle = cells.slice(1, -1).map((cell) => inlineRst(cell.children));
      return {
        name: row < argumentCount ? firstName(cells[0]) : RETURNS,
        description: inlineRst(cells.at(-1)?.children ?? []),
        type: middle.filter(Boolean).join(', '),
      };
    });
  }
  if (node.type !== 'list' || node.children.some(({ children }) => children.length !== 1)) return null;
  return node.children.map(({ children: [first] }) => {
    const text = inlineRst(first?.type === 'paragraph' ? first.children : []);
    // What follows the name and its colon or dash.
    const description = text.replace(/^[^\s:]+(?:\\ )?\s*(?:[:–—]|--?)?\s*/, '');
    return { name: firstName(first), description, type: '' };
  });
}

/**
 * A body without its usage section, and without the lists and tables that describe the arguments in `names`.
 * Their descriptions are added to `found`, by name.
 */
function takeArguments(body: RootContent[], names: Set<string>, found: Map<string, string>): RootContent[] {
  const kept: RootContent[] = [];
  for (const node of body) {
    if (node.type === 'docSection') {
      const children = takeArguments(node.children, names, found);
      if (children.length > 0 && !/^usage$/i.test(node.label)) kept.push(Object.assign({ ...node }, { children }));
      continue;
    }
    const entries = entriesOf(node);
    const isKnown = ({ name }: Entry): boolean => names.has(name) || name === RETURNS;
    if (!entries?.length || !entries.every(isKnown)) {
      kept.push(node);
      continue;
    }
    for (const { name, description, type } of entries)
      found.set(name, type ? `${description.replace(/\.$/, '')} [${type}].` : description);
    // The heading that the author put above them goes too.
    if (/^(?:arguments|parameters):?$/i.test(textOf(kept.at(-1)))) kept.pop();
  }
  return kept;
}

function argumentLines(all: Call['arguments'], described: Map<string, string>): string[] {
  const group = (title: string, some: Call['arguments']): string[] =>
    some.length > 0
      ? [title, ...indent(some.map(({ name }) => `:${escapeRst(name)}: ${described.get(name) || 'TODO.'}`))]
      : [];
  const groups = joinBlocks([
    group(
      'Required arguments:',
      all.filter(({ isOptional }) => !isOptional),
    ),
    group(
      'Optional arguments:',
      all.filter(({ isOptional }) => isOptional),
    ),
  ]);
  return groups.length > 0 ? ['ARGUMENTS:', ...indent(groups)] : [];
}

/** The text of a comment, in the style guide's order. `forms` are a macro's signatures. */
export function docLines({ body }: Declared, forms: string[], call: Call | null): string[] {
  const described = new Map<string, string>();
  const blocks = takeArguments(body, new Set(call?.arguments.map((each) => each.name)), described);
  const summary = blocks.find((node) => node.type === 'paragraph');
  const others = blocks.filter((node) => node !== summary);
  const returns = described.get(RETURNS);
  return joinBlocks([
    summary ? paragraphRst(summary.children) : ['Not described yet.'],
    blocksRst(others.filter(({ type }) => type !== 'docSection')),
    forms.length > 0 ? ['USAGE::', '', ...literalRst(forms.map((form) => `> ${form}`).join('\n'))] : [],
    argumentLines(call?.arguments ?? [], described),
    returns ? [`:returns: ${returns}`] : [],
    blocksRst(others.filter(({ type }) => type === 'docSection')),
  ]);
}
