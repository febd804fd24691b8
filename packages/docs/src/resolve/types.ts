import type { Builtin } from '#language';
import type { ObjectKind } from '#parser';
import type {
  Chain,
  Declaration,
  DeviceRole,
  Embed,
  Folder,
  ProsePage,
  Reference,
  SourceFile,
  SpecObject,
} from '#semantics';

/** Where a reference is written. */
export interface Scope {
  /** A path in the tree, or the `source` of a page's declarations. */
  readonly source?: string;
  /** The macro files whose documentation the page embeds. They count as part of it. */
  readonly embeds?: string[];
}

/** An object that another site documents. */
export interface ExternalObject {
  kind: ObjectKind;
  name: string;
  url: string;
  project: string;
}

export type Target =
  | { type: 'object'; object: SpecObject }
  | { type: 'several'; name: string; objects: SpecObject[] }
  | { type: 'chain'; chain: Chain }
  | { type: 'declaration'; declaration: Declaration }
  | { type: 'external'; external: ExternalObject }
  | { type: 'builtin'; builtin: Builtin }
  | { type: 'device'; kind: DeviceRole; name: string }
  | { type: 'file'; file: SourceFile }
  | { type: 'folder'; folder: Folder }
  | { type: 'page'; page: ProsePage; anchor: string; title: string }
  /** The A to Z index, which is what Sphinx's `genindex` and `search` become. */
  | { type: 'index' };

export type Embedded = { files: SourceFile[] } | { objects: SpecObject[] };

/** Why a reference or an embed leads nowhere. */
export interface Failure {
  /** A whole message, with its remedy. */
  problem: string;
  /**
   * `mismatch`: the name exists, but is ambiguous, in another file, of another kind, or without code to show.
   * `near-name`: it does not, but the message suggests one that does. `unknown`: nothing like it exists.
   */
  cause: 'mismatch' | 'near-name' | 'unknown';
}

/** The one answer to "what does this name mean here?". */
export interface Resolver {
  resolve(reference: Reference, scope?: Scope): Target | null;
  /** What code means by a name that it uses as a macro, or as a variable. */
  resolveUse(use: 'macro' | 'variable', name: string, scope?: Scope): Target | null;
  /** Why `resolve` gave null, with a "did you mean". */
  explain(reference: Reference, scope?: Scope): string;
  /** What `explain` says, with its cause. */
  diagnose(reference: Reference, scope?: Scope): Failure;
  /** What an embed shows, or why it shows nothing. */
  resolveEmbed(embed: Embed, scope?: Scope): Embedded | Failure;
  /** The pages that a `toctree` entry names; it may be a glob. */
  resolvePages(target: string, scope: Scope): ProsePage[];
  /** The scope of the text in a file or page of the tree. */
  scopeOf(file: SourceFile | ProsePage): Scope;
  /** For each name, the objects to show in the list of its definitions. */
  definitions: Map<string, SpecObject[]>;
}

export interface ResolverOptions {
  /** The declarations in pages outside the tree. Of several with one name, the first is taken. */
  declarations?: Declaration[];
  externals?: ExternalObject[];
}
