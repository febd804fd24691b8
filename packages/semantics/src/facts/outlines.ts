// The parts of a macro's body that its one-line description can quote.
import { BUILTINS } from '#language';
import { bodyOf, fillFormat, type Syntax, type TextResolver, textOf, visit } from '#parser';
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

/** Whether the node prints on the terminal, and is not an error message. */
function isPrint(node: Syntax.Node): boolean {
  if (node.type === 'call') return node.callee.text === 'printf' && node.arguments.length > 0;
  if (node.type !== 'print' && node.type !== 'command') return false;
  const given = node.type === 'print' ? node.arguments : node.words;
  return given.length > 0 && (BUILTINS.get(node.name.text)?.prints === 'text' || node.name.text === 'comment');
}

const ELLIPSES: TextResolver<null> = {
  resolve: (node) =>
    /^(?:print|command|call)$/.test(node.type) || node.end - node.start <= MAX_MESSAGE ? null : [null],
  unknown: () => [null],
  unformatted: () => [null],
};

/** The text that the node prints, with `…` for each value and macro argument. */
function printedText(node: Syntax.Node): string {
  // The values of a `comment` are inside its second word, which is not parsed.
  const [format] = node.type === 'command' && node.name.text === 'comment' ? node.words : [];
  const parts = format ? fillFormat(textOf(format, ELLIPSES), [], ELLIPSES) : textOf(node, ELLIPSES);
  return parts.map((part) => part?.replace(MACRO_ARGUMENT, '…') ?? '…').join('');
}

/** The printed text without rulers. Null if it has no words, or is a usage, an error or a control line of the data file. */
function toMessage(node: Syntax.Node): string | null {
  const text = oneLine(printedText(node).replace(TERMINAL_CODE, ''))
    .replace(/([-=*#_~>!<])\1{2,}|\.{4,}/g, ' ')
    .replace(/…(?:\s*…)+/g, '…');
  const message = oneLine(text).replace(/^[-=*#>\s]+|[-=*#:\s]+$/g, '');
  return /\p{L}{3}/u.test(message) && !/^(?:usage|syntax)\b|error/i.test(message) && !/^#[A-Z@]/.test(text)
    ? shorten(message)
    : null;
}

/** A message before an early exit, or in the last `else` of several, reports an error and not the macro's work. */
function reportsError(ancestors: readonly Syntax.Node[]): boolean {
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
      if (!isPrint(node)) return undefined;
      prints++;
      if (certain) return undefined;
      if (!ancestors.some(({ type }) => type === 'if' || type === 'while')) certain = toMessage(node);
      else if (!possible && !reportsError(ancestors)) possible = toMessage(node);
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
