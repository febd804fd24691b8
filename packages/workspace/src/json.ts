import type { Nodes, Root } from 'mdast';
import { findBrokenReferences } from '#checks';
import { createResolver, fileGist, type Gist, gistText, gistWithRole, type ResolverOptions } from '#docs';
import type { ObjectKind } from '#parser';
import {
  type ChainEdit,
  type Diagnostic,
  type Doc,
  type Effect,
  type GroupHeading,
  type Hardware,
  hardwareOf,
  type LoadEdge,
  loadsIn,
  movesOf,
  type Project,
  type PvUse,
  type SourceFile,
  type SpecObject,
  type StartUp,
  sortDiagnostics,
  type UsageSource,
  type Uses,
  usesOf,
  type Visibility,
} from '#semantics';

/** What `specdoc json` prints. Fields are only ever added. */
export interface Model {
  schemaVersion: 1;
  files: MacroFile[];
  chains: ModelChain[];
  pvs: { name: string; isPattern: boolean; uses: (ModelPlace & Pick<PvUse, 'access'>)[] }[];
  /** The motors and counters of the `config` file, and those that only the code names. */
  hardware: Hardware[];
  /** The start-up files. Without `entry` they are a guess, and so are `winners`. */
  startUp: Pick<StartUp, 'entries' | 'isGuess'>;
  /** For each macro with several definitions, the one in force after start-up. */
  winners: { name: string; file: string; line: number; doubt: string | null }[];
  diagnostics: Diagnostic[];
}

export interface ModelPlace {
  file: string;
  line: number;
  /** The macro whose body holds the line; null at top level. */
  macro: string | null;
}

export interface MacroFile {
  path: string;
  kind: SourceFile['kind'];
  doc: Doc | null;
  objects: CodeObject[];
  /** The comments that head groups of its macros, in order. */
  headings: GroupHeading[];
  /** The macros that its top level uses. */
  calls: string[];
  /** The motors that its top level may move or scan. */
  moves: string[];
  /** For a file without a summary, one line derived from its code. */
  gist: string | null;
  loads: (Pick<LoadEdge, 'command' | 'path' | 'target' | 'matchedBy' | 'candidates' | 'computed'> &
    Omit<ModelPlace, 'file'>)[];
}

export interface CodeObject {
  kind: ObjectKind;
  name: string;
  line: number;
  endLine: number;
  column: number;
  anchor: string;
  parent: string | null;
  params: string[] | null;
  visibility: Visibility;
  undeclared?: true;
  /** The source of a variable's first value. */
  value?: string;
  doc: Doc | null;
  usage: string[];
  usageSource?: UsageSource;
  /** The highest `$n` that a plain macro reads. */
  argumentCount?: number;
  calls: string[];
  reads?: string[];
  writes?: string[];
  computed?: Uses['computed'];
  /** What a macro's own body does, in order. */
  effects?: Pick<Effect, 'kind' | 'action' | 'target' | 'line'>[];
  /** Each motor that it may move or scan, through calls and arguments too. */
  moves?: string[];
  /** The macros that it calls, which neither the tree nor SPEC defines. */
  outside?: string[];
  /** For a macro without a summary, one line derived from its code, with names and code in backticks. */
  gist?: string | null;
}

type ModelChainEdit = ModelPlace & Pick<ChainEdit, 'key' | 'action' | 'flags' | 'code' | 'computed'>;

export interface ModelChain {
  name: string;
  /** In run order. */
  pieces: ModelChainEdit[];
  changes: ModelChainEdit[];
}

/** Positions would make the output differ between files that differ only in their white space. */
function withoutPositions<Node extends Nodes>(node: Node): Node {
  const copy: Record<string, unknown> = {};
  for (const key in node) if (key !== 'position') copy[key] = node[key];
  if ('children' in node) copy.children = node.children.map(withoutPositions);
  return copy as Node;
}

function toDoc(doc: Doc | null): Doc | null {
  if (!doc) return null;
  const { style, summary, tree } = doc;
  // Only the reST parser records positions.
  return { style, summary, tree: style === 'rst' ? withoutPositions<Root>(tree) : tree };
}

function toEdit(edit: ChainEdit): ModelChainEdit {
  const { key, file, line, macro, action, flags, code, computed } = edit;
  return { key, file, line, macro: macro?.name ?? null, action, flags, code, computed };
}

function toGist({ doc }: { doc: Doc | null }, derive: () => Gist | null): string | null {
  const gist = doc?.summary ? null : derive();
  return gist && gistText(gist);
}

function toObject(project: Project, file: SourceFile, object: SpecObject): CodeObject {
  const { kind, name, line, endLine, column, anchor, parent, params, visibility, undeclared, usage } = object;
  const uses = usesOf(project, object);
  return {
    kind,
    name,
    line,
    endLine,
    column,
    anchor,
    parent,
    params,
    visibility,
    undeclared,
    value: file.facts.initialValues.get(object),
    doc: toDoc(object.doc),
    usage: usage?.lines ?? [],
    usageSource: usage?.source,
    argumentCount: params ? undefined : usage?.reads.count,
    calls: uses?.calls ?? [],
    reads: uses?.reads,
    writes: uses?.writes,
    computed: uses?.computed,
    effects: uses?.effects
      .filter(({ through }) => through.length === 0)
      .map(({ kind, action, target, line }) => ({ kind, action, target, line })),
    moves: uses && movesOf(project, object),
    outside: uses?.outside,
    gist: uses && toGist(object, () => gistWithRole(project, file, object)),
  };
}

function toFile(project: Project, file: SourceFile, loads: LoadEdge[]): MacroFile {
  return {
    path: file.path,
    kind: file.kind,
    doc: toDoc(file.doc),
    objects: file.objects.map((object) => toObject(project, file, object)),
    headings: file.headings.map(({ title, line, endLine, doc }) => ({ title, line, endLine, doc: toDoc(doc) })),
    calls: usesOf(project, file)?.calls ?? [],
    moves: movesOf(project, file),
    gist: toGist(file, () => fileGist(project, file)),
    loads: loads.map(({ command, path, target, matchedBy, candidates, computed, line, macro }) => ({
      command,
      path,
      target,
      matchedBy,
      candidates,
      computed,
      line,
      macro: macro?.name ?? null,
    })),
  };
}

export function toModel(project: Project, options: ResolverOptions & { ignoreReferences?: string[] } = {}): Model {
  const { chains, pvs, winners, startUp } = project.analysis;

  const broken = findBrokenReferences(project, createResolver(project, options), options.ignoreReferences);
  return {
    schemaVersion: 1,
    files: project.files.map((file) => toFile(project, file, loadsIn(project, file))),
    chains: chains.map(({ name, pieces, changes }) => ({
      name,
      pieces: pieces.map(toEdit),
      changes: changes.map(toEdit),
    })),
    pvs: pvs.map(({ name, isPattern, uses }) => ({
      name,
      isPattern,
      uses: uses.map(({ file, line, macro, access }) => ({ file, line, macro: macro?.name ?? null, access })),
    })),
    hardware: hardwareOf(project).map(({ kind, mnemonic, name, controller, pv }) => ({
      kind,
      mnemonic,
      name,
      controller,
      pv,
    })),
    startUp: { entries: startUp.entries, isGuess: startUp.isGuess },
    winners: [...winners].map(([name, { object, doubt }]) => ({ name, file: object.file, line: object.line, doubt })),
    diagnostics: sortDiagnostics([...project.diagnostics, ...broken]),
  };
}
