import type { Root, RootContent } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import type { Block } from '#rst';
import type { DocSection } from '#semantics';
import { startsFolded, toSection } from './sections.js';

/** Turns a heading such as "License" or "Change log", with all below it, into a folded section. */
export function foldHeadings(tree: Root): void {
  const kept: RootContent[] = [];
  let open: { section: DocSection; depth: number } | undefined;
  // A root holds only blocks, though its type allows more.
  for (const block of tree.children as Block[]) {
    const { position } = block;
    if (block.type === 'heading' && open && block.depth <= open.depth) open = undefined;
    // Links to the heading must still work.
    const id = block.type === 'heading' ? block.data?.id : undefined;
    const anchors: Block[] = id ? [{ type: 'anchor', id, name: '', position }] : [];
    if (open) {
      const { section } = open;
      if (block.type !== 'heading') section.children.push(block);
      else {
        const caption: Block = { type: 'caption', children: block.children, position };
        section.children.push(...anchors, { type: 'container', kind: 'rubric', children: [caption], position });
      }
      if (section.position && position) section.position = { start: section.position.start, end: position.end };
    } else if (block.type === 'heading' && startsFolded(textOf(block))) {
      open = { section: { ...toSection(textOf(block), []), position }, depth: block.depth };
      kept.push(...anchors, open.section);
    } else {
      kept.push(block);
    }
  }
  tree.children = kept;
}
