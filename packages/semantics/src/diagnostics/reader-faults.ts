// The problems that are found while files are read. A rule that checks the project afterwards has its own file.
import { SYNTAX_LEVELS } from '#parser';
import { RST_LEVELS } from '#rst';
import type { Level, Rule, RuleGroup } from './rule.js';

function table<Id extends string>(group: RuleGroup, rows: Record<Id, Omit<Rule, 'id' | 'group'>>): Rule<Id>[] {
  return (Object.keys(rows) as Id[]).map((id) => ({ id, group, ...rows[id] }));
}

/** The rules of a standalone parser, which defines their levels itself. */
function parserTable<Id extends string>(
  group: RuleGroup,
  levels: Record<Id, Level>,
  meanings: Record<NoInfer<Id>, string>,
): Rule<Id>[] {
  return (Object.keys(meanings) as Id[]).map((id) => ({ id, group, level: levels[id], meaning: meanings[id] }));
}

const SPEC_SYNTAX = parserTable('SPEC syntax', SYNTAX_LEVELS, {
  'unclosed-body': "A macro's body is never closed.",
  'stray-apostrophe': "An apostrophe in a comment or a string ends a macro's body early.",
  'unclosed-string': 'A string is never closed.',
  'unclosed-docstring': 'A triple-quoted comment is never closed.',
  'unclosed-call': 'A call has no closing parenthesis.',
  'bad-definition': 'A def or rdef lacks its name or its body.',
  'nesting-too-deep': 'Definitions are nested too deeply to be read.',
  'syntax-error': 'A statement cannot be parsed, as when a bracket is missing.',
  'too-much-code': 'A file has more tokens or definitions than the limit, and the rest is not read.',
});

const LOADING = table('Code and docs that disagree', {
  'load-cycle': { level: 'warning', meaning: 'The start-up files load one another in a cycle.' },
});

const RST_SYNTAX = parserTable('reStructuredText', RST_LEVELS, {
  'rst-bad-directive': "A directive's argument, options or content are wrong.",
  'rst-bad-role': "A role's text is wrong.",
  'rst-bad-substitution': 'A substitution is malformed, or refers to itself.',
  'rst-bad-table': 'A table is malformed, and is shown as written.',
  'rst-bad-target': 'A link target is malformed.',
  'rst-bad-title': "A title's underline, level or place is wrong.",
  'rst-duplicate-name': 'Two targets, footnotes or substitutions have one name.',
  'rst-file-refused': 'An included file is missing, or lies outside the macro folders.',
  'rst-limit-exceeded': 'Markup nests, includes or expands beyond a limit.',
  'rst-missing-blank-line': 'A list or another block ends without a blank line.',
  'rst-missing-literal-block': 'Nothing indented follows a double colon.',
  'rst-raw-refused': 'Raw output is shown as text, and never passed through.',
  'rst-unclosed-markup': 'Emphasis, a literal or a reference is opened and never closed.',
  'rst-unexpected-indent': 'An indented block begins without a blank line.',
  'rst-unknown-directive': 'There is no such directive.',
  'rst-unknown-footnote': 'There is no such footnote or citation.',
  'rst-unknown-option': 'The directive has no such option.',
  'rst-unknown-role': 'There is no such role.',
  'rst-unknown-substitution': 'There is no such substitution.',
  'rst-unknown-target': 'A named link has no target.',
  'rst-unsafe-url': 'A URL could run a script, and is not linked.',
  'rst-too-many-problems': 'One text has so many problems that the rest are not listed.',
  'rst-internal-error': 'Reading a construct failed. Please report it.',
});

const RST_SPEC_DOMAIN = table('reStructuredText', {
  'unknown-spec-kind': { level: 'warning', meaning: 'A spec role or directive names no kind of object.' },
});

