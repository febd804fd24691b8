// The text that a run of statements prints, or gathers in a variable, as far as it is known from its strings.
import { BUILTINS } from '#language';
import { type Syntax, stringValue, textOf } from '#parser';
import { nameOf } from './holders.js';

export interface PrintedLine {
  /** A value that is only known at run time is shown as `<name>`. */
  text: string;
  /** It holds such a value. */
  isComputed: boolean;
}

/** Text, or the name of a value that is only known at run time. */
type Part = string | { computed: string };

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is removed
const CONTROLS = /\x1b\[[\d;]{0,20}m|[\0-\b\v-\x1f\x7f-\x9f]/g;
/** SPEC's own escapes for bold and the like, such as `\[md]`. */
const TERMINAL_CODE = /\\\[[a-z]{2}\]/g;
const MAX_STATEMENTS = 40;
const MAX_NODES = 400;
const MAX_DEPTH = 4;
const MAX_LENGTH = 4000;

function partsOf(root: Syntax.Node): Part[] {
  let nodes = 0;
  return textOf<{ computed: string }>(root, {
    resolve(node) {
      if (++nodes > MAX_NODES) return [];
      if (node.type === 'string') return [stringValue(node.text.slice(0, MAX_LENGTH).replace(TERMINAL_CODE, ''))];
      return node.type === 'argument' ? [node.text] : null;
    },
    unknown: (node) => [{ computed: node.type === 'call' ? node.callee.text : (nameOf(node) ?? 'value') }],
    unformatted: (conversion, value) => value?.text ?? [conversion.text],
  });
}

/** What a statement adds to a message: a line of its own, as `print` does, or text in the same line. */
function addedBy(statement: Syntax.Statement): Part[] | null {
  if (statement.type === 'print' || statement.type === 'command') {
    return isPrinting(statement) ? [...partsOf(statement), '\n'] : null;
  }
  const expression = statement.type === 'expressionStatement' ? statement.expression : null;
  if (expression?.type === 'call') {
    if (expression.callee.text === 'tty_cntl') return [];
    return expression.callee.text.endsWith('printf') ? partsOf(expression) : null;
  }
  if (expression?.type !== 'assignment') return null;
  const { operator, target, value } = expression;
  const first = value.type === 'concatenation' ? value.parts[0] : undefined;
  if (operator === '+=') return partsOf(value);
  return target.type === 'name' && first?.type === 'name' && first.text === target.text
    ? partsOf(value).slice(1)
    : null;
}

/** Whether a statement does nothing but print. */
export function isPrinting(statement: Syntax.Node): boolean {
  const node = statement.type === 'expressionStatement' ? statement.expression : statement;
  const isCall = node.type === 'call' && node !== statement;
  const name = isCall ? node.callee : node.type === 'print' || node.type === 'command' ? node.name : null;
  const builtin = name && BUILTINS.get(name.text);
  return !!builtin?.prints && builtin.prints !== 'comment' && isCall === (builtin.kind === 'function');
}

/** The text of the largest text-building expression that contains the string. */
function textAround(string: Syntax.StringLiteral, ancestors: readonly Syntax.Node[]): Part[] {
  let whole: Syntax.Node = string;
  for (const above of ancestors.slice(-MAX_DEPTH).reverse()) {
    const isFormat = above.type === 'call' && above.callee.text.endsWith('printf');
    if (!isFormat && !/^(?:group|concatenation|word|sequence|print|command)$/.test(above.type)) break;
    whole = above;
  }
  const parts = partsOf(whole);
  const text = parts.some((part) => typeof part === 'string') ? parts : partsOf(string);
  return whole.type === 'print' || whole.type === 'command' ? [...text, '\n'] : text;
}

function toLines(parts: Part[]): PrintedLine[] {
  let line: PrintedLine = { text: '', isComputed: false };
  const lines = [line];
  let room = MAX_LENGTH;
  for (const [at, part] of parts.entries()) {
    if (room <= 0) break;
    if (typeof part !== 'string') {
      const isBracketed = String(parts[at - 1]).endsWith('<');
      const name = part.computed.slice(0, 80);
      line.text += isBracketed ? name : `<${name}>`;
      line.isComputed = true;
      room -= name.length;
      continue;
    }
    for (const [index, text] of part.slice(0, room).replace(CONTROLS, '').split('\n').entries()) {
      if (index > 0) {
        line = { text: '', isComputed: false };
        lines.push(line);
      }
      line.text += text;
    }
    room -= part.length;
  }
  return lines;
}

/** The lines printed by the statement with this string and by those after it, up to the first that does not print. */
export function printedLines(
  string: Syntax.StringLiteral,
  ancestors: readonly Syntax.Node[],
  following: Syntax.Statement[],
): PrintedLine[] {
  let parts = textAround(string, ancestors);
  for (const statement of following.slice(0, MAX_STATEMENTS)) {
    const added = addedBy(statement);
    // Printing a variable alone shows the message that was gathered in it.
    if (!added || (added.length <= 2 && typeof added[0] === 'object')) break;
    // In SPEC a `print` continues an unfinished line. Here it starts a new one, as a usage or its help usually does.
    const isOpen = added.at(-1) === '\n' && !String(parts.findLast((part) => part !== '')).endsWith('\n');
    parts = parts.concat(isOpen ? ['\n'] : [], added);
  }
  return toLines(parts);
}
