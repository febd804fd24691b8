export { readArguments, stringValue, toArgument } from './arguments.js';
export { KEYWORDS } from './keywords.js';
export { indexLines, type LineIndex } from './lines.js';
export { parseMacroFile } from './parse.js';
export { endsStatement, skipGroup, sourceOf, startsStatement, statementEnd } from './statements.js';
export { MAX_NESTING, tokenize } from './tokenize.js';
export * from './types.js';
