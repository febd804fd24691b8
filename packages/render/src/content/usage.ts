import type { Paragraph, PhrasingContent, Root, RootContent } from 'mdast';
import { callKey, textWithBreaks } from '#docs';
import { bareUsage, type SpecObject, signatureOf, type UsageSource } from '#semantics';
import { ENGLISH } from '../language.js';
import type { MessageId } from '../messages.js';

export interface ShownUsage {
  lines: string[];
  /** Says what was inferred, and from what. */
  note?: string;
}

const NOTES: Partial<Record<UsageSource, MessageId>> = {
  message: 'entry.usageFromMessage',
  assignments: 'entry.usageFromAssignments',
};

/** How to call a macro, or how a variable is declared. */
export function usageOf(object: SpecObject, words = ENGLISH): ShownUsage {
  const { usage, name, params } = object;
  if (usage?.lines.length) {
    const note = NOTES[usage.source];
    return { lines: usage.lines, note: note && words.say(note) };
  }
  if (!usage || params) return { lines: [signatureOf(object)] };
  const { count, rest } = usage.reads;
  if (count === 0 && !rest) return { lines: [name] };
  const note = rest ? words.say('entry.usageOfAnyCount') : words.say('entry.usageFromCount', { count });
  return { lines: [bareUsage(object)], note };
}

const LABEL = /^\s*usage ?:+/i;

type IsShown = (line: string) => boolean;

/** A paragraph's content without its first line, if that `isShown`. */
function withoutFirstLine(paragraph: Paragraph, isShown: IsShown): PhrasingContent[] {
  const pieces = paragraph.children.flatMap((child): PhrasingContent[] => {
    const end = child.type === 'text' ? child.value.indexOf('\n') : -1;
    if (child.type !== 'text' || end < 0) return [child];
    return [child.value.slice(0, end), '\n', child.value.slice(end + 1)].map((value) => ({ type: 'text', value }));
  });
  const end = pieces.findIndex((child) => textWithBreaks(child) === '\n');
  const line = (end < 0 ? pieces : pieces.slice(0, end)).map(textWithBreaks).join('');
  if (!isShown(line)) return paragraph.children;
  if (end < 0) return [];
  const children = pieces.slice(end + 1);
  // The line may be the subject of a sentence that goes on below it.
  return /^\s*[a-z]/.test(children.map(textWithBreaks).join('')) ? paragraph.children : children;
}

/** A block without the signature that it repeats. Only one that `isFirst`, or is marked as a usage, can repeat it. */
function withoutShown<Node extends RootContent>(node: Node, isFirst: boolean, isShown: IsShown): Node[] {
  if (node.type === 'docSection' && /^usage$/i.test(node.label)) {
    const children = node.children.flatMap((child) => withoutShown(child, true, isShown));
    // Where each of several calls has its own text, the calls are what tells the texts apart.
    if (children.length > 0 && node.children.length - children.length > 1) return [node];
    return children.length > 0 ? [{ ...node, children }] : [];
  }
  if (node.type === 'code' && (isFirst || node.data?.role === 'usage')) {
    const [first = '', ...rest] = node.value.split('\n');
    if ([first, ...rest].every((line) => !line.trim() || isShown(line))) return [];
    // In a usage block, the lines below a call explain it.
    return [node.data?.role === 'text' && isShown(first) ? { ...node, value: rest.join('\n') } : node];
  }
  if (node.type !== 'paragraph' || !(isFirst || LABEL.test(textWithBreaks(node)))) return [node];
  const children = withoutFirstLine(node, isShown);
  return children.length > 0 ? [{ ...node, children }] : [];
}

/** An object's doc, less the usage blocks and the opening line that its signature already shows. */
export function docBelowUsage(object: SpecObject): Root | null {
  const { doc, usage } = object;
  if (!doc) return null;
  if (!usage) return doc.tree.children.length > 0 ? doc.tree : null;
  const shown = new Set([...usage.lines, signatureOf(object), object.name].map(callKey));
  const isShown: IsShown = (line) => shown.has(callKey(line.replace(LABEL, '')));
  const children = doc.tree.children.flatMap((node, at) => withoutShown(node, at === 0, isShown));
  return children.length > 0 ? { type: 'root', children } : null;
}
