import { stringValue } from './strings.js';
import type * as Syntax from './tree/nodes.js';

/** What one of SPEC's own functions, commands or standard macros does with an argument. */
export type ArgumentUse =
  | 'value'
  /** Raw text, in which no word is a name. */
  | 'text'
  /** The name of a macro or a variable, or a pattern for some. It is neither run nor read. */
  | 'name'
  /** The name of a macro that is removed. */
  | 'removed-macro'
  /** A string with the name of a macro that is made. */
  | 'new-macro'
  | 'motor'
  | 'counter'
  /** A variable that receives the result. */
  | 'filled'
  /** A variable that receives the result if it is an array, and that is read if it is not. */
  | 'buffer'
  /** A file that is loaded, and the line or the text at which reading starts. */
  | 'file'
  | 'file-start'
  | 'pv-read'
  | 'pv-written'
  | 'pv-parameter'
  /** Code that is kept to be run later; that is run at once; and that is run with the caller's locals. */
  | 'stored-code'
  | 'code'
  | 'local-code';

export interface BuiltinArguments {
  /** The uses of the first arguments. */
  first: ArgumentUse[];
  /** The uses of all that follow, in a cycle. Without it, they are values. */
  repeated?: ArgumentUse[];
  /** The use of the last argument, if there are more than `first`. */
  last?: ArgumentUse;
  /** The row holds only where the first argument is this string. */
  when?: string;
}

export const LOAD_COMMANDS = ['do', 'qdo', 'dofile', 'qdofile', 'need', 'jtdo', 'jdo'] as const;
export type LoadCommand = (typeof LOAD_COMMANDS)[number];

/** An array's subscript counts as its argument. Every argument of a built-in that has no row is a value. */
const ROWS: Record<string, BuiltinArguments> = {
  'cat cd com ed emacs h help l less ls lscmd mail more ned newfile savcmd savmac syms u vi': {
    first: [],
    repeated: ['text'],
  },
  'comment qcomment': { first: ['text'] },
  'lsdef prdef unglobal': { first: [], repeated: ['name'] },
  undef: { first: [], repeated: ['removed-macro'] },
  clone: { first: ['new-macro'] },

  cdef: { first: ['value', 'stored-code'] },
  eval: { first: ['code'] },
  eval2: { first: ['local-code'] },
  'do qdo dofile qdofile': { first: ['file', 'file-start'], repeated: ['text'] },
  'need jdo jtdo': { first: ['file'], repeated: ['text'] },

  epics_get: { first: ['pv-read'] },
  epics_put: { first: ['pv-written'] },
  epics_par: { first: ['pv-parameter'] },

  'wm uwm lm zero': { first: [], repeated: ['motor'] },
  'mv mvr mvd mvr2 umv umvr umvd umvr2 _mv _mvr _mvd _mvr2': { first: [], repeated: ['motor', 'value'] },
  'ascan dscan cscan rscan lup tw set set_dial set_lm home': { first: ['motor'] },
  'a2scan d2scan c2scan': { first: eachMotor(2, 2) },
  'a3scan d3scan c3scan': { first: eachMotor(3, 2) },
  'a4scan d4scan c4scan': { first: eachMotor(4, 2) },
  'a5scan d5scan': { first: eachMotor(5, 2) },
  'mesh dmesh cmesh': { first: eachMotor(2, 3) },
  'A motor_par motor_mne motor_name motor_num get_lim set_lim dial user chg_dial chg_offset': { first: ['motor'] },
  'S counter_par cnt_mne cnt_name cnt_num': { first: ['counter'] },
  plotselect: { first: [], repeated: ['counter'] },

  'array_copy array_fit data_fit': { first: ['filled'] },
  'split rsplit unix array_read image_get': { first: ['value', 'filled'] },
  array_op: { first: ['value', 'filled'], when: 'fill' },
  'match tango_get': { first: ['value', 'value', 'filled'] },
  fmt_read: { first: ['value', 'value', 'filled', 'filled'] },
  sscanf: { first: ['value', 'value'], repeated: ['filled'] },
  mca_get: { first: ['buffer'] },
  'mca_sget ser_get sock_get gpib_get': { first: ['value', 'buffer'] },
  'esrf_io taco_io tango_io': { first: ['value', 'value'], last: 'buffer' },
};

/** The arguments of a scan of several motors, each of which is followed by some values. */
function eachMotor(motors: number, values: number): ArgumentUse[] {
  return Array.from({ length: motors * (values + 1) }, (_, index) => (index % (values + 1) ? 'value' : 'motor'));
}

const BY_NAME = new Map(Object.entries(ROWS).flatMap(([names, row]) => names.split(' ').map((name) => [name, row])));

const NO_ARGUMENTS: readonly Syntax.Node[] = [];

export function argumentsOf(builtin: string): BuiltinArguments | undefined {
  return BY_NAME.get(builtin);
}

/** What a built-in does with the argument at `position`, counted from 1. A few need to see all of the `call`'s. */
export function argumentUse(
  builtin: string,
  position: number,
  call: readonly Syntax.Node[] = NO_ARGUMENTS,
): ArgumentUse {
  const row = BY_NAME.get(builtin);
  if (!row) return 'value';
  const { first, repeated = [], last, when } = row;
  if (when !== undefined && (call[0]?.type !== 'string' || stringValue(call[0].text) !== when)) return 'value';
  if (last && position > first.length && position === call.length) return last;
  return first[position - 1] ?? repeated[(position - 1 - first.length) % repeated.length] ?? 'value';
}

export function isCodeUse(use: ArgumentUse): boolean {
  return use === 'stored-code' || use === 'code' || use === 'local-code';
}

/** Whether a macro's word in this use is raw text, and no expression. */
export function isTextUse(use: ArgumentUse): boolean {
  return use === 'text' || use === 'file' || use === 'file-start';
}

/** Whether the node is a call that runs its argument as code at once. */
export function isEval(node: Syntax.Node): boolean {
  const use = node.type === 'call' && argumentUse(node.callee.text, 1);
  return use === 'code' || use === 'local-code';
}
