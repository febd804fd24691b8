import type { Nodes, Paragraph, Root, RootContent } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import { joinUnspaced } from '#rst';
import { type SectionKind, sectionKind } from './labels.js';
import { collapse } from './white-space.js';

export function plainText(node: Nodes): string {
  return collapse(joinUnspaced(textOf(node, { includeImageAlt: false })));
}

/** Whether a block shows nothing to read: a target, a ruler, an image or a version-control keyword. */
function isSilent(node: RootContent): boolean {
  return node.type !== 'specEmbed' && /^(?:\$\w+(?::[^$]*)?\$ ?)*$/.test(plainText(node));
}

function kindOf(node: RootContent): SectionKind | undefined {
  if (node.type === 'docSection') return sectionKind(node.label);
  return node.type === 'heading' ? sectionKind(plainText(node)) : undefined;
}

/** A paragraph's text, up to the first line break that follows the end of a sentence. */
function openingLines({ children }: Paragraph): string {
  let text = '';
  let last = '';
  for (const node of children) {
    if (node.type === 'break' && /\p{Sentence_Terminal}$/u.test(last)) break;
    last = node.type === 'break' ? '\n' : textOf(node, { includeImageAlt: false });
    text += last;
  }
  return collapse(joinUnspaced(text));
}

/** The paragraph that the blocks open with. */
function opening(blocks: RootContent[]): string {
  const first = blocks.find((block) => !isSilent(block));
  if (first?.type === 'blockquote') return opening(first.children);
  return first?.type === 'paragraph' ? openingLines(first) : '';
}

/** The opening of the section or heading that says what this is. */
function labelledSummary(blocks: RootContent[], kinds: SectionKind[] = ['summary', 'description']): string {
  for (const kind of kinds) {
    const index = blocks.findIndex((block) => kindOf(block) === kind);
    const found = blocks[index];
    const text = found && opening(found.type === 'docSection' ? found.children : blocks.slice(index + 1));
    if (text) return text;
  }
  return '';
}

/** A doc's first paragraph. If it opens with a title or a label, the text that best serves as a summary. */
export function summaryOf(tree: Root): string {
  const blocks = tree.children.filter((block) => !isSilent(block));
  const [first] = blocks;
  if (first?.type === 'docSection') {
    const kind = kindOf(first);
    // A comment such as "Input: raw counts" has nothing else to say.
    const isAll = blocks.length === 1 && !first.folded && kind !== 'usage';
    const text = isAll || kind === 'note' || kind === 'returns' ? opening(first.children) : '';
    return labelledSummary(blocks) || (text && `${first.label}: ${text}`) || opening(blocks.filter(isUnlabelled));
  }
  if (first?.type !== 'heading') return opening(blocks);
  if (kindOf(first)) return labelledSummary(blocks);
  // A title of one word is only a name, such as the file's.
  const title = plainText(first);
  if (title.includes(' ')) return labelledSummary(blocks, ['summary']) || title;
  return labelledSummary(blocks) || opening(blocks.slice(1)) || title;
}

function isUnlabelled({ type }: RootContent): boolean {
  return type !== 'docSection';
}

/** The first paragraph of a page, unless it only announces a list, as "Contents:" does. */
export function pageSummary({ children }: Root): string {
  const first = children.find((block) => block.type === 'paragraph' && !isSilent(block));
  const text = first ? plainText(first) : '';
  return /^\S+:$/.test(text) ? '' : text;
}
