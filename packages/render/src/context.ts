import { createResolver, findUseTarget, parseSignature, type Resolver, type Scope } from '#docs';
import { BUILTINS } from '#language';
import { groupBy } from '#queries';
import { type CodeLink, type Declaration, fileAt, type Project } from '#semantics';
import { type Addresses, urlOf } from './addresses.js';
import { ENGLISH, type Words } from './language.js';
import { createPageMemo } from './page-memo.js';

/** A name, and where it leads. */
export interface Link {
  label: string;
  href?: string;
  /** A few words to show after it. */
  note?: string;
  /** The macros through which it is reached, from the nearest. */
  through?: Link[];
}

/** All that is needed to show any part of a project in one output. */
export interface RenderContext<Urls extends Addresses = Addresses> {
  project: Project;
  resolver: Resolver;
  urls: Urls;
  words: Words;
  /** By name, the prose pages that refer to it. */
  mentions: Map<string, Link[]>;
  /** The objects that pages outside the tree describe. */
  declarations: Declaration[];
  /** Whether a name in code gets a link. To look one up may take the comments of all files. */
  linksNames: boolean;
}

export interface ContextOptions {
  resolver?: Resolver;
  /** English, if absent. */
  words?: Words;
  /** The references in pages outside the tree. */
  mentions?: { name: string; page: Link }[];
  /** The objects that pages outside the tree describe. */
  declarations?: Declaration[];
  /** True, if absent. */
  linksNames?: boolean;
}

export function link(label: string, href: string | null, note?: string): Link {
  return { label, href: href ?? undefined, note };
}

export function createRenderContext<Urls extends Addresses>(
  project: Project,
  urls: Urls,
  options: ContextOptions = {},
): RenderContext<Urls> {
  const inTree = project.pages.flatMap(({ path, title, contents }) =>
    [...contents.references.map(({ node }) => node), ...contents.embeds]
      .filter(({ kind }) => !['file', 'folder', 'page', 'label', 'motor', 'counter', 'pv'].includes(kind))
      .map(({ target }) => ({ name: parseSignature(target).name, page: link(title, urls.page(path)) })),
  );
  const mentions = new Map<string, Link[]>();
  for (const [name, group] of groupBy([...(options.mentions ?? []), ...inTree], (mention) => mention.name)) {
    mentions.set(name, [...new Map(group.map(({ page }) => [page.href ?? page.label, page])).values()]);
  }
  const { resolver = createResolver(project), declarations = [], words = ENGLISH, linksNames = true } = options;
  return { project, urls, words, mentions, declarations, resolver, linksNames };
}

/** The declarations in prose outside the tree, followed by those in the tree's own pages and comments. */
export function allDeclarations({ pages, files }: Project, outside: Declaration[]): Declaration[] {
  return [...outside, ...[...pages, ...files].flatMap(({ contents }) => contents.declarations)];
}

const hrefsOfNames = createPageMemo<string | null>();

/** Where a name leads when code uses it as a macro or as a variable. */
export function hrefOfName(
  context: RenderContext,
  use: 'macro' | 'variable',
  name: string,
  scope: Scope,
): string | null {
  const { project, urls } = context;
  if (!context.linksNames) return null;
  return hrefsOfNames(context, scope.source ?? null, `${use} ${name} ${scope.embeds}`, () => {
    const file = scope.source === undefined || scope.embeds?.length ? undefined : fileAt(project, scope.source);
    const inCode = file && findUseTarget(project, file, use, name);
    if (inCode?.type === 'address') return urls.object(inCode.address);
    if (inCode) return inCode.type === 'chain' ? urls.chain(name) : urls.definitions(name);
    const target = context.resolver.resolveUse(use, name, scope);
    return target && urlOf(urls, project, target);
  });
}

export function hrefOfCodeLink(context: RenderContext, code: CodeLink, scope: Scope): string | null {
  const { urls } = context;
  switch (code.type) {
    case 'definition':
      return urls.object(code.object);
    case 'file':
      return urls.file(code.path);
    case 'chain':
      return urls.chain(code.name);
    case 'pv':
    case 'motor':
    case 'counter':
      return urls.device(code.type, code.name);
    case 'builtin':
      return BUILTINS.get(code.name)?.url ?? null;
    default:
      return hrefOfName(context, code.type, code.name, scope);
  }
}
