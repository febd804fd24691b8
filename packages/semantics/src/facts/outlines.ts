// What a line about a macro can quote from its body.

import { readPrintfFormat } from '#language';
import { bodyOf, type Syntax, stringValue, visit } from '#parser';
import type { SpecObject } from '../model/types.js';
import { oneLine, shorten } from '../shorten.js';
import type { FileCode } from './code/file-code.js';
import { onOneLine, workOf } from './code/one-line.js';

export interface BodyDigest {
  /** How many statements it has, without declarations of locals. Null if its code is computed at run time. */
  size: number | null;
  /** All of them on one line, if they fit; or the expression that computes them. */
  short: string | null;
  /** What it returns, if that is always one short expression. */
  returns: string | null;
  /** The first message that it prints, preferring one that stands under no condition. `…` stands for each value. */
  message: { text: string; isCertain: boolean } | null;
  /** How many statements print something. */
  prints: number;
  /** Whether it holds an `if`. */
  hasCondition: boolean;
}

const MAX_QUOTE = 120;
const MAX_RETURNED = 72;
const MAX_MESSAGE = 400;
const MACRO_ARGUMENT = /\$[\d*#]/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: it is the terminal's escape that is removed
const TERMINAL_CODE = /\x1b\[[\d;]*[A-Za-z]/g;

function statementsOf({ statements }: Syntax.Body | Syntax.Block): Syntax.Statement[] {
  const [only] = statements;
  if (only?.type === 'block' && statements.length === 1) return statementsOf(only);
  return workOf(statements);
}

/** The expressions that a statement prints on the terminal. */
function printedBy(node: Syntax.Node): Syntax.Node[] {
  if (node.type === 'print') return node.name.text === 'print' ? node.arguments : [];
  if (node.type === 'call') return node.callee.text === 'printf' ? node.arguments.slice(0, 1) : [];
  if (node.type !== 'command' || (node.name.text !== 'p' && node.name.text !== 'comment')) return [];
  const words = node.words.flatMap(({ parts }) => parts);
  return node.name.text === 'p' ? words : words.slice(0, 1);
}

function textOf(node: Syntax.Node): string {
  if (node.end - node.start > MAX_MESSAGE) return '…';
  if (node.type === 'concatenation') return node.parts.map(textOf).join('');
  if (node.type === 'group' && node.expression) return textOf(node.expression);
  if (node.type === 'call' && node.callee.text === 'sprintf' && node.arguments[0]) return textOf(node.arguments[0]);
  if (node.type !== 'string') return '…';
  const pieces = readPrintfFormat(stringValue(node.text));
  return pieces.map((piece) => (typeof piece === 'string' ? piece.replace(MACRO_ARGUMENT, '…') : '…')).join('');
}

/** Without rulers. Null unless it has words, or if it is a usage message, an error or a control line of the data file. */
function toMessage(parts: Syntax.Node[]): string | null {
  const text = oneLine(parts.slice(0, 16).map(textOf).join(' ').replace(TERMINAL_CODE, ''))
    .replace(/([-=*#_~>!<])\1{2,}|\.{4,}/g, ' ')
    .replace(/…(?:\s*…)+/g, '…');
  const message = oneLine(text).replace(/^[-=*#>\s]+|[-=*#:\s]+$/g, '');
  return /\p{L}{3}/u.test(message) && !/^(?:usage|syntax)\b|error/i.test(message) && !/^#[A-Z@]/.test(text)
    ? shorten(message)
    : null;
}

/** A message before an early exit, or in the last `else` of several, tells of a fault and not of the macro's work. */
function tellsOfFault(ancestors: readonly Syntax.Node[]): boolean {
  const [outer, choice, arm] = ancestors
    .slice(0, ancestors.findLastIndex(({ type }) => type === 'block') + 1)
    .slice(-3);
  if (arm?.type !== 'block') return false;
  const isLastResort =
    outer?.type === 'if' && outer.alternate === choice && choice?.type === 'if' && choice.alternate === arm;
  return isLastResort || (choice?.type === 'if' && arm.statements.at(-1)?.type === 'jump');
}

function readOutline(code: FileCode, body: Syntax.Body): BodyDigest {
  const returned: Syntax.Node[] = [];
  let [certain, possible]: (string | null)[] = [];
  let hasCondition = false;
  let prints = 0;
  visit(body, {
    enter(node, ancestors) {
      if (node.type === 'body' && node !== body) return 'skip';
      hasCondition ||= node.type === 'if';
      if (node.type === 'jump' && node.value) returned.push(node.value);
      const printed = printedBy(node);
      prints += Number(printed.length > 0);
      if (printed.length === 0 || certain) return undefined;
      if (!ancestors.some(({ type }) => type === 'if' || type === 'while')) certain = toMessage(printed);
      else if (!possible && !tellsOfFault(ancestors)) possible = toMessage(printed);
      return undefined;
    },
  });
  const statements = statementsOf(body);
  const text = certain ?? possible;
  return {
    size: statements.length,
    short: onOneLine(code, statements, MAX_QUOTE),
    returns: returned.length === 1 ? onOneLine(code, returned, MAX_RETURNED) : null,
    prints,
    message: text ? { text, isCertain: text === certain } : null,
    hasCondition,
  };
}

export function readOutlines(code: FileCode): Map<SpecObject, BodyDigest> {
  const outlines = new Map<SpecObject, BodyDigest>();
  for (const [macro, object] of code.objects) {
    const body = bodyOf(macro);
    if (body?.type === 'body') outlines.set(object, readOutline(code, body));
    else if (body)
      outlines.set(object, {
        size: null,
        short: shorten(code.sourceOf(body)),
        returns: null,
        message: null,
        prints: 0,
        hasCondition: false,
      });
  }
  return outlines;
}
