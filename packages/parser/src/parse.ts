import { toCode } from './brackets.js';
import { readChainCall } from './chain-calls.js';
import { attachDescriptiveComments, readComments } from './comments.js';
import { readDefinition } from './definitions.js';
import { MAX_OBJECTS } from './limits.js';
import { indexLines, type LineIndex } from './lines.js';
import { readLoad } from './loads.js';
import type { Reader } from './reader.js';
import { startsStatement, statementEnd } from './statements.js';
import { lex, tokenize } from './tokenize.js';
import {
  type Fault,
  LOAD_COMMANDS,
  type Load,
  type ParsedFile,
  type ParsedObject,
  type SyntaxDiagnostic,
  type Token,
} from './types.js';
import { opensDeclaration, readAssignment, readConstant, readDeclaration } from './variables.js';

const LOADS = new Map<string, Load['command']>(LOAD_COMMANDS.map((command) => [command, command]));

/** Finds the code objects, comments and faults in SPEC text. It never throws, and is linear in the text's length. */
export function parseMacroFile(text: string): ParsedFile {
  const lexed = lex(text, null);
  const { faults } = lexed;
  const lines = indexLines(text);
  const code = toCode(text, lexed.code);
  const reader: Reader = {
    code,
    lines,
    faults,
    owner: null,
    mayDescribeLocals: text.includes('#:'),
    ends: [],
    objects: [],
    chainCalls: [],
    loads: [],
  };
  readStatements(reader);
  const comments = readComments(text, lexed.comments, lines, reader.objects);
  attachDescriptiveComments(reader.objects, comments);
  let tokens: Token[] | undefined;
  return {
    objects: keepObjects(reader.objects),
    docstring: (text.includes('"""') && comments.find(({ kind, owner }) => kind === 'docstring' && !owner)) || null,
    comments,
    chainCalls: reader.chainCalls,
    loads: reader.loads,
    code,
    lines,
    diagnostics: toDiagnostics(faults, lines),
    get tokens(): Token[] {
      tokens ??= tokenize(text).tokens;
      return tokens;
    },
  };
}

function readStatements(reader: Reader): void {
  const { tokens, partners } = reader.code;
  // The index at which top level resumes, after a block, a body, a bracket or an assignment.
  let topLevelFrom = 0;
  let declarationEnd = 0;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const partner = partners[index] ?? 0;
    if (partner > topLevelFrom) topLevelFrom = partner;
    if (!token || (token.type !== 'keyword' && token.type !== 'name')) continue;
    if (reader.objects.length >= MAX_OBJECTS) break;
    while (reader.owner && reader.owner.end <= token.start) reader.owner = reader.owner.owner;
    const { text } = token;
    const previous = index > 0 ? tokens[index - 1] : undefined;

    if (token.type === 'keyword') {
      if (!startsStatement(previous) || index < declarationEnd) continue;
      if (text === 'def' || text === 'rdef') reader.owner = readDefinition(reader, index, text) ?? reader.owner;
      else if (text === 'constant') readConstant(reader, index);
      else if (opensDeclaration(token)) declarationEnd = readDeclaration(reader, index);
    } else if (previous?.type !== 'keyword' || (previous.text !== 'def' && previous.text !== 'rdef')) {
      const command = LOADS.get(text);
      const next = tokens[index + 1]?.text;
      if (command) readLoad(reader, index, command);
      else if (next === '(' && text === 'cdef') reader.owner = readChainCall(reader, index) ?? reader.owner;
      else if (index >= topLevelFrom && !reader.owner && (next === '=' || next === '[') && startsStatement(previous)) {
        topLevelFrom = statementEnd(reader.code, index);
        readAssignment(reader, index, topLevelFrom);
      }
    }
  }
  const last = reader.objects[MAX_OBJECTS - 1];
  const message = `The file has ${MAX_OBJECTS} definitions up to here, and no more are read. Split it.`;
  if (last) reader.faults.push({ id: 'too-much-code', severity: 'error', offset: last.nameStart, message });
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
