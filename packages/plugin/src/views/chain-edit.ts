import { posix } from 'node:path';
import { type ChainEdit, displayName } from '#model';
import { clipped, link, listingToHtml, listSnippet } from '#render';
import type { Site } from '../site.js';
import type { ChainEditView } from './types.js';

/** Code in a string keeps the indentation of the call around it, on all lines but the first. */
function dedented(code: string): string {
  const indents = code.match(/\n[ \t]*(?=\S)/g) ?? [];
  const least = indents.reduce((length, indent) => Math.min(length, indent.length), Number.POSITIVE_INFINITY);
  return code.replace(/\n[ \t]*/g, (indent) => `\n${indent.slice(least)}`);
}

export function toChainEditView(site: Site, edit: ChainEdit): ChainEditView {
  const { urls } = site;
  const { chain, action, key, computed, file, line } = edit;
  const by = edit.macro === edit.object ? edit.object?.owner : edit.macro;
  const code = action === 'add' ? dedented(edit.code.trim()) : '';
  const late = (['key', 'flags'] as const).flatMap((part) => {
    const source = computed[part];
    return source ? [`${part} computed at run time: ${clipped(source, 60)}`] : [];
  });
  return {
    chain: link(chain || 'every chain', chain ? urls.chain(chain) : null),
    action,
    key,
    notes: [...edit.flags, ...late, ...(computed.code && code ? ['code computed at run time'] : [])],
    code: code && listingToHtml(listSnippet(site, code, { source: file })),
    by: by ? link(displayName(by), urls.object(by)) : undefined,
    source: link(`${posix.basename(file)}:${line}`, urls.source(file, line)),
  };
}
