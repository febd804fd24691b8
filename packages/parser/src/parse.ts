import { readChainCall } from './chain-calls.js';
import { attachDescriptiveComments, readComments } from './comments.js';
import { readDefinition } from './definitions.js';
import { indexLines, type LineIndex } from './lines.js';
import { readLoad } from './loads.js';
import type { Reader } from './reader.js';
import { startsStatement, statementEnd, toCode } from './statements.js';
import { tokenize } from './tokenize.js';
import { type Fault, LOAD_COMMANDS, type ParsedFile, type ParsedObject, type SyntaxDiagnostic } from './types.js';
import { opensDeclaration, readAssignment, readConstant, readDeclaration } from './variables.js';

/** Finds the code objects, comments and faults in SPEC text. It never throws, and is linear in the text's length. */
export function parseMacroFile(text: string): ParsedFile {
  const { tokens, faults } = tokenize(text);
  const lines = indexLines(text);
  const code = toCode(text, tokens);
  const reader: Reader = { code, lines, faults, owner: null, objects: [], chainCalls: [], loads: [] };
  readStatements(reader);
  const comments = readComments(text, tokens, lines, reader.objects);
  attachDescriptiveComments(reader.objects, comments);
  return {
    objects: keepObjects(reader.objects),
    docstring: comments.find(({ kind, owner }) => kind === 'docstring' && !owner) ?? null,
    comments,
    chainCalls: reader.chainCalls,
    loads: reader.loads,
    tokens,
    code,
    diagnostics: toDiagnostics(faults, lines),
  };
}

function readStatements(reader: Reader): void {
  const { tokens, partners } = reader.code;
  // The index at which top level resumes, after a block, a body, a bracket or an assignment.
  let topLevelFrom = 0;
  let declarationEnd = 0;
  for (const [index, token] of tokens.entries()) {
    while (reader.owner && reader.owner.end <= token.start) reader.owner = reader.owner.owner;
    topLevelFrom = Math.max(topLevelFrom, partners[index] ?? 0);
    if (token.type !== 'keyword' && token.type !== 'name') continue;
    const { text } = token;
    const previous = tokens[index - 1];
    const isFirst = startsStatement(previous);

    if (token.type === 'keyword') {
      if (!isFirst || index < declarationEnd) continue;
      if (text === 'def' || text === 'rdef') reader.owner = readDefinition(reader, index, text) ?? reader.owner;
      else if (text === 'constant') readConstant(reader, index);
      else if (opensDeclaration(token)) declarationEnd = readDeclaration(reader, index);
    } else if (previous?.text !== 'def' && previous?.text !== 'rdef') {
      const command = LOAD_COMMANDS.find((name) => name === text);
      const next = tokens[index + 1]?.text;
      if (command) readLoad(reader, index, command);
      else if (text === 'cdef' && next === '(') reader.owner = readChainCall(reader, index) ?? reader.owner;
      else if (isFirst && index >= topLevelFrom && !reader.owner && (next === '=' || next === '[')) {
        topLevelFrom = statementEnd(reader.code, index);
        readAssignment(reader, index, topLevelFrom);
      }
    }
  }
}

/** Drops a body's undescribed locals, and assignments to a name that the file declares or has assigned before. */
function keepObjects(objects: ParsedObject[]): ParsedObject[] {
  const isPrivate = (object: ParsedObject): boolean =>
    object.owner !== null && object.declaration?.startsWith('local ') === true;
  const known = new Set(objects.filter((o) => !o.undeclared && o.declaration && !isPrivate(o)).map(({ name }) => name));
  return objects.filter((object) => {
    if (isPrivate(object)) return object.descriptive.length > 0;
    if (!object.undeclared) return true;
    return !known.has(object.name) && Boolean(known.add(object.name));
  });
}

function toDiagnostics(faults: Fault[], lines: LineIndex): SyntaxDiagnostic[] {
  const sorted = faults.toSorted((a, b) => a.offset - b.offset);
  const diagnostics = sorted.map(({ id, severity, offset, message }) => {
    const { line, column } = lines.span(offset, offset);
    return { id, severity, line, column, message };
  });
  // A stray apostrophe also looks like an unclosed string; one message to a line is enough.
  const strayLines = new Set(diagnostics.filter(({ id }) => id === 'stray-apostrophe').map(({ line }) => line));
  return diagnostics.filter(({ id, line }) => id !== 'unclosed-string' || !strayLines.has(line));
}
