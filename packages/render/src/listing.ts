import type { Scope } from '#docs';
import { indexFrom, type Range } from '#parser';
import {
  type CodeLink,
  findCodeLinks,
  findSnippetLinks,
  type Highlight,
  highlightSnippet,
  type SourceFile,
  unpackHighlights,
} from '#semantics';
import { hrefOfCodeLink, type RenderContext } from './context.js';
import type { Colour, Listing } from './listing-html.js';

const LINK_COLOURS: Partial<Record<CodeLink['type'], Colour>> = { builtin: 'builtin', definition: 'defined' };

/** Coloured and linked code, from which any stretch can be cut. */
export type Lister = (range?: Range) => Listing;

function createLister(
  context: RenderContext,
  text: string,
  stretches: Highlight[],
  links: CodeLink[],
  scope: Scope,
): Lister {
  return ({ start, end } = { start: 0, end: text.length - Number(text.endsWith('\n')) }) => {
    const runs: Listing = [];
    let at = start;
    let next = Math.max(0, indexFrom(stretches, start) - 1);
    function add(to: number, colour: Colour, href: string | null): void {
      if (to > at) runs.push({ text: text.slice(at, to), colour, href });
      at = Math.max(at, to);
    }
    function addUnlinked(to: number): void {
      for (let stretch = stretches[next]; stretch && stretch.start < to; stretch = stretches[++next]) {
        add(stretch.start, 'plain', null);
        add(Math.min(stretch.end, to), stretch.kind, null);
        if (stretch.end > to) break;
      }
      add(to, 'plain', null);
    }
    for (let index = indexFrom(links, start), code = links[index]; code && code.end <= end; code = links[++index]) {
      if (text.slice(code.start, code.end).includes('\n')) continue;
      addUnlinked(code.start);
      const under = stretches[next];
      const colour = LINK_COLOURS[code.type] ?? (under && under.start <= code.start ? under.kind : 'plain');
      add(code.end, colour, hrefOfCodeLink(context, code, scope));
    }
    addUnlinked(end);
    return runs;
  };
}

/** A file's page and its source listing are made one after the other, and share the work. */
let last: { context: RenderContext; file: SourceFile; list: Lister } | undefined;

export function listFile(context: RenderContext, file: SourceFile): Lister {
  return (range) => {
    if (last?.context !== context || last.file !== file) {
      const links = findCodeLinks(context.project, file);
      last = {
        context,
        file,
        list: createLister(context, file.text, unpackHighlights(file.facts.highlights), links, { source: file.path }),
      };
    }
    return last.list(range);
  };
}

/** Code from prose or a doc comment. */
export function listSnippet(context: RenderContext, text: string, scope: Scope): Listing {
  return createLister(context, text, highlightSnippet(text), findSnippetLinks(context.project, text), scope)();
}
