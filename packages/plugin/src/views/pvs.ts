import { placeLinks } from '#render';
import type { Site } from '../site.js';
import { toRelationViews } from './placement.js';
import type { PvsPageView } from './types.js';
import { toListPages, type Volume } from './volumes.js';

const ACCESS = [
  ['write', 'Written by'],
  ['read', 'Read by'],
  ['parameter', 'Parameters used by'],
] as const;

export function toPvsPages(site: Site): Volume<PvsPageView>[] {
  const { pvs, pvAnchors } = site.layout;
  const description = 'The names in epics_get, epics_put and epics_par. A part in braces is known only at run time.';
  return toListPages(site, { name: 'pvs', title: 'EPICS process variables', description, volumes: pvs }, (volume) => ({
    toc: [],
    pvs: volume.map(({ name, isPattern, uses }) => ({
      anchor: pvAnchors.get(name) ?? '',
      name,
      isPattern: isPattern || undefined,
      relations: toRelationViews(
        ACCESS.map(([access, label]) => ({
          label,
          links: placeLinks(
            site,
            uses.filter((use) => use.access === access),
            null,
          ),
        })),
      ),
    })),
  }));
}
