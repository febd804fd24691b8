import type { DocusaurusConfig } from '@docusaurus/types';
import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { mayHoldDirectives, readHead } from '#docs';
import { parsePage } from '#remark';

/** Undefined for a page that nests too deeply, which the scan of the pages reports. */
function tryToParse(content: string): Root | undefined {
  try {
    return parsePage(content, 'mdx');
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Puts each role's label in its place, and drops the directives that stand on lines of their own. */
export function withoutDirectives(content: string): string {
  const tree = mayHoldDirectives(content) ? tryToParse(content) : undefined;
  if (!tree) return content;
  let [result, done, titleEnd] = ['', 0, 0];
  visit(tree, (node) => {
    const [start, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
    if (node.type === 'heading' && node.depth === 1) titleEnd = end;
    const label = node.type === 'textDirective' ? readHead(node.name).label.replaceAll('`', '') : '';
    if (!label && node.type !== 'leafDirective') return;
    // A description loses one layer of emphasis, which would otherwise be the underscores of two names.
    const shield = start < titleEnd ? '' : '*';
    result += content.slice(done, start) + (label && `${shield}\`${label}\`${shield}`);
    done = end;
  });
  return result + content.slice(done);
}

/** Docusaurus makes a page's title and description from the text that this hook returns, with no regard for directives. */
export function hideDirectivesFromExcerpts(siteConfig: DocusaurusConfig): void {
  const { parseFrontMatter } = siteConfig.markdown;
  siteConfig.markdown = {
    ...siteConfig.markdown,
    async parseFrontMatter(params) {
      const result = await parseFrontMatter(params);
      return result.content ? { ...result, content: withoutDirectives(result.content) } : result;
    },
  };
}
