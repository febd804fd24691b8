import type { Node } from 'mdast';
import { createResolver, pageScope } from '#docs';
import { createRenderContext, createUrls, describeFile, describeObject, layOut, type UrlOptions, urlOf } from '#render';
import type { Declaration, Project } from '#semantics';
import type { PageContents } from './collect.js';
import { labelOf, type Output } from './output.js';
import { createRepeatMarker } from './repeats.js';

/** The `source` of the page in hand. No file of a tree has this path. */
export const THIS_PAGE = '<page>';

export interface PlainOptions extends UrlOptions {
  /** The declarations of other pages, each with its page's `url`. */
  declarations?: Declaration[];
}

/** Resolves a page's names at once, into standard mdast. */
export function createPlainOutput(
  project: Project,
  page: PageContents,
  options: PlainOptions,
  onBroken: (node: Node & { target: string }, message: string) => void,
): Output {
  const own = page.declarations.map((declaration) => ({ ...declaration, url: '' }));
  const resolver = createResolver(project, { declarations: [...own, ...(options.declarations ?? [])] });
  const layout = layOut(project);
  const context = createRenderContext(project, createUrls(project, layout, options), { resolver });
  const scope = pageScope(resolver, THIS_PAGE, page.embeds);
  const markRepeat = createRepeatMarker();

  return {
    reference(node) {
      const target = resolver.resolve(node, scope);
      if (!target) onBroken(node, resolver.explain(node, scope));
      const url = target && urlOf(context.urls, project, target);
      if (url) return [{ type: 'link', url, children: labelOf(node), position: node.position }];
      return target ? labelOf(node) : [{ type: 'inlineCode', value: node.value, position: node.position }];
    },

    declaration: ({ kind, signature, anchor, children }, depth) => [
      {
        type: 'heading',
        depth,
        data: { hProperties: { id: anchor } },
        children: [
          { type: 'emphasis', children: [{ type: 'text', value: kind }] },
          { type: 'text', value: ' ' },
          { type: 'inlineCode', value: signature },
        ],
      },
      ...children,
    ],

    embed(node, depth) {
      const shown = resolver.resolveEmbed(node);
      if ('problem' in shown) {
        onBroken(node, shown.problem);
        return [{ type: 'paragraph', children: [{ type: 'inlineCode', value: node.target }] }];
      }
      const mark = markRepeat(shown);
      const at = (path: string): { depth: number; idPrefix: string } => ({
        depth,
        idPrefix: `${mark}${layout.routes.get(path)?.replaceAll('/', '-')}--`,
      });
      return 'files' in shown
        ? shown.files.flatMap((file) => describeFile(context, file, at(file.path)))
        : shown.objects.flatMap((object) => describeObject(context, object, at(object.file)));
    },
  };
}
