import type { Load, Range } from '#parser';
import type { Effect, Unresolved } from '../effects/types.js';
import type { Actions } from '../facts/effects/types.js';
import type { MacroSignature } from '../facts/shapes.js';
import type { ConfiguredHardware } from '../hardware/types.js';
import type { SourceFile } from '../model/source-file.js';
import type { Diagnostic, Place, SpecObject } from '../model/types.js';

export type { Step, Walkthrough } from '../facts/walkthrough.js';
export type { Place } from '../model/types.js';

/** What a macro's body, or a file's top level, touches. A body includes the definitions nested in it. */
export interface Uses {
  /** Each sorted and unique. The first three hold names that the tree defines; the last, those that only SPEC does. */
  calls: string[];
  reads: string[];
  writes: string[];
  builtins: string[];
  chainEdits: ChainEdit[];
  pvs: PvUse[];
  loads: LoadEdge[];
  /** What is known only at run time: `eval(...)`, `@name`, an `rdef` with a computed body. `source` is short. */
  computed: { line: number; source: string }[];
  /** These two leave out the nested definitions. The effects are in order. */
  effects: Effect[];
  /** The macros that it calls, and that neither the tree nor SPEC defines. Sorted. */
  outside: string[];
}

/** One `cdef` call. A computed name, key or flags is null here, and its source stands in `computed`. */
export interface ChainEdit extends Place {
  column: number;
  /** Empty for a call that acts on every chain. */
  chain: string | null;
  action: 'add' | 'declare' | 'delete' | 'disable' | 'enable';
  key: string | null;
  /** What is known of a computed key: `run_{name}`, and the text that it is sure to begin and end with. */
  keyPattern: { text: string; prefix: string; suffix: string } | null;
  section: 'front' | 'middle' | 'back';
  /** The flags in words, such as "at the end" or "only while the key is an enabled motor". */
  flags: string[];
  /** The text of the piece, or the expression that yields it. */
  code: string;
  computed: Partial<Record<'chain' | 'code' | 'key' | 'flags', string>>;
  /** The call itself, where it names its chain. */
  object: SpecObject | null;
}

export interface Chain {
  name: string;
  /** The calls that add code, in the order in which SPEC runs it. */
  pieces: ChainEdit[];
  /** The calls that declare the chain or delete, disable or enable a piece, also through an empty name. */
  changes: ChainEdit[];
}

export interface LoadEdge extends Place {
  command: Load['command'];
  /** As written, or with what is known filled in. */
  path: string;
  /** The file in the tree; null where it is outside the tree, computed, or one of several `candidates`. */
  target: string | null;
  candidates: string[];
  computed: boolean;
  /** What singled out `target`. `nearness` chose among files of one name by their distance from the loading file. */
  matchedBy: 'path' | 'DO_DIR' | 'nearness' | null;
  /** Whether it stands under an `if` or in a loop. */
  isConditional: boolean;
  /** Where the path stands in the file. */
  argument: Range;
  /** Where reading starts: a line's number, or some text on that line. Null for the whole file. */
  from: { text: string; isKnown: boolean } | null;
  /** The offset in the loading file at which SPEC reads the other: the end of the top-level statement. */
  readAt: number;
  /** Where a call names it through wrappers: those, from the outermost. */
  through?: SpecObject[];
}

export interface PvUse extends Place {
  /** A part that is known only at run time stands in braces: `{prefix}:m{i}.VAL`. */
  name: string;
  isPattern: boolean;
  /** `epics_get`, `epics_put`, `epics_par`. */
  access: 'read' | 'write' | 'parameter';
  /** The first argument as written, and where it stands in the file. */
  source: string;
  argument: Range;
  /** Where a call names it through wrappers: those, from the outermost. */
  through?: SpecObject[];
}

export interface ProcessVariable {
  name: string;
  isPattern: boolean;
  uses: PvUse[];
}

/** The definition in force once the start-up files are read. */
export interface Winner {
  object: SpecObject;
  /** Why it may be another, such as a load under an `if`; null if nothing casts doubt. */
  doubt: string | null;
}

/** How a macro can be used, according to all its definitions together. */
export type MergedSignature = Omit<MacroSignature, 'isValue'> & { isValue: boolean };

/** What the files define. */
export interface DefinedNames {
  macros: Map<string, MergedSignature>;
  /** The macros that stand for a motor or a counter, as in `def SAMPLE 'samx'`. */
  mnemonics: Set<string>;
  globals: Set<string>;
  /** The variables that are assigned as a whole and never declared as arrays. */
  scalars: Set<string>;
  /** By file: the names that a `local` outside all macros declares. */
  fileLocals: Map<string, Set<string>>;
}

type Routine = Actions & { file: SourceFile; macro: SpecObject | null };

/** The call graph, over the bodies of the macros and the top levels of the files. */
export interface CallFacts {
  bodies: Routine[];
  callers: Map<Routine, Set<Routine>>;
  /** Those that send the motors to the positions in `A[]`. */
  starters: Set<Routine>;
  gaps: Map<Routine, Unresolved[]>;
}

/** The files that SPEC reads when it starts. */
export interface StartUp {
  entries: string[];
  /** Whether `entries` are guessed, because the option `entry` is not set. */
  isGuess: boolean;
  /** The entries and all that they load, in the order of reading. */
  loadOrder: string[];
}

/** The whole tree at once, for programs. Each field is computed when it is first read. */
export interface Analysis {
  /** For every `def`, `rdef` and `cdef`, and for every file. */
  uses: Map<SpecObject | SourceFile, Uses>;
  /** By name: the first line in each macro, and in each file's top level, that uses it so. Built-ins are here too. */
  callers: Map<string, Place[]>;
  readers: Map<string, Place[]>;
  writers: Map<string, Place[]>;
  /** The source of a variable's first value: its initialiser, or its first assignment at top level in its file. */
  initialValues: Map<SpecObject, string>;
  /** Both sorted by name. */
  chains: Chain[];
  pvs: ProcessVariable[];
  loads: LoadEdge[];
  /** Every `cdef` call, those with a computed name included. */
  chainEdits: ChainEdit[];
  names: DefinedNames;
  callFacts: CallFacts;
  /** The motors and counters of SPEC's `config` file. */
  configured: ConfiguredHardware[];
  /** The files that the `entry` option names, and all the files that they load, in the order of reading. */
  entries: string[];
  loadOrder: string[];
  /** The same, and without `entry` a guess. */
  startUp: StartUp;
  /** By name, for macros with several definitions. They follow from `startUp`. */
  winners: Map<string, Winner>;
  diagnostics: Diagnostic[];
}

/** A stretch of code that should link somewhere. */
export type CodeLink = Range &
  (
    | { type: 'macro' | 'variable' | 'builtin' | 'chain' | 'pv' | 'motor' | 'counter'; name: string }
    | { type: 'definition'; object: SpecObject }
    | { type: 'file'; path: string }
  );

/** The names to draw around a macro. */
export interface Neighbours {
  callers: string[];
  callees: string[];
  /** The hubs, which would be in most graphs and tell little in any. */
  omitted: string[];
  /** How many others there is no room for. */
  more: { callers: number; callees: number };
}