const MARKDOWN = table('Markdown', {
  'unknown-spec-directive': { level: 'warning', meaning: 'There is no such spec directive or role.' },
  'unknown-spec-attribute': {
    level: 'warning',
    meaning: 'The directive has no such attribute, or it lacks its value.',
  },
  'missing-label': { level: 'warning', meaning: 'A directive or role lacks its label in brackets.' },
  'nameless-declaration': { level: 'warning', meaning: "A declaration's signature begins with no name." },
  'text-after-directive': { level: 'warning', meaning: 'Text follows a directive that needs a line of its own.' },
  'unclosed-directive': { level: 'warning', meaning: 'A declaration lacks its closing colons.' },
  'bad-front-matter': { level: 'info', meaning: 'The front matter of a page in the macro folders is not valid YAML.' },
  'markdown-too-deep': { level: 'warning', meaning: 'Lists, quotes or declarations are nested too deeply to be read.' },
  'markdown-too-large': {
    level: 'warning',
    meaning: 'A Markdown page is too long or too dense, and is shown as written.',
  },
});

const LINKS = table('Links and images', {
  'missing-asset': {
    level: 'warning',
    meaning: 'An image or a download is missing, or lies outside the macro folders.',
  },
  'dead-link': { level: 'info', meaning: 'A plain link leads to no file or heading, and is shown as text.' },
  'unsafe-url': { level: 'warning', meaning: 'A link or an image could run a script, and is not used.' },
});

const FILES = table('Files and options', {
  'missing-path': {
    level: 'error',
    meaning: 'A macro folder does not exist, or cannot be read.',
    namesGivenPath: true,
  },
  'no-macro-files': { level: 'error', meaning: 'A macro folder holds no macro files.', namesGivenPath: true },
  'too-many-files': {
    level: 'error',
    meaning: 'The tree has more files than the limit, and the rest are left out.',
    option: 'exclude',
  },
  'file-too-large': {
    level: 'warning',
    meaning: 'A file is over the limit on size or lines, and is left out.',
    option: 'exclude',
  },
  'unreadable-file': {
    level: 'warning',
    meaning: 'A file or a folder cannot be read, and is left out.',
    option: 'exclude',
  },
  'binary-file': { level: 'warning', meaning: 'A file is not text, and is left out.', option: 'exclude' },
  'not-spec': {
    level: 'warning',
    meaning: 'A .mac or .do file is in another language, and is left out.',
    option: 'exclude',
  },
  'broken-link': { level: 'warning', meaning: 'A symbolic link leads to no file.', option: 'exclude' },
  'guessed-encoding': {
    level: 'info',
    meaning: 'A file is not UTF-8, and its encoding was guessed.',
    option: 'encoding',
  },
  'bad-ignore-comment': { level: 'info', meaning: 'A specdoc-ignore comment names no rule that exists.' },
  'too-many-faults': { level: 'warning', meaning: 'One file has so many problems that the rest are not listed.' },
  'too-many-comments': { level: 'warning', meaning: 'A file has so many comments that not all are shown.' },
  'too-much-repetition': {
    level: 'warning',
    meaning: 'So many names share one comment, value or call that it is not repeated for all.',
  },
  'entry-not-found': {
    level: 'warning',
    meaning: 'An entry option matches no macro file.',
    option: 'entry',
    namesGivenPath: true,
  },
  'entry-ambiguous': {
    level: 'warning',
    meaning: 'An entry option matches several macro files.',
    option: 'entry',
    namesGivenPath: true,
  },
  'missing-hardware': {
    level: 'error',
    meaning: 'The hardware option names no file with motors or counters.',
    option: 'hardware',
    namesGivenPath: true,
  },
  'hardware-ambiguous': {
    level: 'info',
    meaning: 'The tree holds several config files, and one was chosen.',
    option: 'hardware',
  },
  'bad-hardware-line': { level: 'info', meaning: 'A line of the config file cannot be used.' },
  'bad-inventory': {
    level: 'warning',
    meaning: "Another site's inventory cannot be read.",
    option: 'inventories',
    namesGivenPath: true,
  },
  'internal-error': { level: 'error', meaning: 'Reading a file failed, and it is left out. Please report it.' },
});

export const READER_RULES = [
  ...SPEC_SYNTAX,
  ...LOADING,
  ...RST_SYNTAX,
  ...RST_SPEC_DOMAIN,
  ...MARKDOWN,
  ...LINKS,
  ...FILES,
];

export type FaultId = (typeof READER_RULES)[number]['id'];

export function isFaultId(id: string): id is FaultId {
  return READER_RULES.some((rule) => rule.id === id);
}
