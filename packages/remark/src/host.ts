import type { Transformer } from 'unified';
import type { Output } from './output.js';

export type File = Parameters<Transformer>[1];

/** A site generator that resolves names itself. It gives an output for the files that are its own. */
export type Host = (file: File) => Output | undefined;

// A site's config may load a copy of this module of its own, so the host is kept where every copy finds it.
const KEY = Symbol.for('docusaurus-plugin-spec-macros/host');
const shared = globalThis as { [KEY]?: Host };

export function setHost(host: Host | undefined): void {
  shared[KEY] = host;
}

export function hostedOutput(file: File): Output | undefined {
  return shared[KEY]?.(file);
}
