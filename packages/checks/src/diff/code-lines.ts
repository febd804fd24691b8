// Code without its layout and its comments, so that two versions of it can be compared.
import { type ParsedFile, type Syntax, type Token, visit } from '#parser';
import { addTo } from '#queries';
import type { SpecObject } from '#semantics';

/** A line that holds code. */
export interface CodeLine {
  line: number;
  text: string;
  /** Equal for two lines that differ only in white space and comments. */
  key: string;
}

export interface UnitCode {
  lines: CodeLine[];
  /** Equal for two units that differ only in white space, comments and their own names. */
  key: string;
}

/** The separators and markers in a key. They cannot occur as tokens. */
const BETWEEN = '\0';
const WORD_END = ' ';
const STATEMENT_END = '\t';
const OWN_NAME = '\n';

/** These put their words into one expression, so it does not matter where white space divides them. */
const JOINS_WORDS = /^(?:p|[ef]?printf|t?(?:ty_)?fmt)$/;
const ENDS_WITH_LINE = new Set<Syntax.Node['type']>([
  'command',
  'expressionStatement',
  'print',
  'jump',
  'delete',
  'declaration',
]);

/** The offsets after which white space matters: the ends of statements, and those of a command's words. */
function findDividers({ tree, code: { text } }: ParsedFile): Map<number, string> {
  const dividers = new Map<number, string>();
  visit(tree, {
    enter(node) {
      if (ENDS_WITH_LINE.has(node.type)) dividers.set(node.end, STATEMENT_END);
      if (node.type !== 'command' || JOINS_WORDS.test(node.name.text)) return;
      for (const [index, { end }] of node.words.entries()) {
        const next = node.words[index + 1];
        if (next && text[end - 1] !== ',' && text[next.start] !== ',') dividers.set(end, WORD_END);
      }
    },
  });
  return dividers;
}

function toCode(parsed: ParsedFile, tokens: Token[], dividers: Map<number, string>, name?: string): UnitCode {
  const { starts } = parsed.lines;
  const lines: CodeLine[] = [];
  const keys: string[] = [];
  for (const { type, text, start, end } of tokens) {
    const key = (type === 'name' && text === name ? OWN_NAME : text) + (dividers.get(end) ?? '');
    keys.push(key);
    const first = parsed.lines.lineAt(start);
    for (const [index, part] of (type === 'string' ? key.split('\n') : [key]).entries()) {
      const line = first + index;
      const last = lines.at(-1);
      if (last?.line === line) last.key += BETWEEN + part;
      else lines.push({ line, text: parsed.code.text.slice(starts[line - 1], starts[line]).trimEnd(), key: part });
    }
  }
  return { lines, key: keys.join(BETWEEN) };
}

/** The code of each of `macros`, which are in order and do not nest, and under null all the other code of the file. */
export function readCode(parsed: ParsedFile, macros: SpecObject[]): Map<SpecObject | null, UnitCode> {
  const tokens = new Map<SpecObject | null, Token[]>();
  let index = 0;
  let previous: SpecObject | null = null;
  for (const token of parsed.code.tokens) {
    if (token.type === 'newline' || token.text === '') continue;
    while (token.start >= (macros[index]?.end ?? Infinity)) index++;
    const next = macros[index];
    const holder = next && token.start >= next.start ? next : null;
    // A semicolon after a definition is ignored, since it is added and removed with the definition.
    if (holder || !previous || token.text !== ';') addTo(tokens, holder, token);
    previous = holder;
  }
  const dividers = findDividers(parsed);
  return new Map([...tokens].map(([macro, own]) => [macro, toCode(parsed, own, dividers, macro?.name)]));
}
