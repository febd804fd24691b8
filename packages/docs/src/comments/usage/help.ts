// The help text that a macro prints under its usage message.
import type { ParsedObject } from '#parser';
import type { Doc } from '#semantics';
import { AS_WRITTEN } from '../text/blocks.js';
import { splitAtLabels } from '../text/labels.js';
import { dedent, expandTabs, type Line, toLine, trimLines, withText } from '../text/lines.js';
import { labelled, sectionContent, toDoc } from '../text/sections.js';
import { continues } from '../text/sentences.js';
import { summarize } from '../text/summary.js';
import { isCallOf, toCall } from './calls.js';
import { callsIn, findMessages, type UsageMessage } from './message.js';

/** What follows a verb, and seldom a noun. */
const OBJECT = /^(?:the|an?|all|each|every|one|both|its|this|out|up|off|until|<.*)$/i;
/** What follows a plural noun, and seldom a verb. */
const AFTER_NOUN = /^(?:of|in|for|from|between|per|and|or|with|[\W\d].*)$/i;
/** Words that show a statement about something else, or a requirement. */
const STATES = /\b(?:is|are|was|were|has|have|must|should|can|cannot|may|not|only|required|missing|expected)\b|[=!]|:/i;
const SUBORDINATE = / (?:and|until|if|when|while|that|which|where|so|unless)\b|[,;]/;
/** Words that begin advice to the user, or a remark about the arguments. */
const ADVICE =
  /^(?:use|give|enter|specify|try|see|type|call|run|check|choose|provide|omit|pass|(?:default|need|require|expect|accept)s?|(?:where|when|with|without|if|for|in|on|at|to|by|as|only|also|note))$/i;

/** Whether a sentence has the shape of "Heats the oven", "Heat the oven" or "This macro heats the oven". */
function describesAction(sentence: string, name: string, parameters: ReadonlySet<string>): boolean {
  const text = sentence.startsWith(`${name} `) ? `It${sentence.slice(name.length)}` : sentence;
  const subject = /^(?:(?:this(?: macro| command)?|the macro|it) (?:will )?|will )/i.exec(text)?.[0] ?? '';
  const [clause = ''] = text
    .slice(subject.length)
    .replace(/ \([^()]*\)/g, '')
    .split(SUBORDINATE);
  const [verb = '', next = ''] = clause.split(' ');
  if (!/^[A-Za-z][a-z-]+$/.test(verb) || !next || STATES.test(clause) || ADVICE.test(verb)) return false;
  if (subject) return verb.endsWith('s') || /will/i.test(subject);
  if (parameters.has(verb.toLowerCase())) return false;
  return OBJECT.test(next) ? !/(?:ed|ing)$/.test(verb) : /[^siu]s$/.test(verb) && !AFTER_NOUN.test(next);
}

/** The first sentence that says what the macro does. A continued or indented line does not start a sentence. */
function summaryOf(lines: Line[], name: string, parameters: ReadonlySet<string>): string {
  for (const [index, line] of lines.entries()) {
    const above = lines[index - 1];
    const goesOn = above?.words && (line.indent > above.indent || continues(above, line) || /^[^A-Z]/.test(line.words));
    if (goesOn || !describesAction(line.words, name, parameters) || line.words.endsWith(':')) continue;
    const summary = summarize(lines.slice(index), name, false);
    if (describesAction(summary, name, parameters)) return summary;
  }
  return '';
}

/** The lines of a message without its calls, and without those that show a run-time value. */
function helpLines({ lines }: UsageMessage, name: string): Line[] {
  const all = lines.map(({ text, isComputed }, at) => ({ line: toLine(expandTabs(text), at + 1), isComputed }));
  const isForm = ({ words }: Line): boolean =>
    isCallOf(words, name) || /^(?:or:?|(?:[[<][^\]>]*[\]>]+ ?)*)$/i.test(words);
  const first = all.findIndex(({ line }) => line.words);
  const end = all.findIndex(({ line }, at) => at > first && !isForm(line));
  const forms = all.slice(0, end < 0 ? undefined : end).flatMap(({ line }) => (line.words ? [line] : []));
  const below =
    end < 0 ? [] : all.slice(end).filter(({ line, isComputed }) => !isComputed && !/\$[\d#*]/.test(line.words));
  // The text beside one of several forms describes only that form.
  const only = forms.length === 1 ? forms[0] : undefined;
  const call = only ? toCall(only.words) : '';
  const remark = only?.words.slice(only.words.indexOf(call) + call.length).replace(/^\W+/, '');
  const beside = only && remark ? dedent([withText(only, remark)]) : [];
  return trimLines([...beside, ...dedent(below.map(({ line }) => line))]);
}

/** The text under a macro's usage message. It has a summary only if one of its sentences says what the macro does. */
export function helpDoc(macro: ParsedObject): Doc | null {
  const { name } = macro;
  for (const message of findMessages(macro)) {
    const calls = callsIn(message, name, 0);
    const lines = calls.length > 0 ? helpLines(message, name) : [];
    if (lines.length === 0) continue;
    const parameters = new Set(calls.flatMap((call) => call.slice(name.length).toLowerCase().match(/\w+/g) ?? []));
    const sections = splitAtLabels(lines);
    const summary = summaryOf(sections.find(({ title }) => title === null)?.lines ?? [], name, parameters);
    const blocks = sections.flatMap((section) => labelled(section.title, sectionContent(section, [name], AS_WRITTEN)));
    return toDoc('message', summary, blocks);
  }
  return null;
}
