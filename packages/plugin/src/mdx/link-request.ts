import type { Embed } from '#remark';
import type { Reference } from '#semantics';
import { PLUGIN_NAME } from '../name.js';

/** What a compiled page asks of the macros. `from` is its path from the site's folder. */
export type LinkRequest =
  | { from: string; references: Reference[] }
  | { from: string; snippets: string[] }
  | { from: string; embed: Embed; index: number; level: number };

/**
 * A page imports this file with its request as the query. The file changes whenever an answer may have changed, so
 * the bundler keeps no stale answer.
 */
export const STAMP = `${PLUGIN_NAME}/answers.specstamp`;

/** Docusaurus takes an import that ends in `.mdx` for a partial, and adds its `toc` to the page's contents. */
export function toImportPath(request: LinkRequest): string {
  const query = Buffer.from(JSON.stringify(request)).toString('base64url');
  return `@generated/${STAMP}?${query}${'embed' in request ? '.mdx' : ''}`;
}

export function fromQuery(query: string): LinkRequest {
  return JSON.parse(Buffer.from(query.replace(/^\?|\.mdx$/g, ''), 'base64url').toString());
}
