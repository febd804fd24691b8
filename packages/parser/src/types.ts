import type { LoadCommand } from './builtin-arguments.js';
import type { SyntaxDiagnostic } from './faults.js';
import type { LineIndex } from './lines.js';
import type { Code, Range, Span, Token } from './tokens.js';
import type * as Syntax from './tree/nodes.js';

export interface Comment extends Span {
  /** `#`, `#:` or `"""`. */
  kind: 'line' | 'descriptive' | 'docstring';
  /** What stands between the markers. */
  text: string;
  /** Whether only white space precedes it on its line. */
  ownLine: boolean;
  /** The macro whose body holds it. */
  owner: ParsedObject | null;
}

export const OBJECT_KINDS = ['def', 'rdef', 'cdef', 'global', 'local', 'constant', 'array'] as const;
export type ObjectKind = (typeof OBJECT_KINDS)[number];

export interface ParsedObject extends Span {
  kind: ObjectKind;
  name: string;
  nameStart: number;
  /** The name of the macro whose body holds it. */
  parent: string | null;
  owner: ParsedObject | null;
  /** Null unless it is a macro function. */
  params: string[] | null;
  /** A macro's code: the inside of its delimiters, or the whole expression that yields it. */
  body: Range | null;
  /** The definition, the call of `cdef` or `clone`, the declarator or the assignment that makes it. */
  node: Syntax.Definition | Syntax.Call | Syntax.Declarator | Syntax.Assignment;
  /** A global that is only assigned, at top level. */
  undeclared?: true;
  /** A variable's declaration without its siblings and its value, such as `shared ulong array FRAME[195][487]`. */
  declaration?: string;
  /** The source of a variable's initialiser. */
  value?: string;
  /** The arguments of a `cdef`. */
  call?: ChainCall;
  /** The `"""` comment that opens the body. Only declarations and definitions may precede it. */
  docstring: Comment | null;
  /** The `#:` comment on its line, or else the run of them directly above. */
  descriptive: Comment[];
}

/** One argument of a call. */
export interface Argument extends Range {
  source: string;
  /** Its text, if it is constant; null if it is computed at run time. A number of flags keeps its spelling. */
  literal: string | null;
  /** Its tokens, as indexes into `ParsedFile.code`: from `first` up to but without `last`. */
  first: number;
  last: number;
}

/** A `cdef(name, code, key, flags)` that is not a query. */
export interface ChainCall extends Span {
  /** An empty name means every chain. */
  name: Argument;
  code: Argument | null;
  key: Argument | null;
  flags: Argument | null;
  owner: ParsedObject | null;
  node: Syntax.Call;
}

/** A statement that loads another file. */
export interface Load extends Span {
  command: LoadCommand;
  path: Argument;
  owner: ParsedObject | null;
  node: Syntax.Call | Syntax.Command;
}

export interface ParsedFile {
  tree: Syntax.File;
  objects: ParsedObject[];
  /** The first `"""` comment outside every body. */
  docstring: Comment | null;
  comments: Comment[];
  chainCalls: ChainCall[];
  loads: Load[];
  /** They cover the text exactly once, in order. They are made when first asked for. */
  readonly tokens: Token[];
  code: Code;
  lines: LineIndex;
  diagnostics: SyntaxDiagnostic[];
}
