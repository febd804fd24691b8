import {
  type Argument,
  type ChainCall,
  type Load,
  type ParsedFile,
  type ParsedObject,
  type Range,
  readArguments,
} from '#parser';
import type { SpecObject } from '../types.js';
import { MACRO_ARGUMENT, readAssigned, readTemplate } from './expressions.js';
import type { Scan } from './scan.js';
import { type Template, withHoles } from './templates.js';
import type { PvUse } from './types.js';

interface Site {
  line: number;
  macro: SpecObject | null;
}

export interface Expression {
  source: string;
  template: Template;
}

export interface ChainSite extends Site {
  column: number;
  object: SpecObject | null;
  name: Expression;
  code: { source: string; literal: string | null } | null;
  key: Expression | null;
  /** The terms are those that `|` or `+` joins. */
  flags: { source: string; terms: Template[] } | null;
}

export interface LoadSite extends Site {
  command: Load['command'];
  path: Template;
  /** The value of `DO_DIR`, where the code above sets it. */
  folders: Template | null;
  argument: Range;
  isConditional: boolean;
}

export interface PvSite extends Site, Expression {
  access: PvUse['access'];
  argument: Range;
}

/** The calls whose arguments name something: a chain, a file or a process variable. */
export interface Sites {
  chainCalls: ChainSite[];
  loads: LoadSite[];
  pvs: PvSite[];
}

const ACCESS = new Map<string, PvUse['access']>([
  ['epics_get', 'read'],
  ['epics_put', 'write'],
  ['epics_par', 'parameter'],
]);

export function readSites(parsed: ParsedFile, scan: Scan, macros: Map<ParsedObject | null, SpecObject>): Sites {
  const objectOf = new Map<ChainCall | undefined, SpecObject>();
  for (const [source, object] of macros) if (source?.call) objectOf.set(source.call, object);

  const chainCalls = parsed.chainCalls.map(
    (call): ChainSite => ({
      line: call.line,
      column: call.column,
      macro: macros.get(call.owner) ?? null,
      object: objectOf.get(call) ?? null,
      name: toExpression(scan, call.name),
      code: call.code && { source: call.code.source, literal: call.code.literal },
      key: call.key && toExpression(scan, call.key),
      flags: call.flags && { source: call.flags.source, terms: readTerms(scan, call.flags) },
    }),
  );
  const loads = parsed.loads
    .filter(({ path }) => path.source !== '')
    .map(
      ({ line, owner, command, path }): LoadSite => ({
        line,
        macro: macros.get(owner) ?? null,
        command,
        path: readPath(scan, path),
        folders: readAssigned(scan, 'DO_DIR', path.first),
        argument: { start: path.start, end: path.end },
        isConditional: scan.blocks[path.first]?.isConditional ?? false,
      }),
    );
  const pvs: PvSite[] = [];
  for (const { index, owner } of scan.calls) {
    const token = scan.code.tokens[index];
    const access = ACCESS.get(token?.text ?? '');
    const name = access && readArguments(scan.code, index + 1, 1)?.[0];
    if (!token || !access || !name?.source) continue;
    const { source, start, end, first, last } = name;
    const line = parsed.lines.lineAt(token.start);
    const template = readTemplate(scan, first, last);
    pvs.push({ line, macro: macros.get(owner) ?? null, source, template, access, argument: { start, end } });
  }
  return { chainCalls, loads, pvs };
}

function toExpression(scan: Scan, { source, first, last }: Argument): Expression {
  return { source, template: readTemplate(scan, first, last) };
}

function readPath(scan: Scan, { literal, source, first, last }: Argument): Template {
  if (literal !== null) return [literal];
  const { tokens } = scan.code;
  const isWord = tokens[first - 1]?.type === 'name' && tokens[first]?.type !== 'string';
  return isWord ? withHoles(source, /(\$(?:\w+|[*@]|\{\w+\}))/) : readTemplate(scan, first, last);
}

const MAX_FLAG_TOKENS = 64;

function readTerms(scan: Scan, { first, last, source }: Argument): Template[] {
  const tokens = last - first > MAX_FLAG_TOKENS ? [] : scan.code.tokens.slice(first, last);
  const isSum = tokens.every(({ type, text }, index) =>
    type === 'punctuation' ? '|+()'.includes(text) : tokens[index + 1]?.text !== '(',
  );
  if (!isSum || !tokens.some(({ text }) => text === '|' || text === '+')) return [readTemplate(scan, first, last)];
  if (MACRO_ARGUMENT.test(source)) return [withHoles(source, MACRO_ARGUMENT)];
  return tokens.flatMap(({ type }, index) =>
    type === 'punctuation' || type === 'newline' ? [] : [readTemplate(scan, first + index, first + index + 1)],
  );
}
