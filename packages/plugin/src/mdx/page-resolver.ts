import {
  createResolver,
  type Embedded,
  type Failure,
  pageScope,
  type Resolver,
  type Scope,
  siteSource,
  type Target,
} from '#docs';
import { getOrAdd } from '#queries';
import type { Embed } from '#remark';
import { urlOf } from '#render';
import type { Reference } from '#semantics';
import type { Instance } from '../instance.js';
import { ownVersionFirst, type PageDeclaration } from './declarations.js';
import type { Page } from './pages.js';
import { homePageOf, type MarkdownFile } from './sources.js';

/** What the pages of one version can link to. */
export interface VersionMacros {
  instances: Instance[];
  onPages: PageDeclaration[];
}

/** The resolver of one instance of the plugin, with the scope of one file of the site. */
export interface ScopedResolver {
  instance: Instance;
  resolver: Resolver;
  scope: Scope;
}

/** What names mean in one file of the site, over all the instances. */
export interface PageResolver {
  resolvers: ScopedResolver[];
  resolve(reference: Reference): { instance: Instance; target: Target; href: string | null } | null;
  explain(reference: Reference): string;
  resolveEmbed(embed: Embed): { instance: Instance; embedded: Embedded } | { problem: string };
}

/** Lowest wins: the page's own declarations, any instance's macro files, other pages, other sites, then built-ins. */
function rankOf(target: Target, { source }: Scope): number {
  if (target.type === 'declaration') return target.declaration.source === source ? 0 : 2;
  return target.type === 'external' ? 3 : target.type === 'builtin' ? 4 : 1;
}

/** From the cause that says most. An instance that knows the name has more to tell than one that does not. */
const CAUSES: Failure['cause'][] = ['mismatch', 'near-name', 'unknown'];

function mostHelpful(failures: Failure[]): string {
  const [best] = failures.toSorted((a, b) => CAUSES.indexOf(a.cause) - CAUSES.indexOf(b.cause));
  return best?.problem ?? '';
}

function combine(resolvers: ScopedResolver[], source: MarkdownFile | undefined): PageResolver {
  /** A partial's own declarations are on whichever page shows it. */
  function hrefOf({ urls, project }: Instance, target: Target): string | null {
    const isPartial = source && source.pages[0]?.source !== source.path;
    if (!isPartial || target.type !== 'declaration') return urlOf(urls, project, target);
    const { anchor } = target.declaration;
    return source.scan.declarations.some((own) => own.anchor === anchor) ? `#${anchor}` : urlOf(urls, project, target);
  }
  return {
    resolvers,
    resolve(reference) {
      const found = resolvers.flatMap(({ instance, resolver, scope }) => {
        const target = resolver.resolve(reference, scope);
        return target ? [{ instance, target, rank: rankOf(target, scope) }] : [];
      });
      const [best] = found.sort((a, b) => a.rank - b.rank);
      return best ? { ...best, href: hrefOf(best.instance, best.target) } : null;
    },
    explain: (reference) => mostHelpful(resolvers.map(({ resolver, scope }) => resolver.diagnose(reference, scope))),
    resolveEmbed(embed) {
      const failures: Failure[] = [];
      for (const { instance, resolver } of resolvers) {
        const embedded = resolver.resolveEmbed(embed);
        if (!('problem' in embedded)) return { instance, embedded };
        failures.push(embedded);
      }
      return { problem: mostHelpful(failures) };
    },
  };
}

/** Gives the resolver of a file, by its path. A file that no page was seen to import has no declarations of its own. */
export function createPageResolvers(
  macrosOf: (frozen: string | undefined) => VersionMacros,
  sources: Map<string, MarkdownFile>,
): (path: string) => PageResolver {
  const byVersion = new Map<string | undefined, Omit<ScopedResolver, 'scope'>[]>();
  function resolversFor(page: Page | undefined): Omit<ScopedResolver, 'scope'>[] {
    const { instances, onPages } = macrosOf(page?.frozen);
    const version = onPages.length > 0 || page?.frozen ? page?.version?.key : undefined;
    return getOrAdd(byVersion, version, () =>
      instances.map((instance) => {
        const options = { declarations: ownVersionFirst(version, onPages), externals: instance.externals };
        return { instance, resolver: createResolver(instance.project, options) };
      }),
    );
  }

  return (path) => {
    const source = sources.get(path);
    const page = source && homePageOf(source);
    const id = siteSource(page?.source ?? path);
    const resolvers = resolversFor(page).map((each) => ({
      ...each,
      scope: pageScope(each.resolver, id, source?.scan.embeds ?? []),
    }));
    return combine(resolvers, source);
  };
}
