import { pageScope, placeOf, type Resolver, type Scope } from '#docs';
import type { Point } from '#rst';
import { type Contents, type Fault, MAX_DIAGNOSTICS_PER_FILE, tooManyFaults } from '#semantics';
import { defineRule, type Finding, type RuleInput, type SitePage } from './check.js';

/** The links of one file. `pageEntries` are the entries of its `toctree` lists. */
interface Links extends Pick<SitePage, 'references' | 'embeds'> {
  pageEntries: ({ target: string } & Point)[];
}

function linksOf({ references, embeds, pageLists }: Contents): Links {
  // Names that share a comment share its nodes.
  const nodes = [...new Set(references.map(({ node }) => node))].filter(({ optional }) => !optional);
  return {
    references: nodes.map((node) => ({ ...node, ...placeOf(node) })),
    embeds: embeds.map((node) => ({ ...node, ...placeOf(node) })),
    pageEntries: pageLists.flatMap((list) => list.entries.map(({ target }) => ({ target, ...placeOf(list) }))),
  };
}

/** A glob may match nothing, and Sphinx takes addresses and its own indexes as entries too. */
function isMissingPage(target: string, scope: Scope, resolver: Resolver): boolean {
  if (/[*?[]|:\/\//.test(target) || resolver.resolvePages(target, scope).length > 0) return false;
  return resolver.resolve({ kind: 'label', target }, scope)?.type !== 'index';
}

function* brokenLinks(file: string, links: Links, scope: Scope, input: RuleInput): Generator<Finding> {
  const { resolver, isIgnored } = input;
  const at = ({ line, column }: Point, message: string): Finding => ({ file, line, column, message });
  for (const reference of links.references) {
    if (resolver.resolve(reference, scope) || isIgnored(reference.target)) continue;
    yield at(reference, resolver.explain(reference, scope));
  }
  for (const embed of links.embeds) {
    const shown = isIgnored(embed.target) ? null : resolver.resolveEmbed(embed, scope);
    if (shown && 'problem' in shown) yield at(embed, shown.problem);
  }
  for (const entry of links.pageEntries) {
    const { target } = entry;
    if (isIgnored(target) || !isMissingPage(target, scope, resolver)) continue;
    yield at(entry, resolver.explain({ kind: 'page', target }, scope));
  }
}

/** Stops asking for findings at the limit, since the "did you mean" of each looks at every name. */
function* upToLimit(findings: Iterable<Finding>): Generator<Finding | Fault> {
  let count = 0;
  for (const finding of findings) {
    if (count++ === MAX_DIAGNOSTICS_PER_FILE) return yield tooManyFaults(finding);
    yield finding;
  }
}

export const brokenReference = defineRule({
  id: 'broken-reference',
  level: 'warning',
  group: 'Code and docs that disagree',
  meaning: 'A link or an embed names something that does not exist.',
  option: 'ignoreReferences',
  *check(input) {
    const { project, resolver, sitePages } = input;
    for (const file of [...input.files, ...project.pages.filter(({ path }) => input.isChecked(path))]) {
      const contents = file.kind === 'page' ? file.contents : file.rstContents;
      yield* upToLimit(brokenLinks(file.path, linksOf(contents), resolver.scopeOf(file), input));
    }
    for (const { source, references, embeds } of sitePages) {
      yield* brokenLinks(source, { references, embeds, pageEntries: [] }, pageScope(resolver, source, embeds), input);
    }
  },
});
