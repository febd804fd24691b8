import { bodyOf, indexFrom, type ParsedObject, type Syntax, visit } from '#parser';
import { calledName, isCallOf, isSentence, toCalls } from './calls.js';
import { type PrintedLine, printedLines } from './printed-text.js';

export const LABEL_WORD = /usage|syntax|synopsis|\buse ?:/i;
const SEPARATOR = ' {0,8}(?::+|[-=]{1,3}>|-{1,2}(?= )|=)';
/** `Usage:`, `usage is`, `Usage of name ->`; or, first on its line, the bare word. */
const LABEL = new RegExp(
  `\\b(?:usage|syntax|synopsis)(?:(?: (?:of|for) \\S{1,60}?)?(?: is)?${SEPARATOR}| (?:is|should be)\\b)|^\\W{0,8}(?:usage\\b|use ?:)`,
  'i',
);
const EXAMPLE = /\b(?:e\.?g|ex|exa?e?mples?)\b/i;
const MAX_MESSAGES = 8;

export interface UsageMessage {
  /** The lines from the first call on, without the label. */
  lines: PrintedLine[];
  /** Without a label it is only a guess that the message shows a call. */
  isLabelled: boolean;
  /** The string in which it was found. */
  string: Syntax.StringLiteral;
}

const STATEMENTS = new Set<Syntax.Node['type']>(['print', 'command', 'expressionStatement', 'jump', 'declaration']);

/** The offset of a call with placeholders. Introductory words in any language may precede it. */
function callStart(text: string, name: string): number {
  const start = ` ${text} `.lastIndexOf(` ${name} `);
  if (start < 0 || EXAMPLE.test(text.slice(0, start))) return -1;
  return text.slice(0, start).trim() === '' || /^ *[[<]/.test(text.slice(start + name.length)) ? start : -1;
}

function toMessage(printed: PrintedLine[], name: string, isGuarded: boolean): Omit<UsageMessage, 'string'> | null {
  const lines = printed.map((line) => ({ ...line, text: line.text.replace(/(?<!\\)\\*\$0/g, () => name) }));
  const from = (index: number, rewrite: (line: PrintedLine) => string): PrintedLine[] =>
    lines.slice(index).map((line, at) => (at === 0 ? { ...line, text: rewrite(line) } : line));
  for (const [index, { text, isComputed }] of lines.entries()) {
    const label = LABEL.exec(text);
    if (!label) continue;
    const call = text.slice(label.index + label[0].length);
    // A run-time value where the name belongs is assumed to be a variable that holds the name.
    const named = isComputed && !call.includes(name) ? call.replace(/^\s*<\w+>/, () => name) : call;
    return { lines: from(index, () => named), isLabelled: true };
  }
  const index = lines.findIndex(({ text }) => (isGuarded || LABEL_WORD.test(text)) && callStart(text, name) >= 0);
  return index < 0 ? null : { lines: from(index, ({ text }) => text.slice(callStart(text, name))), isLabelled: false };
}

/** The messages that a macro prints and that may show how to call it. Those of nested definitions are left out. */
export function findMessages(macro: ParsedObject): UsageMessage[] {
  const { name } = macro;
  const body = bodyOf(macro);
  const messages: UsageMessage[] = [];
  if (body?.type !== 'body') return messages;
  let tries = 0;
  // The `if`s around the node, innermost last.
  const ifs: { node: Syntax.If; testsCount: boolean }[] = [];
  visit(body, {
    enter(node, ancestors) {
      if (tries >= MAX_MESSAGES || (node.type === 'body' && node !== body)) return 'skip';
      if (node.type === 'if') ifs.push({ node, testsCount: false });
      const guard = ifs.at(-1);
      if (guard && node.type === 'argument' && node.text.endsWith('#'))
        guard.testsCount ||= node.end <= (guard.node.test?.end ?? 0);
      if (node.type !== 'string') return undefined;
      const isGuarded = (node.text.includes(name) || node.text.includes('$0')) && guard?.testsCount === true;
      if (!isGuarded && !LABEL_WORD.test(node.text)) return undefined;
      const list = ancestors[ancestors.findLastIndex(({ type }) => STATEMENTS.has(type)) - 1];
      const siblings = list && 'statements' in list ? list.statements : [];
      const following = siblings.slice(indexFrom(siblings, node.end));
      const message = toMessage(printedLines(node, ancestors, following), name, isGuarded);
      if (message) messages.push({ ...message, string: node });
      tries++;
      return undefined;
    },
    leave(node) {
      if (node.type === 'if') ifs.pop();
    },
  });
  return messages;
}

/** How many arguments a call in a message shows. */
export function shownArguments(call: string): number {
  return call.replace(/<[^<>]*>|"[^"]*"|\([^()]*\)/g, 'x').split(' ').length - 1;
}

/** The calls of `name` in a message. `count` is the number of arguments that the macro reads. */
export function callsIn({ lines, isLabelled }: UsageMessage, name: string, count: number): string[] {
  const examples = lines.findIndex(({ text }, at) => at > 0 && EXAMPLE.test(text.trimStart().slice(0, 9)));
  const texts = lines.slice(0, examples < 0 ? undefined : examples).map(({ text }) => text);
  const calls = toCalls(texts.join('\n'), name).filter((call) => call && !call.includes('%s'));
  const own = calls.filter((call) => isCallOf(call, name));
  if (!isLabelled)
    return own.filter(
      (call) => call !== name && !/[%$:!]/.test(call) && (/[[<]/.test(call) || shownArguments(call) === count),
    );
  const [first] = calls;
  if (own.length > 0 || !first || isSentence(first)) return own;
  if (/^[[<]/.test(first)) return [`${name} ${first}`];
  // The message may show another name, after copying or renaming. It is trusted if its number of arguments is right.
  const other = calledName(first) ?? '';
  const fits = other.toLowerCase() === name.toLowerCase() || (count > 0 && shownArguments(first) === count);
  return other && fits && first.startsWith(other) ? [name + first.slice(other.length)] : [];
}

/** The calls in the `Usage:` messages that a macro prints, or in a message that contains little more than a call. */
export function printedUsage(macro: ParsedObject, count: number): string[] {
  const labelled = new Set<string>();
  let unlabelled: string[] = [];
  for (const message of findMessages(macro)) {
    const calls = callsIn(message, macro.name, count);
    if (message.isLabelled) for (const call of calls) labelled.add(call);
    else if (unlabelled.length === 0) unlabelled = calls;
  }
  return labelled.size > 0 ? [...labelled] : unlabelled;
}
