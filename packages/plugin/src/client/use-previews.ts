import type { SyntheticEvent } from 'react';
import { useIndexUrls } from './use-index.js';

type Handler = (event: SyntheticEvent) => void;

/** Handlers for a link or a container of links, which preview what the link under the pointer or the focus leads to. */
export function usePreviews(): { onMouseOver: Handler; onFocus: Handler } {
  const urls = useIndexUrls();
  const handler: Handler = ({ target, type }) => {
    const anchor = (target as Element).closest('a[href]');
    if (
      !anchor ||
      anchor.closest('nav, [role="listbox"], .table-of-contents, [data-no-preview]') ||
      anchor.matches('[id], .hash-link, [download]')
    )
      return;
    // A preview is a nicety: where it cannot be loaded, the link still works.
    import('./preview.js').then(({ preview }) => preview(anchor, urls, type === 'mouseover')).catch(() => undefined);
  };
  return { onMouseOver: handler, onFocus: handler };
}
