// Tests of English wording, for when a comment's position and shape are not enough. Other languages match none.

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'i');
}

const REMARK = anyOf(
  // A marker, or the opening of an aside.
  /^(?:to ?do|fixme|xxx|hack|bug|n\.?b|e\.g|note|warning|untested|deprecated|maybe|please|let us|let.s|i(?= )|i\.e|end of)\b/,
  // An entry of a change log.
  /^(?:added|changed|removed|moved|renamed|replaced|copied|(?:fixed|modified|mod) (?:a|the|to|by|for|so|bug))\b/,
  /^\w+ (?:updated|modified|changed) (?:for|to|by)\b/,
  // The state of the code.
  /^(?:\S+ ){0,3}(?:old|new|first|temporary|generic) (?:one|version|definition|fix)(?:$|\W\W|[.,])/,
  /\b(?:do not|don.?t|never) (?:edit|change|modify|touch|use)\b|\b(?:not yet|for now|for testing$|we (?:can.?t|need|should))/,
  // A requirement or a plan in the first words.
  /^for \w+$|^\S+ (?:\S+ )?later\b|^(?:[^\s,]+ ){2,6}requires\b/,
  /^(?:(?!that|which|if|when)\S+ ){0,4}(?:needs? to|ha(?:s|ve) to|must|should (?:be|not)|not (?:tested|used|work))/,
  // Work on the code, or a reference to a place in it.
  /^(?!use|call|run)\w+[^s\W] this (?!to|macro|function|many)|^\w+ed this\b/,
  /^\w+ (?:line|statement|loop)s? (?:is|are|below)\b|^(?:\w+ )?(?:as|see) (?:above|below)\b/,
);
/** These apply only to a whole sentence, since a line in the middle of a sentence could match by chance. */
const ABOUT_MAINTENANCE = anyOf(
  // What was done to the code, or where it came from. "Used for" and "called from" say what it is for,
  // and a main clause may follow a comma.
  /^(?:\w+ly )?(?!call|requi|inten|desig)(?:\w{2,}[^e\W]ed|taken|stolen|written) (?:from|for|on|with|out|a|the)\b(?![^,]*, [a-z])/,
  // A main clause in the past.
  /^(?:(?!that|wh[aeio]|if|how|until|sure)\S+ ){1,6}(?:was|were|ha(?:s|ve) been|used to be) /,
  // A general rule, such as "all motors must be…".
  /^(?:all|any|every) .* (?:needs? to|must) be /,
  // A negation, a requirement, the authors, or a place in the code.
  /^(?:not|no longer|does ?n.?t|needs|requires|we) | here\.*$/,
);
const ARGUMENTS =
  /^(?:the )?(?:\w+ )?(?:arg\w*|param\w*|values?|inputs?) (?:is|are|can|may)\b|^(?:\w+ )?this \w+ (?:wants|expects) |^(?:takes|pass|needs|expects|requires) (?:\S+ ){0,3}(?:arg|param|string)/i;
const SEVERAL =
  /^(?:\S+ ){0,4}\S*(?:macros|functions|routines|commands|scripts|definitions|utilities|stuff|support)\W*$|^(?:\S+ ){0,3}(?:macros|functions|routines|scripts|hooks) [a-z]/i;
const THESE = /^(?:\w+,? )?(?:these|the following)\b|^(?:macros|functions|routines|support for)\b/i;

/** Whether the words are a note to maintainers, and not a description. */
export function isRemark(words: string): boolean {
  return REMARK.test(words);
}

/** Whether a whole sentence is about the code's history, state or requirements. */
export function isAboutMaintenance(sentence: string): boolean {
  return ABOUT_MAINTENANCE.test(sentence);
}

/** Whether the words are a title that any file could have. */
export function saysNothing(words: string): boolean {
  return /^(?:(?:generic|general|spec|user|my|\w+_\w+) )*(?:macros?|commands|functions)(?: file)?(?: for spec)?\W*$/i.test(
    words,
  );
}

export function isAboutArguments(words: string): boolean {
  return ARGUMENTS.test(words);
}

/** Whether the words are certainly about several macros, wherever the comment is. */
export function isAboutSeveral(words: string): boolean {
  return THESE.test(words);
}

/** Whether the words may name a group of macros. "List the macros" does not: it begins with a verb and an article. */
export function mayBeAboutSeveral(words: string): boolean {
  return THESE.test(words) || (SEVERAL.test(words) && !/^\S+ (?:the|an?|all) /i.test(words));
}

export function isAboutVariables(words: string): boolean {
  return /^(?:\S+ ){0,3}(?:globals|locals|variables|vars|constants|declarations)\b/i.test(words);
}

export function mentionsFile(words: string): boolean {
  return /\b(?:this|macro) (?:macro )?(?:file|package)\b/i.test(words);
}

/** Matches "This macro moves…", "A function to…" and "Moves…", but not "move…", which may describe one step. */
export function isAboutWholeMacro(words: string): boolean {
  return /^(?:this (?!is\b)|(?:an? |the )?(?:macro|function|routine)\b|(?!this)[a-z]{2,}[^isu\W]s (?!for|of|are|to))/i.test(
    words,
  );
}
