import type { SpecObject } from '#model';
import { clipped, link } from '#render';
import type { Site } from '../site.js';
import type { DefinitionsPageView } from './types.js';
import { toListPages, type Volume } from './volumes.js';

export function toDefinitionsPages(site: Site): Volume<DefinitionsPageView>[] {
  const { urls, layout, project } = site;
  const { winners, loadOrder } = project.analysis;
  const loaded = new Set(loadOrder);
  function verdictOn(object: SpecObject): string | undefined {
    const winner = winners.get(object.name);
    if (winner?.object === object) return `in force after start-up${winner.doubt ? `; ${winner.doubt}` : ''}`;
    return loaded.size > 0 && !loaded.has(object.file) ? 'not loaded at start-up' : undefined;
  }
  const description =
    'Names that are defined or declared in several places. Of a macro, SPEC keeps the definition that it read last.';
  return toListPages(
    site,
    { name: 'definitions', title: 'Defined more than once', description, volumes: layout.definitions },
    (volume) => ({
      toc: [],
      names: volume.map(({ name, objects }) => ({
        name,
        definitions: objects.map((object) => ({
          link: link(
            `${object.file}:${object.line}`,
            urls.object(object),
            object.parent ? `when ${object.parent} runs` : undefined,
          ),
          kind: object.kind,
          summary: clipped(object.doc?.summary ?? '', 160),
          verdict: verdictOn(object),
        })),
      })),
    }),
  );
}
