// The places where code gives a format and its values: `printf` and similar functions, `comment`, `qcomment` and, by mistake, `print`.
import { BUILTINS, type Conversion, readPrintfFormat } from '#language';
import { parseStatements, type Range, type Syntax, stringValue } from '#parser';
import { type FileCode, macroNamed, wordBit } from '#semantics';
import type { CodeInput } from './code-rule.js';

export interface Format extends Range {
  /** The conversions in the literal parts of the format. */
  conversions: Conversion[];
  /** False where a variable or a macro's argument adds to it, and so may add conversions. */
  isWhole: boolean;
}

export interface FormatUse {
  node: Syntax.Call | Syntax.Command | Syntax.Print;
  format: Format;
  /** For a `comment`, every value has the range of the command's second word. */
  values: Syntax.Expression[];
}

function partsOf(node: Syntax.Expression): Syntax.Expression[] {
  if (node.type === 'group' && node.expression) return partsOf(node.expression);
  return node.type === 'concatenation' ? node.parts.flatMap(partsOf) : [node];
}

/** Reads the format in an expression. Returns null if a `?:` chooses the format, or a part of it. */
export function formatOf(code: FileCode, node: Syntax.Expression): Format | null {
  const parts = partsOf(node);
  if (parts.some(({ type }) => type === 'conditional')) return null;
  // Each part that is not a string is treated as a macro argument.
  const text = parts
    .map((part) => (part.type === 'string' || part.type === 'body' ? stringValue(code.sourceOf(part)) : '$1'))
    .join('');
  const conversions = readPrintfFormat(text).filter((piece) => typeof piece !== 'string');
  return { start: node.start, end: node.end, conversions, isWhole: !/\$[1-9*@]/.test(text) };
}

function readCall(code: FileCode, node: Syntax.Call): FormatUse | null {
  const builtin = BUILTINS.get(node.callee.text);
  const [given, ...values] =
    builtin?.kind === 'function' && builtin.formatAt ? node.arguments.slice(builtin.formatAt - 1) : [];
  const format = given && formatOf(code, given);
  return format ? { node, format, values } : null;
}

/** `comment` puts its second word, without the quotes, into a `printf`. Returns null if it is not a list of values. */
function valuesIn(code: FileCode, word: Syntax.Word): Syntax.Expression[] | null {
  const source = code.sourceOf(word);
  const [statement] = parseStatements(`f(${/^\\*["']/.test(source) ? stringValue(source) : source})`);
  if (statement?.type !== 'expressionStatement' || statement.expression.type !== 'call') return null;
  return statement.expression.arguments.map((value) => ({ ...value, start: word.start, end: word.end }));
}

function readComment({ code, project }: CodeInput, node: Syntax.Command): FormatUse | null {
  const [first, second] = node.words;
  const [string] = first?.parts ?? [];
  if (BUILTINS.get(node.name.text)?.prints !== 'comment' || string?.type !== 'string' || first?.parts.length !== 1)
    return null;
  const redefined = macroNamed(project, node.name.text);
  if (string.start !== first.start || (redefined && redefined.evaluates !== wordBit(2))) return null;
  const format = formatOf(code, string);
  const values = second ? valuesIn(code, second) : [];
  return format && values && { node, format, values };
}

function readPrint(code: FileCode, node: Syntax.Print): FormatUse | null {
  const [first] = node.arguments;
  const [text, ...values] =
    first?.type === 'group' && first.expression?.type === 'sequence' ? first.expression.items : node.arguments;
  const format = text && formatOf(code, text);
  return format?.conversions.length ? { node, format, values } : null;
}

function readUse(input: CodeInput, node: Syntax.Node): FormatUse | null {
  if (node.type === 'call') return readCall(input.code, node);
  if (node.type === 'print') return readPrint(input.code, node);
  return node.type === 'command' ? readComment(input, node) : null;
}

/** Leaves out what does not parse, and the code that a `sprintf` builds, whose formats are filled in twice. */
export function findFormatUses(input: CodeInput): FormatUse[] {
  const uses: FormatUse[] = [];
  // A stack of the pieces of code that a `sprintf` builds and that have not ended yet. The next one is on top.
  const built: Syntax.Node[] = [];
  for (const { node, ancestors } of input.code.calls) {
    while ((built.at(-1)?.end ?? Infinity) <= node.start) built.pop();
    if ((built.at(-1)?.start ?? Infinity) <= node.start) continue;
    if (node.type === 'call' && node.callee.text === 'sprintf' && node.arguments[0]) {
      for (const part of partsOf(node.arguments[0]).reverse()) if (part.type === 'body') built.push(part);
    }
    const use = readUse(input, node);
    if (use && ancestors.at(-1)?.type !== 'error' && use.values.every(({ type }) => type !== 'error')) uses.push(use);
  }
  return uses;
}
