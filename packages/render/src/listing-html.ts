// This module runs in the browser too, so it imports nothing.

/** The CSS class of each colour is `spec-` and its name. */
export const COLOURS = ['plain', 'comment', 'string', 'number', 'keyword', 'argument', 'builtin', 'defined'] as const;
export type Colour = (typeof COLOURS)[number];

/** Highlighted code, in a form that is a fraction of the size of its HTML. */
export interface Listing {
  text: string;
  /** Pairs of a length and a mark. A mark is a colour's index, plus `COLOURS.length` times a link's number from 1. */
  runs: number[];
  hrefs: string[];
}

export interface Run {
  text: string;
  colour: Colour;
  href: string | undefined;
}

export function runsOf({ text, runs, hrefs }: Listing): Run[] {
  const all: Run[] = [];
  for (let index = 0, at = 0; index < runs.length; index += 2) {
    const length = runs[index] ?? 0;
    const mark = runs[index + 1] ?? 0;
    all.push({
      text: text.slice(at, at + length),
      colour: COLOURS[mark % COLOURS.length] ?? 'plain',
      href: mark < COLOURS.length ? undefined : hrefs[Math.floor(mark / COLOURS.length) - 1],
    });
    at += length;
  }
  return all;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (char) => ENTITIES[char] ?? char);
}

/** The inside of a `code` element. With `numbered`, each line begins with its number, which is the anchor `L12`. */
export function listingToHtml(listing: Listing, numbered = false): string {
  let line = 0;
  const number = (): string => `<a id="L${++line}" href="#L${line}" tabindex="-1">${line}</a>`;
  let html = numbered ? number() : '';
  for (const { text, colour, href } of runsOf(listing)) {
    const escaped = numbered ? escapeHtml(text).replace(/\n/g, () => `\n${number()}`) : escapeHtml(text);
    const className = colour === 'plain' ? '' : ` class="spec-${colour}"`;
    if (href) html += `<a href="${escapeHtml(href)}"${className}>${escaped}</a>`;
    else html += className ? `<span${className}>${escaped}</span>` : escaped;
  }
  return html;
}
