import { bodyOf, type ParsedObject, type Syntax } from '#parser';
import { type ArgumentHolder, type ArgumentRead, eachArgumentRead, type FileCode, shorten } from '#semantics';
import { type CodeFinding, defineCodeRule } from './code-rule.js';

/** How many escapes a `$` needs to get past the plain macros and chains around a definition. */
function escapesNeeded({ owner }: ParsedObject): number {
  return owner ? escapesNeeded(owner) + Number(!owner.params) : 0;
}

/** Inside other text, a `$1` may be meant for a shell, for awk or for an instrument. */
function isMeantAsArgument({ type, text }: ArgumentHolder, { position }: ArgumentRead): boolean {
  if (type !== 'string') return true;
  const head = text.slice(0, 40);
  return position === 0 ? /usage/i.test(head) : /^\\*["'][\\$]+(?:\d+|[*@#])\\*["']$/.test(head);
}

function spell({ position }: ArgumentRead): string {
  return `$${position === 'count' ? '#' : position === 'all' ? '*' : position}`;
}

function remedyFor({ position }: ArgumentRead, params: string[]): string {
  if (position === 'count') return 'Use argc for the number of arguments';
  if (position === 0) return "Use arg0 for the function's name";
  const param = position === 'all' ? undefined : params[position - 1];
  return param ? `Use the parameter ${shorten(param)}` : 'Name its parameters between the parentheses';
}

/** Only the first read in a function is reported, since all have the same cause. */
function findFirstRead(code: FileCode, macro: ParsedObject, params: string[]): CodeFinding[] {
  const body = bodyOf(macro);
  const escapes = escapesNeeded(macro);
  const isOtherCode = (above: Syntax.Node): boolean => above.type === 'body' && above !== body;
  const found: CodeFinding[] = [];
  if (body?.type !== 'body') return found;
  eachArgumentRead(code.parsed, macro, (read, node, ancestors) => {
    if (found.length > 0 || read.depth < escapes || !isMeantAsArgument(node, read) || ancestors.some(isOtherCode))
      return;
    const message = `${shorten(macro.name)}() is a macro function, so SPEC fills in nothing for ${spell(read)}. ${remedyFor(read, params)}, or define it without parentheses.`;
    found.push({ start: node.start, end: node.end, message });
  });
  return found;
}

export const macroArgumentInFunction = defineCodeRule({
  id: 'macro-argument-in-function',
  meaning: 'A macro function reads $1 or $#, which only a plain macro has.',
  find: ({ code }) =>
    code.parsed.objects.flatMap((macro) => (macro.params ? findFirstRead(code, macro, macro.params) : [])),
});
