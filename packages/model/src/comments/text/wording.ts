/** What a line of a comment is about, as far as its wording tells. All of these take a line's `words`. */

const KEYWORD =
  /\$\.? ?(?:Id|Date|Author|Revision|Rev|(?:Head)?URL|Header|Source|RCSfile|Name|State|Locker|LastChanged\w+)(?::[^$]*)? ?\$/;
const KEYWORDS = new RegExp(`,? ?${KEYWORD.source}`, 'g');
const MACHINE =
  /^!\/|-\*-.*-\*-|^(?:vim?|ex): ?(?:set?\b|\w+=)|^@\(#\)|^install source file:|^(?:\w+ )?(?:svn|cvs|rcs|git)[- ](?:\w+ )?info(?:rmation)?:?$/i;
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:[a-z]{0,5}(?:y|h|l|e|t|er))?';
const DATE = new RegExp(
  `\\b(?:(?:19|20)\\d\\d[-/.](?:\\d\\d?|${MONTH})\\b|\\d\\d?([-/])(?:\\d\\d?|${MONTH})\\1\\d{2,4}\\b|\\d\\d?\\.\\d\\d?\\.(?:19|20)\\d\\d|\\d\\d?/(?:19|20)\\d\\d|${MONTH}\\b\\.?[ ,]*(?:\\d\\d?(?:st|nd|rd|th)?[ ,]+)?(?:19|20)\\d\\d)`,
  'i',
);
const CREDIT =
  /^(?:(?:\w+ )?(?:written|created|maintained|developed|modified|edited|updated|adapted|contributed) (?:by|on)\b|by [A-Z]|(?:co-?)?authors?\b|last (?:edit|modif|chang|updat)|(?:version|revision|rev\.?|v\.?) ?:? ?\d|(?:date|created|modified|updated|contact|e-?mail|address|beamline\S*) ?:|from (?:[A-Z\d]\S*|\S+\.mac)(?: \S+){0,2}(?: \(.*\))?$|\S+@\S+\.\S+$)/i;
const PERSON = /^(?:(?:[A-Z]\. ?)+[A-Z][a-z]+|[A-Z][A-Za-z]* (?:19|20)\d\d)[,.]?(?: (?:19|20)\d\d)?$/;
const LICENCE =
  /^(?:copyright(?:ed)?\b|\(c\) |©|spdx-)|all rights reserved|is free software|general public licen[cs]e|without any warranty|permission is hereby granted|licen[cs]ed under|provided "as is"|redistribution and use/i;
const REMARK =
  /^(?:to ?do|fixme|xxx|hack|bug|n\.?b\.?|note|added|changed|fixed|removed|modified|moved|renamed|replaced|mod|untested|end(?: of|$)|do(?: not|n'?t) (?:re)?(?:move|edit|change|delete|touch|modify)|in the loop|for compatibility|i\.e|e\.g|uses globals?|local (?:symbols|variables)|as above|same as above|ditto|see (?:above|below)|last line|eof|this (?:needs|should not|was|is (?:an? |the )?(?:new|old|generic|temporary) (?:definition|version))|uncomment)\b/i;
const GROUP_NOUN =
  '(?:macros|functions|routines|commands|definitions|globals|variables|vars|constants|utilities|helpers|tools|aliases|shortcuts|hooks|stuff|section|declarations)';
const GROUP = new RegExp(
  [
    `^(?:\\S+ ){0,4}(?:\\w+/)?${GROUP_NOUN}(?:[ .:!]*$| (?:for|to|that|which|used|defined|from|of|in|follow|below)\\b)`,
    '^(?:(?:and|lastly|now|all),? )?(?:these|some|the following|following|below|here (?:are|go|come))\\b',
    '^this (?:macro )?(?:file|package|section)\\b|^support for\\b|^\\S+ (?:support|handling|values|related)[.:]*$',
  ].join('|'),
  'i',
);
/** "List the global variables" is a macro's job, and no heading. */
const ACTION =
  /^(?:re-?)?(?:list|show|print|display|load|read|save|clear|set|remove|delete|init|initiali[sz]e|run|execute|send|check|update|store|install|undefine|clean|enable|disable|turn|add|return|get|build|create|calculate|compute|edit|move|scan|open|close|start|stop|measure|wait|change|make|find|take|convert|test|drive|go|put|write|switch|ramp|align|tune|insert|select|acquire|collect|perform|do)s? (?!to |by |if |when |macros|functions|routines|globals|variables|commands|stuff|utilities)/i;

/** Version-control keywords, shebangs and editor mode lines. */
export function isMachineText(words: string): boolean {
  return MACHINE.test(words) || (words.startsWith('$') && KEYWORD.test(words));
}

/** Keywords are dropped from the sentence that holds them. */
export function withoutKeywords(text: string): string {
  return text.includes('$') && text.length < 1000 ? text.replace(KEYWORDS, '') : text;
}

/** It begins with a date, or with a name and a date, as the entries of a change log do. */
export function isDated(words: string): boolean {
  const at = /\d\d/.test(words) ? words.search(DATE) : -1;
  return at >= 0 && /^\W*(?:(?:[A-Z]\S*|edit:|\S+_\S+|\d\S*) ){0,3}\W?$/.test(words.slice(0, at));
}

/** A dated line that goes on to say what was done. */
export function isLogEntry(words: string): boolean {
  return isDated(words) && words.slice(words.search(DATE)).replace(DATE, '').split(' ').length > 3;
}

/** It begins with a verb, as the description of a command does. */
export function isAction(words: string): boolean {
  return ACTION.test(words);
}

export function isCredit(words: string): boolean {
  return CREDIT.test(words) || PERSON.test(words);
}

export function isLicence(words: string): boolean {
  return LICENCE.test(words);
}

/** A note to the next maintainer, which does not say what the thing is. */
export function isRemark(words: string): boolean {
  return REMARK.test(words);
}

/** It speaks of several macros or variables. */
export function isGroupHeading(words: string): boolean {
  return GROUP.test(words) && !ACTION.test(words);
}

export function isFileName(words: string): boolean {
  return /^(?:(?:macro ?)?(?:file ?)?(?:name)? ?:? ?)\S+\.(?:mac|do|txt)\)?[.:]?$/i.test(words);
}

/** Patterns for all of Unicode are slow to compile and to run, so they are kept for the text that needs them. */
const BEYOND_ASCII = /[\u0080-\uffff]/;

export function hasLetters(words: string, inARow: 1 | 2): boolean {
  if (!BEYOND_ASCII.test(words)) return (inARow === 1 ? /[A-Za-z]/ : /[A-Za-z]{2}/).test(words);
  return (inARow === 1 ? /\p{L}/u : /\p{L}{2}/u).test(words);
}

function letters(text: string): string {
  return text.toLowerCase().replace(BEYOND_ASCII.test(text) ? /[^\p{L}\p{N}]+/gu : /[^a-z\d]+/g, '');
}

/** It says no more than the name does: `go_home`, `go_home()`, `Macro: go_home`. */
export function isOnlyName(words: string, name: string): boolean {
  if (words.length > name.length + 24) return false;
  const bare = words.replace(/^(?:the |def |macro(?: ?name)?:? |function:? |name: )| (?:macro|function)\.?$/gi, '');
  // "Open shutter." above `open_shutter` is little, but it is a sentence that its author meant.
  return letters(bare) === letters(name) && !/^[A-Z]\w* .*\.$/.test(bare);
}
