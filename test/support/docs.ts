import type { Nodes } from 'mdast';
import type { Doc, ModelOptions, SourceFile, SpecObject } from '#semantics';
import { loadTree } from './tree.js';

type Options = Partial<ModelOptions>;

export async function readSource(text: string, options: Options = {}, name = 'stage.mac'): Promise<SourceFile> {
  const { files, diagnostics } = await loadTree({ [name]: text }, options);
  if (!files[0]) throw new Error(diagnostics[0]?.message ?? 'The file was not read.');
  return files[0];
}

/** The first object with this name. */
export async function readObject(text: string, name: string, options: Options = {}): Promise<SpecObject> {
  const object = (await readSource(text, options)).objects.find((it) => it.name === name);
  if (!object) throw new Error(`There is no "${name}".`);
  return object;
}

/** Each object's summary by its name, or null where it has no doc. */
export async function readSummaries(text: string, options: Options = {}): Promise<Record<string, string | null>> {
  const { objects } = await readSource(text, options);
  return Object.fromEntries(objects.map(({ name, doc }) => [name, doc?.summary ?? null]));
}

function sketch(node: Nodes): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'break') return '\n';
  if (node.type === 'code') return `${node.data?.role ?? node.lang}(${node.value})`;
  if ('value' in node) return `${node.type}(${node.value})`;
  if (!('children' in node)) return node.type;
  const holdsText = /^(?:paragraph|strong|link|definitionTerm)$/.test(node.type);
  const inside = node.children.map(sketch).join(holdsText ? '' : '|');
  if (node.type === 'docSection') return `${node.label}${node.folded ? ', folded' : ''}(${inside})`;
  return node.type === 'paragraph' ? inside : `${node.type}(${inside})`;
}

/** A doc's blocks, each as a short string such as `list(listItem(a)|listItem(b))`. */
export function outline(doc: Doc | null): string[] {
  return doc?.tree.children.map(sketch) ?? [];
}
