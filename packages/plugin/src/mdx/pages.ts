import type { AllContent, LoadContext } from '@docusaurus/types';
import { compareText } from '#queries';

/** A published page that is made from a file. Drafts are not among them. */
export interface Page {
  /** From the site's folder. */
  source: string;
  url: string;
  title: string;
  isUnlisted: boolean;
  /** The `mdx.format` of its front matter. */
  format?: string;
  /** Of a doc. `id` is the same in all its versions, and `key` in all the docs of one version. */
  version?: { id: string; key: string; plugin: string; name: string; label: string; isMain: boolean };
  /** The name of its docs version, if that has macros of its own. All other pages link to today's. */
  frozen?: string;
}

interface Metadata {
  source: string;
  permalink: string;
  title?: string;
  unlisted?: boolean;
  frontMatter?: { mdx?: { format?: string } };
}

interface DocsContent {
  loadedVersions?: { versionName: string; label: string; isLast: boolean; docs: (Metadata & { id: string })[] }[];
}

/** The pages of the docs, pages and blog plugins. Where several could be meant, the one to link to comes first. */
export function listPages(
  allContent: AllContent,
  { baseUrl, siteConfig: { trailingSlash } }: LoadContext,
  frozenNames: Set<string>,
): Page[] {
  const contentOf = <Content>(plugin: string): [string, Content | null | undefined][] =>
    Object.entries(allContent[`docusaurus-plugin-content-${plugin}`] ?? {}) as [string, Content][];
  function toPage({ source, permalink, title, unlisted = false, frontMatter }: Metadata): Page {
    const isKept = trailingSlash === undefined || permalink === baseUrl;
    const url = isKept ? permalink : permalink.replace(/\/?$/, trailingSlash ? '/' : '');
    const format = frontMatter?.mdx?.format;
    return { source: source.replace(/^@site\//, ''), url, title: title ?? url, isUnlisted: unlisted, format };
  }

  const docs = contentOf<DocsContent>('docs').flatMap(([plugin, content]) =>
    (content?.loadedVersions ?? []).flatMap(({ versionName, label, isLast, docs }) =>
      docs.map((doc) => ({
        ...toPage(doc),
        version: {
          id: `${plugin}/${doc.id}`,
          key: `${plugin}/${versionName}`,
          plugin,
          name: versionName,
          label,
          isMain: isLast,
        },
        frozen: frozenNames.has(versionName) ? versionName : undefined,
      })),
    ),
  );
  const pages = contentOf<Metadata[]>('pages').flatMap(([, content]) => (content ?? []).map(toPage));
  const posts = contentOf<{ blogPosts?: { metadata: Metadata }[] }>('blog').flatMap(([, content]) =>
    (content?.blogPosts ?? []).map(({ metadata }) => toPage(metadata)),
  );
  // The plugins list their files in no fixed order.
  const bySource = (a: Page, b: Page): number => compareText(a.source, b.source);
  const rank = ({ isUnlisted, version }: Page): number => (isUnlisted ? 2 : Number(version?.isMain === false));
  const versions = [...new Set(docs.map(({ version }) => version.key))];
  docs.sort((a, b) => versions.indexOf(a.version.key) - versions.indexOf(b.version.key) || bySource(a, b));
  return [...docs, ...pages.sort(bySource), ...posts].sort((a, b) => rank(a) - rank(b));
}
