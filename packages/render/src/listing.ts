import { type CodeLink, findCodeLinks, findSnippetLinks, type Scope, type SourceFile } from '#model';
import { type Range, type TokenType, tokenize } from '#parser';
import { hrefOfCodeLink, type RenderContext } from './context.js';
import { COLOURS, type Colour, type Listing } from './listing-html.js';

const TOKEN_COLOURS: Partial<Record<TokenType, Colour>> = {
  comment: 'comment',
  docstring: 'comment',
  string: 'string',
  open: 'string',
  close: 'string',
  number: 'number',
  keyword: 'keyword',
  argument: 'argument',
};

const LINK_COLOURS: Partial<Record<CodeLink['type'], Colour>> = { builtin: 'builtin', definition: 'defined' };

/** The index of each character's colour. */
function paint(text: string): Uint8Array {
  const colours = new Uint8Array(text.length);
  for (const { type, start, end } of tokenize(text).tokens) {
    const colour = TOKEN_COLOURS[type];
    if (colour) colours.fill(COLOURS.indexOf(colour), start, end);
  }
  return colours;
}

/** Coloured and linked code, from which any stretch can be cut. */
export type Lister = (range?: Range) => Listing;

function createLister(
  context: RenderContext,
  text: string,
  colours: Uint8Array,
  links: CodeLink[],
  scope: Scope,
): Lister {
  return ({ start, end } = { start: 0, end: text.replace(/\n$/, '').length }) => {
    const runs: number[] = [];
    const hrefs = new Map<string, number>();
    function addPlain(from: number, to: number): void {
      for (let at = from, runStart = from; at < to; at++) {
        if (at + 1 < to && colours[at + 1] === colours[at]) continue;
        runs.push(at + 1 - runStart, colours[at] ?? 0);
        runStart = at + 1;
      }
    }
    let at = start;
    for (let index = firstFrom(links, start), code = links[index]; code && code.end <= end; code = links[++index]) {
      if (text.slice(code.start, code.end).includes('\n')) continue;
      addPlain(at, code.start);
      const href = hrefOfCodeLink(context, code, scope);
      if (href && !hrefs.has(href)) hrefs.set(href, hrefs.size + 1);
      const own = LINK_COLOURS[code.type];
      const colour = own ? COLOURS.indexOf(own) : (colours[code.start] ?? 0);
      runs.push(code.end - code.start, colour + COLOURS.length * (href ? (hrefs.get(href) ?? 0) : 0));
      at = code.end;
    }
    addPlain(at, end);
    return { text: text.slice(start, end), runs, hrefs: [...hrefs.keys()] };
  };
}

function firstFrom(links: CodeLink[], offset: number): number {
  let [low, high] = [0, links.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((links[middle]?.start ?? 0) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A file's page and its source listing are made one after the other, and share the work. */
let last: { context: RenderContext; file: SourceFile; list: Lister } | undefined;

export function listFile(context: RenderContext, file: SourceFile): Lister {
  return (range) => {
    if (last?.context !== context || last.file !== file) {
      const links = findCodeLinks(context.project, file);
      last = { context, file, list: createLister(context, file.text, paint(file.text), links, { source: file.path }) };
    }
    return last.list(range);
  };
}

/** Code from prose or a doc comment. */
export function listSnippet(context: RenderContext, text: string, scope: Scope): Listing {
  return createLister(context, text, paint(text), findSnippetLinks(context.project, text), scope)();
}
