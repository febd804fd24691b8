import type { Embed } from '#semantics';
import type { Resolver, Scope } from './types.js';

/**
 * The `source` of a page outside the tree. No file of a tree has it, and it holds no `/`, so the paths that the page
 * names start from the root of the tree.
 */
export function siteSource(path: string): string {
  return `@site:${path.replace(/[%/]/g, encodeURIComponent)}`;
}

/** The scope of a file or a page, in the tree or outside it: its own text, and the macro files that it embeds. */
export function pageScope(resolver: Pick<Resolver, 'resolveEmbed'>, source: string, embeds: Embed[]): Scope {
  const shown = embeds.map((embed) => resolver.resolveEmbed(embed, { source }));
  return { source, embeds: shown.flatMap((each) => ('files' in each ? each.files.map(({ path }) => path) : [])) };
}
