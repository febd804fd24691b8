import type { PhrasingContent } from 'mdast';
import type { DocSection } from '#semantics';
import { sectionKind } from './labels.js';
import { toReference } from './roles.js';
import { replaceNodes } from './walk.js';

function guess(word: string, { position }: PhrasingContent): PhrasingContent | undefined {
  const kind = /^[\w./-]+\.(?:mac|do)$/i.test(word) ? 'file' : /^[A-Za-z_]\w*(?:\(\))?$/.test(word) ? 'any' : undefined;
  return kind && { ...toReference(kind, word), optional: true, position };
}

/** Under SEE ALSO, a name that stands alone or between commas becomes a link if anything has that name. */
export function linkSeeAlso(section: DocSection): void {
  if (sectionKind(section.label) !== 'seeAlso') return;
  replaceNodes(section, (node, parent) => {
    if (parent.type !== 'paragraph') return undefined;
    // One role a line is meant as a list, but would run together.
    if (node.type === 'text' && node.value === '\n') return [{ ...node, value: ', ' }];
    if (node.type !== 'text' || parent.children.length > 1) return undefined;
    const pieces = node.value.split(/(,\s*|\n|\.$)/).filter(Boolean);
    const nodes = pieces.map((value) => guess(value, node) ?? { ...node, value });
    return nodes.some(({ type }) => type === 'specReference') ? nodes : undefined;
  });
}
