import { walkthroughOf } from '#model';
import { clipped, hrefOfName, link, listingToHtml } from '#render';
import type { Placement } from './placement.js';
import type { LineView, WalkthroughView } from './types.js';

export function toWalkthroughView({ site, file, scope, list }: Placement): WalkthroughView {
  const { steps, settings } = walkthroughOf(file);
  // The file's header stands above the walkthrough already.
  const [first] = steps;
  const summary = file.doc?.summary;
  const isHeader = first && !first.code && summary && first.comment.replace(/\s+/g, ' ').includes(summary);
  const at = (line: number): LineView => ({ line, href: site.urls.source(file.path, line) });
  return {
    steps: steps.slice(isHeader ? 1 : 0).map(({ comment, code, line }) => ({
      comment,
      code: code ? listingToHtml(list(code)) : '',
      source: at(line),
    })),
    settings: settings.map(({ name, value, comment, line }) => ({
      name: link(name, hrefOfName(site, 'variable', name.replace(/\[.*/s, ''), scope)),
      value: clipped(value, 200),
      comment,
      source: at(line),
    })),
  };
}
