import { BUILTINS, type Conversion } from '#language';
import { type Range, type Syntax, someNode, stringValue } from '#parser';
import { macroNamed, shorten } from '#semantics';
import { type CodeFinding, type CodeInput, defineCodeRule } from './code-rule.js';
import { type FormatUse, findFormatUses, formatOf } from './format-uses.js';

function valuesTaken(conversions: Conversion[]): number {
  return conversions.reduce((sum, { takes }) => sum + takes, 0);
}

function mark({ start, end }: Range, message: string): CodeFinding {
  return { start, end, message };
}

function counts({ format, values }: FormatUse): string {
  const taken = valuesTaken(format.conversions);
  return `The format takes ${taken || 'no'} value${taken === 1 ? '' : 's'} but gets ${values.length || 'none'}`;
}

/** Whether a value contains a macro or an argument that may expand to several values with commas between them. */
function mayBeSeveral({ project }: CodeInput, value: Syntax.Expression, isFormatWhole: boolean): boolean {
  const expands = (node: Syntax.Node): boolean => {
    if (node.type === 'argument') return !isFormatWhole || /[*@]$/.test(node.text);
    const name = node.type === 'call' ? node.callee : node;
    return name.type === 'name' && macroNamed(project, name.text)?.isFunction === false;
  };
  return someNode(value, expands, ({ type }) => type === 'call' || type === 'group' || type === 'subscript');
}

function tooFewValues(use: FormatUse): CodeFinding {
  const { format, values } = use;
  const percent = format.conversions.find(({ text }) => /^% |[^cdeEfFgGiosuxX]$/.test(text));
  if (percent) {
    return mark(format, `${counts(use)}, since "${percent.text}" asks for one. For a percent sign, write %%.`);
  }
  const isJoined = !format.isWhole || values.some(({ type }) => type === 'concatenation');
  const advice = isJoined ? 'Look for a missing comma' : 'Add what is missing';
  const last = `${format.conversions.length > 1 ? 'last ' : ''}${format.conversions.at(-1)?.text}`;
  return mark(format, `${counts(use)}, so its ${last} has nothing to print. ${advice}, or shorten the format.`);
}

function tooManyValues({ code }: CodeInput, use: FormatUse, surplus: Syntax.Expression[]): CodeFinding {
  const range = { start: surplus[0]?.start ?? use.node.start, end: surplus.at(-1)?.end ?? use.node.end };
  const [verb, each, them] = surplus.length === 1 ? ['is', 'it', 'it'] : ['are', 'each', 'them'];
  const isPartOfWord = use.node.type === 'command' && surplus.length < use.values.length;
  const lost = isPartOfWord ? 'the rest' : shorten(code.sourceOf(range));
  const message = `${counts(use)}, so ${lost} ${verb} left out. Add a %g or a %s for ${each}, or remove ${them}.`;
  return mark(range, message);
}

function isText(value: Syntax.Expression): boolean {
  if (value.type === 'call') return BUILTINS.get(value.callee.text)?.returnsText === true;
  return value.type === 'string' && /^[^\d$]+$/.test(stringValue(value.text));
}

function textAsNumber({ code }: CodeInput, { format, values }: FormatUse): CodeFinding | null {
  let taken = 0;
  for (const { text, takes } of format.conversions) {
    taken += takes;
    const value = values[taken - 1];
    if (!value || !/[deEfFgGiouxX]$/.test(text) || !isText(value)) continue;
    const message = `${text} prints a number, but gets the text ${shorten(code.sourceOf(value))}. Write %s, or check the order of the values.`;
    return mark(value, message);
  }
  return null;
}

/** An `fprintf` whose first argument is plainly its format, or a `printf` whose second is. */
function misplacedFormat({ code }: CodeInput, { node, format, values }: FormatUse): CodeFinding | null {
  if (node.type !== 'call' || format.conversions.length > 0) return null;
  const takenBy = (given?: Syntax.Expression): number =>
    given?.type === 'string' ? valuesTaken(formatOf(code, given)?.conversions ?? []) : 0;
  const [first, second] = node.arguments;
  if (node.callee.text === 'fprintf' && first && takenBy(first) > 0) {
    return mark(first, 'fprintf takes this format for the name of a file. Name the file first, or use printf.');
  }
  const isShifted = node.callee.text === 'printf' && values.length > 1 && takenBy(second) === values.length - 1;
  if (!isShifted || first?.type !== 'name') return null;
  return mark(first, `printf takes ${shorten(first.text)} for its format. To write to a file, use fprintf.`);
}

/** Finds a format in a `print`. Help text is skipped, since it may show a format or a pattern for file names. */
function formatInPrint({ code }: CodeInput, { format }: FormatUse): CodeFinding | null {
  const source = code.sourceOf(format);
  const conversion = format.conversions.find(({ text }) => /^%[-\d.]*[dfgs]$/.test(text));
  const isHelp =
    /format|template|pattern|printf|usage|example|default|e\.g\.|\w%|%[-\d.]{0,12}[a-z](?:[\w%]|\.\w)/i.test(source);
  if (!conversion || isHelp) return null;
  return mark(
    format,
    `print fills in no format, and shows "${conversion.text}" as it is. Use printf, and give it the value.`,
  );
}

function unreadWords({ node }: FormatUse): CodeFinding | null {
  const [, , third] = node.type === 'command' ? node.words : [];
  const message =
    'Only one word after the format is read, so this is left out. Put all the values in one pair of quotes, with commas between them.';
  return third ? mark({ start: third.start, end: node.end }, message) : null;
}

function wrongValues(input: CodeInput, use: FormatUse): CodeFinding | null {
  const { node, format, values } = use;
  const given = node.type === 'call' ? node.arguments : values;
  if (given.some((value) => mayBeSeveral(input, value, format.isWhole))) return null;
  const taken = valuesTaken(format.conversions);
  if (values.length < taken) return tooFewValues(use);
  if (!format.isWhole) return null;
  return values.length > taken ? tooManyValues(input, use, values.slice(taken)) : textAsNumber(input, use);
}

function findError(input: CodeInput, use: FormatUse): CodeFinding | null {
  if (use.node.type === 'print') return formatInPrint(input, use);
  return misplacedFormat(input, use) ?? unreadWords(use) ?? wrongValues(input, use);
}

export const formatArguments = defineCodeRule({
  id: 'format-arguments',
  meaning: 'The format of a printf and its arguments disagree.',
  find: (input) => findFormatUses(input).flatMap((use) => findError(input, use) ?? []),
});
