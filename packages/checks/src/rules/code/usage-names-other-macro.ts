import {
  calledName,
  countArguments,
  findMessages,
  isSentence,
  LABEL_WORD,
  shownArguments,
  toCalls,
  type UsageMessage,
} from '#docs';
import { BUILTINS } from '#language';
import type { ParsedObject, Range } from '#parser';
import { eachArgumentRead, isDefinition, isMacro, nearNames, type Project, shorten } from '#semantics';
import { type CodeFinding, type CodeInput, defineCodeRule } from './code-rule.js';
import { nearCallers } from './near-callers.js';
import { calleeNames } from './relatives.js';

/** A macro that takes no arguments needs no usage message, so its message is help for another macro. */
function takesArguments({ code }: CodeInput, macro: ParsedObject): boolean {
  let takes = Boolean(macro.params?.length);
  eachArgumentRead(code.parsed, macro, () => {
    takes = true;
  });
  return takes;
}

function mentions({ lines }: UsageMessage, name: string): boolean {
  return lines.some(({ text }) => text.split(/\W+/).includes(name));
}

/** Whether two names begin or end alike, such as `oven_on` and `oven_off`, or `xscan` and `yscan`. */
function areAlike(one: string, other: string): boolean {
  const [a, b] = [one.toLowerCase(), other.toLowerCase()];
  return a.slice(0, 3) === b.slice(0, 3) || a.slice(-3) === b.slice(-3);
}

/** The name with which a message's call begins. Null if that may be a word of a sentence, or the first argument. */
function nameShown({ code, project }: CodeInput, macro: ParsedObject, { lines }: UsageMessage): string | null {
  const [call = ''] = toCalls(lines.map(({ text }) => text).join('\n'), macro.name);
  const shown = calledName(call);
  if (!shown || isSentence(call)) return null;
  const count = macro.params?.length ?? countArguments(code.parsed, macro).count;
  if (call.includes(`${shown}(`) || shown.toLowerCase() === macro.name.toLowerCase()) return shown;
  const isDefined = isMacro(project, shown) || BUILTINS.get(shown)?.kind === 'standard-macro';
  const signs = [
    isDefined,
    areAlike(shown, macro.name),
    shown.includes('_'),
    count > 0 && shownArguments(call) >= count,
  ];
  const mayBeArgument = shownArguments(call) + 1 === count;
  return signs.filter(Boolean).length >= (mayBeArgument ? 3 : 2) ? shown : null;
}

/** Whether a macro passes its work to a variant of its name, as `save` does to `save_tiff`. */
function isDispatcher(project: Project, name: string): boolean {
  return calleeNames(project, name).some((callee) => callee.startsWith(`${name}_`));
}

/** Whether one of the two macros is an alias, a wrapper or the inner part of the other, or is written to become one. */
function areRelated({ project }: CodeInput, name: string, other: string): boolean {
  if (name.replace(/^_+/, '') === other) return true;
  if (name.startsWith(`${other}_`) && isDispatcher(project, other)) return true;
  return nearCallers(project, name).has(other) || nearCallers(project, other).has(name);
}

/** The name in the message's string; or the whole string, where the name is printed after it. */
function rangeOf({ string }: UsageMessage, name: string): Range {
  const at = string.text.search(new RegExp(`(?<=\\W|\\\\[nt])${name}\\b`));
  return at < 0 ? string : { start: string.start + at, end: string.start + at + name.length };
}

function findInMacro(input: CodeInput, macro: ParsedObject): CodeFinding[] {
  if (!isDefinition(macro) || /\W|help|usage/i.test(macro.name)) return [];
  if (!macro.body || !LABEL_WORD.test(input.code.sourceOf(macro.body))) return [];
  const messages = findMessages(macro).filter(({ isLabelled }) => isLabelled);
  if (messages.length === 0 || messages.some((usage) => mentions(usage, macro.name))) return [];
  if (!takesArguments(input, macro)) return [];
  return messages.flatMap((usage) => {
    const other = nameShown(input, macro, usage);
    if (!other || areRelated(input, macro.name, other)) return [];
    const { start, end } = rangeOf(usage, other);
    // The message may be a misspelling of the name of an alias.
    const aliases = [...nearCallers(input.project, macro.name)].filter((name) => name.startsWith(other.slice(0, 3)));
    const [meant = macro.name] = nearNames(other, aliases);
    const message = `The usage message of ${shorten(macro.name)} tells the user to type ${shorten(other)}. Write ${shorten(meant)}, and check that the arguments shown are its own.`;
    return [{ start, end, message }];
  });
}

export const usageNamesOtherMacro = defineCodeRule({
  id: 'usage-names-other-macro',
  meaning: "A macro's usage message names another macro.",
  *find(input) {
    for (const macro of input.code.parsed.objects) yield* findInMacro(input, macro);
  },
});
