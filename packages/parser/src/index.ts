export { readArguments, stringValue, toArgument } from './arguments.js';
export { KEYWORDS } from './keywords.js';
export { MAX_NESTING, MAX_OBJECTS, MAX_TOKENS } from './limits.js';
export { indexLines, type LineIndex } from './lines.js';
export { indexFrom } from './offsets.js';
export { parseMacroFile } from './parse.js';
export { endsStatement, skipGroup, skipSubscripts, sourceOf, startsStatement, statementEnd } from './statements.js';
export { tokenize } from './tokenize.js';
export * from './types.js';
