import { posix } from 'node:path';
import { type ChainEdit, displayName } from '#semantics';
import { type Link, link, type RenderContext } from '../context.js';
import { clipped } from '../words.js';
import type { CodeContent } from './parts.js';

/** What one `cdef` call does. */
export interface ChainEditContent {
  chain: Link;
  action: ChainEdit['action'];
  /** The action in words. */
  verb: string;
  key: string | null;
  /** The words for a piece whose key is missing or computed. Absent if the call only declares the chain. */
  unnamedPiece?: string;
  /** Its flags in words, and what is computed at run time. */
  notes: string[];
  code?: CodeContent;
  /** The macro that makes the call. */
  by?: Link;
  /** When the call is made, in words, if no macro makes it. */
  when?: string;
  source: Link;
}

/** Code in a string has the indentation of the call around it on all lines but the first. This takes that off. */
function dedented(code: string): string {
  const indents = code.match(/\n[ \t]*(?=\S)/g) ?? [];
  const least = indents.reduce((length, indent) => Math.min(length, indent.length), Number.POSITIVE_INFINITY);
  return code.replace(/\n[ \t]*/g, (indent) => `\n${indent.slice(least)}`);
}

export function chainEditContent({ urls, words }: RenderContext, edit: ChainEdit): ChainEditContent {
  const { chain, action, key, computed, file, line } = edit;
  const by = edit.macro === edit.object ? edit.object?.owner : edit.macro;
  const snippet = action === 'add' ? dedented(edit.code.trim()) : '';
  const computedParts = (['key', 'flags'] as const).flatMap((part) => {
    const source = computed[part];
    return source ? [words.say(`piece.computed.${part}`, { source: clipped(source, 60) })] : [];
  });
  const unnamedPiece = words.say(computed.key ? 'piece.unnamed' : 'piece.withoutKey');
  return {
    chain: link(chain || words.say('link.everyChain'), chain ? urls.chain(chain) : null),
    action,
    verb: words.say(`piece.${action}`),
    key,
    unnamedPiece: key || action === 'declare' ? undefined : unnamedPiece,
    notes: [...edit.flags, ...computedParts, ...(computed.code && snippet ? [words.say('piece.computed.code')] : [])],
    code: snippet ? { snippet, scope: { source: file } } : undefined,
    by: by ? link(displayName(by), urls.object(by)) : undefined,
    when: by ? undefined : words.say('piece.onLoading'),
    source: link(`${posix.basename(file)}:${line}`, urls.source(file, line) ?? urls.file(file)),
  };
}
