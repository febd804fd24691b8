import type { PhrasingContent, RootContent } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import type { Argument, Call } from '../arguments.js';
import type { Declared } from './declared.js';
import { blocksRst, escaped, indented, inlineRst, literalRst, paragraphRst, spaced } from './rst.js';

const LEAD = /^[[<]*(\w+)[>\]]*/;

/** The rows of a table, or the items of a list, as the cells or words of each. */
function entriesOf(node: RootContent): { name: string; words: string; type: string }[] | null {
  const entry = (lead: string, words: PhrasingContent[], type = ''): { name: string; words: string; type: string } => ({
    name: LEAD.exec(lead)?.[1] ?? '',
    words: inlineRst(words),
    type,
  });
  if (node.type === 'table') {
    return node.children.slice(1).map(({ children: cells }) => {
      const middle = cells.slice(1, -1).map((cell) => inlineRst(cell.children));
      return entry(textOf(cells[0]), cells.at(-1)?.children ?? [], middle.filter(Boolean).join(', '));
    });
  }
  if (node.type !== 'list' || node.children.some(({ children }) => children.length !== 1)) return null;
  return node.children.map(({ children: [first] }) => {
    const { name, words } = entry(textOf(first), first?.type === 'paragraph' ? first.children : []);
    return { name, type: '', words: words.replace(/^[^\s:]+(?:\\ )?\s*(?:[:–—]|--?)?\s*/, '') };
  });
}

/** Takes the lists and tables that describe the arguments out of a body. */
function takeArguments(body: RootContent[], names: Set<string>, found: Map<string, string>): RootContent[] {
  const kept: RootContent[] = [];
  for (const node of body) {
    if (node.type === 'docSection') {
      const children = takeArguments(node.children, names, found);
      if (children.length > 0 && !/^usage$/i.test(node.label)) kept.push(Object.assign({ ...node }, { children }));
      continue;
    }
    const entries = entriesOf(node);
    const isKnown = ({ name }: { name: string }): boolean => names.has(name) || name === 'Returns';
    if (!entries?.length || !entries.every(isKnown)) {
      kept.push(node);
      continue;
    }
    for (const { name, words, type } of entries)
      found.set(name, type ? `${words.replace(/\.$/, '')} [${type}].` : words);
    if (/^(?:arguments|parameters):?$/i.test(textOf(kept.at(-1)))) kept.pop();
  }
  return kept;
}

function argumentLines(all: Argument[], described: Map<string, string>): string[] {
  const group = (title: string, some: Argument[]): string[] =>
    some.length > 0
      ? [title, ...indented(some.map(({ name }) => `:${escaped(name)}: ${described.get(name) || 'TODO.'}`))]
      : [];
  const groups = spaced([
    group(
      'Required arguments:',
      all.filter(({ isOptional }) => !isOptional),
    ),
    group(
      'Optional arguments:',
      all.filter(({ isOptional }) => isOptional),
    ),
  ]);
  return groups.length > 0 ? ['ARGUMENTS:', ...indented(groups)] : [];
}

/** The text of a comment, in the style guide's order. `forms` are a macro's signatures. */
export function docLines({ body }: Declared, forms: string[], call: Call | null): string[] {
  const described = new Map<string, string>();
  const blocks = takeArguments(body, new Set(call?.arguments.map((each) => each.name)), described);
  const summary = blocks.find((node) => node.type === 'paragraph');
  const others = blocks.filter((node) => node !== summary);
  const returns = described.get('Returns');
  return spaced([
    summary ? paragraphRst(summary.children) : ['Not described yet.'],
    blocksRst(others.filter(({ type }) => type !== 'docSection')),
    forms.length > 0 ? ['USAGE::', '', ...literalRst(forms.map((form) => `> ${form}`).join('\n'))] : [],
    argumentLines(call?.arguments ?? [], described),
    returns ? [`:returns: ${returns}`] : [],
    blocksRst(others.filter(({ type }) => type === 'docSection')),
  ]);
}
