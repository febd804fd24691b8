import { getOrAdd } from '#queries';
import type { Instance } from '../instance.js';
import type { SiteRole } from '../site.js';
import type { Versions } from '../versions/load.js';
import { declarationsFor, type PageDeclaration } from './declarations.js';
import type { VersionMacros } from './page-resolver.js';
import type { Page } from './pages.js';

/**
 * Gives what the pages of a frozen version link to, by its name, or today's pages without one. An instance whose
 * `versions` lacks the name takes part with today's macros.
 */
export function createVersionMacros(
  instances: Instance[],
  versions: Map<string, Versions>,
  pages: Page[],
  onPages: PageDeclaration[],
): (name: string | undefined) => VersionMacros {
  const known = new Map<string | undefined, VersionMacros>();
  return (name) =>
    getOrAdd(known, name, () => ({
      instances: instances.map(
        (today) => versions.get(today.options.id)?.frozen.find(({ frozen }) => frozen.name === name) ?? today,
      ),
      onPages: declarationsFor(name, pages, onPages),
    }));
}

/** `peers` are all the instances as the pages of its version see them, and `versions` are its own. */
export function roleOf(instance: Instance, peers: Instance[], versions: Versions | undefined): SiteRole {
  const { frozen } = instance;
  const indexesProse = instance === peers.find((peer) => peer.frozen?.name === frozen?.name);
  const role = { isFirst: indexesProse && !frozen, indexesProse };
  if (!versions?.frozen.length) return role;
  const previous = versions.frozen[versions.frozen.findIndex((each) => each.frozen === frozen) + 1];
  // The versions of two docs plugins stand in no order.
  const isInLine = !frozen || previous?.frozen.plugin === frozen.plugin;
  return { ...role, label: frozen?.label ?? versions.todayLabel, previous: isInLine ? previous : undefined };
}
