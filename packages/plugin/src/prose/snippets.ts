import { listSnippet } from '#render';
import { COLOURS, type Listing, listingToHtml, type Run, runsOf } from '#render/listing';
import type { Site } from '../site.js';
import type { Viewpoint } from './lookup.js';

/** The run that each character is in. */
function byCharacter(listing: Listing): Run[] {
  return runsOf(listing).flatMap((run) => Array.from({ length: run.text.length }, () => run));
}

const weightOf = ({ href, colour }: Run): number => (href ? (colour === 'builtin' ? 1 : 2) : 0);

/** Takes each link from the first listing that has it. All are of the same text. */
function merge(listings: Listing[]): Listing {
  const [first = { text: '', runs: [], hrefs: [] }, ...others] = listings;
  if (others.length === 0) return first;
  const best = listings
    .map(byCharacter)
    .reduce((kept, next) => kept.map((run, at) => (next[at] && weightOf(next[at]) > weightOf(run) ? next[at] : run)));
  const merged: Listing = { text: first.text, runs: [], hrefs: [] };
  let start = 0;
  for (const [at, run] of best.entries()) {
    if (best[at + 1] === run) continue;
    merged.runs.push(
      at + 1 - start,
      COLOURS.indexOf(run.colour) + (run.href ? COLOURS.length * merged.hrefs.push(run.href) : 0),
    );
    start = at + 1;
  }
  return merged;
}

/** SPEC code from a page, coloured, and linked to every instance. */
export function snippetToHtml(text: string, viewpoints: (Viewpoint & { site: Site })[]): string {
  return listingToHtml(
    merge(viewpoints.map(({ site, resolver, scope }) => listSnippet({ ...site, resolver }, text, scope))),
  );
}
