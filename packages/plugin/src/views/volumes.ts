import { clipped, type ListName, link } from '#render';
import type { Site } from '../site.js';
import type { ListPageView } from './types.js';

/** A page of a list, whose view is made on demand. */
export interface Volume<View> {
  title: string;
  view(): View;
}

/** The frame of each page of a long list. As in a dictionary, a volume is known by its first and last entry. */
export function toListPages<Entry extends { name: string }, Rest>(
  { urls }: Site,
  list: { name: ListName; title: string; description: string; volumes: Entry[][] },
  fill: (entries: Entry[], index: number) => Rest & Pick<ListPageView, 'toc'>,
): Volume<ListPageView & Rest>[] {
  const { name, title, description, volumes } = list;
  const labels = volumes.map((entries) =>
    [entries[0], entries.at(-1)].map((entry) => clipped(entry?.name ?? '', 24)).join(' – '),
  );
  return volumes.map((entries, index) => {
    const heading = volumes.length > 1 ? `${title} (${index + 1} of ${volumes.length})` : title;
    return {
      title: heading,
      view: () => ({
        title: heading,
        description,
        volumes:
          volumes.length > 1
            ? labels.map((label, other) => link(label, other === index ? null : urls.list(name, other)))
            : [],
        ...fill(entries, index),
      }),
    };
  });
}
