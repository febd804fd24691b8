import type { PhrasingContent } from 'mdast';
import type { SpecReference } from '#semantics';

/** An address, or a name in the quotes of `this' or `this`. */
const MARKED = /\b(?:https?:\/\/|mailto:)\w[^\s<>"']*|`{1,2}([A-Za-z_]\w{0,80}(?:\(\)|\[\])?)(?:`{1,2}|')|\n/g;

/** A link to whatever has this name, which is plain text if nothing has. */
export function guessedReference(name: string): SpecReference {
  const kind = /\.(?:mac|do)$/i.test(name) ? 'file' : 'any';
  return { type: 'specReference', kind, target: name, value: name, titled: false, optional: true };
}

function withoutPunctuation(url: string): string {
  const closers = url.includes('(') ? '.,;:!?' : '.,;:!?)]';
  let end = url.length;
  while (closers.includes(url.charAt(end - 1))) end--;
  return url.slice(0, end);
}

/** Turns the text into prose that keeps each line break. */
export function toPhrasing(text: string): PhrasingContent[] {
  const nodes: PhrasingContent[] = [];
  let at = 0;
  for (let match = MARKED.exec(text); match; match = MARKED.exec(text)) {
    const { 0: found, 1: name, index } = match;
    if (index > at) nodes.push({ type: 'text', value: text.slice(at, index) });
    at = index + found.length;
    if (name) nodes.push(guessedReference(name));
    else if (found === '\n') nodes.push({ type: 'break' });
    else {
      const url = withoutPunctuation(found);
      nodes.push({ type: 'link', url, children: [{ type: 'text', value: url }] });
      at = index + url.length;
    }
  }
  if (at < text.length) nodes.push({ type: 'text', value: text.slice(at) });
  return nodes;
}

/** Like `toPhrasing`, but names between commas or alone on a line are assumed to be macros. */
export function toNameList(text: string): PhrasingContent[] {
  return text
    .split(/(, ?|\n)/)
    .flatMap((part) => (/^[A-Za-z_]\w*(?:\(\)|\.mac)?$/.test(part) ? [guessedReference(part)] : toPhrasing(part)));
}
