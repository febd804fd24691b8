// How each macro can be used, judging by its body.
import { bodyOf, type ParsedObject, type Syntax } from '#parser';
import type { SpecObject } from '../model/types.js';
import type { FileCode } from './code/file-code.js';
import { MAX_WORD_POSITION } from './code/scopes.js';
import { eachArgumentRead } from './macro-arguments.js';

export interface MacroSignature {
  isFunction: boolean;
  /** Whether its body can stand in an expression. If this is a name, the answer is the same as for that macro. */
  isValue: boolean | string;
  /** Whether it takes the words after it as arguments. */
  takesWords: boolean;
  /** Which of those words it uses as code, and which it runs as statements: sums of `wordBit`. */
  evaluates: number;
  runs: number;
}

/** Sets of word positions are bit masks. */
export function wordBit(position: number): number {
  return 1 << Math.min(position, MAX_WORD_POSITION);
}

const ALL_WORDS = -1;

function readIsValue(code: FileCode, { statements, inside }: Syntax.Body): MacroSignature['isValue'] {
  const [only] = statements;
  if (!only || statements.length > 1 || /^\s*;/.test(code.sourceOf({ start: only.end, end: inside.end }))) return false;
  if (only.type === 'command') {
    if (only.statement) return false;
    if (only.name.type !== 'name') return true;
    // `name 5` and `name $1` run a macro with an argument.
    return only.words[0] && /^[\d$\\]/.test(code.sourceOf(only.words[0])) ? false : only.name.text;
  }
  if (only.type !== 'expressionStatement') return false;
  return only.expression.type !== 'assignment' && only.expression.type !== 'update';
}

function readShape(code: FileCode, macro: ParsedObject): MacroSignature {
  const shape: MacroSignature = {
    isFunction: macro.params !== null,
    isValue: false,
    takesWords: false,
    evaluates: 0,
    runs: 0,
  };
  if (shape.isFunction) return shape;
  const body = bodyOf(macro);
  const isWritten =
    body?.type === 'body' ||
    (body?.type === 'concatenation' && body.parts[0]?.type === 'body' && macro.kind === 'cdef');
  if (!isWritten)
    return {
      ...shape,
      isValue: macro.kind === 'rdef' || body !== null,
      takesWords: macro.kind === 'rdef',
      evaluates: ALL_WORDS,
    };
  shape.isValue = body.type === 'body' && readIsValue(code, body);
  eachArgumentRead(code.parsed, macro, ({ position }, node, ancestors) => {
    if (position === 0) return;
    shape.takesWords = true;
    if (node.type === 'string' || position === 'count') return;
    const bit = wordBit(position === 'all' ? 1 : position);
    shape.evaluates |= position === 'all' ? ALL_WORDS : bit;
    const parent = ancestors.at(-1);
    if (node.type === 'argument' && parent?.type === 'command' && parent.name === node) shape.runs |= bit;
  });
  return shape;
}

export function readShapes(code: FileCode): Map<SpecObject, MacroSignature> {
  const macros = [...code.objects].filter(([{ declaration }]) => declaration === undefined);
  return new Map(macros.map(([source, object]) => [object, readShape(code, source)]));
}
