/** TACO devices count as `tango`. */
export type EffectKind =
  'motor' | 'counter' | 'pv' | 'tango' | 'serial' | 'gpib' | 'socket' | 'shell' | 'file' | 'prompt';

/**
 * - `set` changes a position, a limit or a parameter, and moves nothing.
 * - `assign` puts a value into `A[]` in a macro that starts no move.
 * - `run` is for a shell command, and for the command of a Tango or TACO device.
 */
export type EffectAction = 'move' | 'scan' | 'set' | 'assign' | 'read' | 'write' | 'run' | 'ask';

/** What a built-in does outside SPEC. The target of a motor or counter effect is each argument with that use. */
export interface BuiltinEffect {
  kind: EffectKind;
  action: EffectAction;
  /** With this many arguments or more, it sets what it would otherwise read. */
  setsFrom?: number;
  /** The action that applies instead if the second argument matches the pattern. */
  exception?: { pattern: RegExp; action: EffectAction };
  /** The position of the argument that is the target. The default is 1. */
  target?: number;
  /** The position of the argument that is written or sent. */
  value?: number;
  /** The position of the argument that names a device's command or attribute. */
  member?: number;
  /** The motors that it moves although no argument names them. A text in braces describes motors that are not known. */
  motors?: string[];
}

/** What a built-in does with an argument. */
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

/** An array's subscript counts as its argument. */
export interface BuiltinArguments {
  /** The uses of the first arguments. */
  first: ArgumentUse[];
  /** The uses of all that follow, in a cycle. Without it, they are values. */
  repeated?: ArgumentUse[];
  /** The use of the last argument, if there are more than `first`. */
  last?: ArgumentUse;
  /** These uses apply only if the first argument is this string. */
  when?: string;
}

/** The words that a standard macro takes. */
export interface BuiltinUsage {
  /** Such as `<start> <finish> [<sleep>]`. */
  words: string;
  least: number;
  /** `Infinity` if the words may be repeated, or if no limit is known. */
  most: number;
  /** The number of words must be a multiple of this, as for the pairs of `mv`. */
  multipleOf: number;
}

/** A keyword, command, function, variable, hook or standard macro of SPEC. */
export interface Builtin {
  name: string;
  kind: 'keyword' | 'command' | 'function' | 'variable' | 'hook' | 'standard-macro';
  /** The vendor's help, where an address is known. */
  url: string | null;
  usage?: BuiltinUsage;
  /** Without it, every argument is a value. */
  uses?: BuiltinArguments;
  effect?: BuiltinEffect;
  /** What a call of it is in an experiment. */
  role?: 'scan' | 'move' | 'count' | 'temperature' | 'wait' | 'new-file';
  /** For a hook, a phrase that completes "SPEC runs it …". */
  runs?: string;
  /** What it prints: ordinary text, an error message, a comment for the data file, or terminal control codes. */
  prints?: 'text' | 'error' | 'comment' | 'control';
  /** The position, from 1, of its `printf` format. */
  formatAt?: number;
  /** It writes the header of a scan. A site builds its own scan from it and a loop. */
  startsScan?: true;
  /** It sends the motors to the positions in `A[]`. */
  startsMove?: true;
  /** It fills `A[]` with the current positions, which discards what was assigned to it. */
  readsPositions?: true;
  /** Code calls it to test whether a motor exists. */
  probesMotor?: true;
  returnsText?: true;
  /** It only calculates, reads files or prints. Any other built-in, such as `ct` or `mca_get`, may reach hardware. */
  isHarmless?: true;
  /** Many macros call it as a minor step, so the call says little about their purpose. */
  isRoutine?: true;
}
