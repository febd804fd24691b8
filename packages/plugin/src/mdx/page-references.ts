import { brokenReference, diagnosticOf } from '#checks';
import { parseSignature } from '#docs';
import { getOrAdd } from '#queries';
import { link } from '#render';
import type { Diagnostic } from '#semantics';
import type { Instance } from '../instance.js';
import type { ProseFacts } from '../site.js';
import { CURRENT } from '../versions/docs-versions.js';
import type { PageResolver } from './page-resolver.js';
import type { Page } from './pages.js';
import type { MarkdownFile } from './sources.js';

export interface PageReferences {
  mentions: Map<Instance, ProseFacts['mentions']>;
  /** Their `file` is a path from the site's folder. */
  broken: Diagnostic[];
}

/** Of a doc's versions, the first that mentions a name stands for all. `pages` is in the order of preference. */
function toMentions(pages: Page[], named: Map<Page, Set<string>>): ProseFacts['mentions'] {
  const seen = new Set<string>();
  return pages.flatMap((page) => {
    const { title, url, version, frozen, isUnlisted } = page;
    const isAmongOthers = version?.isMain === false && !frozen;
    return [...(isUnlisted ? [] : (named.get(page) ?? []))].sort().flatMap((name) => {
      const key = `${name} ${version?.id ?? url}`;
      if (seen.has(key)) return [];
      seen.add(key);
      return [{ name, page: link(title, url, isAmongOthers ? version.label : undefined) }];
    });
  });
}

/** Why a reference may have broken by itself, if only frozen pages show it and they link to today's macros. */
function versionsHint(shownOn: Page[]): string {
  const name = shownOn[0]?.version?.name;
  const followsToday = ({ version, frozen }: Page): boolean => !!version && version.name !== CURRENT && !frozen;
  return name && shownOn.every(followsToday)
    ? ` This page is frozen, but links to today's macros: give "${name}" its own in the "versions" option.`
    : '';
}

/** Follows every reference and embed of the site's pages. */
export function checkPageReferences(
  pages: Page[],
  sources: Map<string, MarkdownFile>,
  resolverOf: (path: string) => PageResolver,
  isIgnored: (target: string) => boolean,
): PageReferences {
  const named = new Map<Instance, Map<Page, Set<string>>>();
  const broken: Diagnostic[] = [];
  for (const { path, scan, pages: shownOn } of sources.values()) {
    if (scan.references.length + scan.embeds.length === 0) continue;
    const resolver = resolverOf(path);
    function mention(instance: Instance, target: string): void {
      const byPage = getOrAdd(named, instance, () => new Map<Page, Set<string>>());
      for (const page of shownOn.filter(({ frozen }) => frozen === instance.frozen?.name))
        getOrAdd(byPage, page, () => new Set<string>()).add(parseSignature(target).name);
    }
    function report({ line, column }: { line: number; column: number }, problem: string): void {
      const message = problem + versionsHint(shownOn);
      broken.push(diagnosticOf(brokenReference, { file: path, line, column, message }));
    }
    for (const reference of scan.references) {
      const found = resolver.resolve(reference);
      if (!found && !isIgnored(reference.target)) report(reference, resolver.explain(reference));
      if (found && ['object', 'several', 'chain'].includes(found.target.type))
        mention(found.instance, reference.target);
    }
    for (const embed of scan.embeds) {
      const found = resolver.resolveEmbed(embed);
      if ('problem' in found) {
        if (!isIgnored(embed.target)) report(embed, found.problem);
      } else if (embed.kind === 'object') mention(found.instance, embed.target);
    }
  }
  return { broken, mentions: new Map([...named].map(([instance, byPage]) => [instance, toMentions(pages, byPage)])) };
}
