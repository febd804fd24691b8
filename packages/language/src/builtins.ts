// The table of SPEC's built-ins and standard macros. Each name is in exactly one row of one file in `table/`.
import { CORE } from './table/core.js';
import { DEVICES } from './table/devices.js';
import { HOOKS } from './table/hooks.js';
import { INPUT_OUTPUT } from './table/input-output.js';
import { MOTORS } from './table/motors.js';
import { OTHER_NAMES } from './table/other-names.js';
import { type Row, readUsage } from './table/row.js';
import { SCANS } from './table/scans.js';
import type { Builtin, BuiltinArguments, BuiltinUsage } from './types.js';

const KINDS: Builtin['kind'][] = ['keyword', 'command', 'function', 'variable', 'hook', 'standard-macro'];

function urlOf(page: string | undefined): string | null {
  if (!page) return null;
  return `https://certif.com/${/^(?:ref|mac|user)_\d/.test(page) ? 'spec_manual' : 'spec_help'}/${page}.html`;
}

function readRow(kind: Builtin['kind'], names: string, { help, usage, ...given }: Row): Builtin[] {
  const facts = usage === undefined ? given : { ...readUsage(usage), ...given };
  const url = urlOf(help);
  return (names.match(/\S+/g) ?? []).map((word) => {
    const name = word.endsWith('*') ? word.slice(0, -1) : word;
    return { name, kind, url: name === word ? url : urlOf(name), ...facts };
  });
}

export const ALL_BUILTINS: readonly Builtin[] = KINDS.flatMap((kind) => [
  ...[CORE, INPUT_OUTPUT, MOTORS, SCANS, DEVICES, HOOKS].flatMap((rows) =>
    Object.entries(rows[kind] ?? {}).flatMap(([names, row]) => readRow(kind, names, row)),
  ),
  ...Object.entries(OTHER_NAMES[kind]).flatMap(([help, names]) => readRow(kind, names, { help })),
]);

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(ALL_BUILTINS.map((builtin) => [builtin.name, builtin]));

/** The ESRF's macros that load a file. They are not part of SPEC, but their word must be parsed as a path. */
const SITE_LOADERS = ['need', 'jdo', 'jtdo'];
const LOADS_FILE: BuiltinArguments = { first: ['file'], repeated: ['text'] };

// The parser asks this for nearly every name, so it has a small map of its own.
const ARGUMENTS = new Map([
  ...ALL_BUILTINS.flatMap(({ name, uses }) => (uses ? [[name, uses] as const] : [])),
  ...SITE_LOADERS.map((name) => [name, LOADS_FILE] as const),
]);

/** Undefined if every argument is a value. */
export function argumentsOf(name: string): BuiltinArguments | undefined {
  return ARGUMENTS.get(name);
}

/** Whether a standard macro refuses `count` words because one is missing. */
export function lacksWords({ least, multipleOf }: BuiltinUsage, count: number): boolean {
  return count < least || count % multipleOf !== 0;
}

/** For the name of a hook, a phrase that completes "SPEC runs it …". */
export function whenHookRuns(name: string): string | null {
  return BUILTINS.get(name)?.runs ?? null;
}
