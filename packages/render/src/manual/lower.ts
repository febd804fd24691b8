import { posix } from 'node:path';
import type { PhrasingContent, Root, RootContent } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import type { Block, Container } from '#rst';
import type { SpecEmbed } from '#semantics';
import { link, type RenderContext } from '../context.js';
import {
  admonitionTitle,
  type DocOptions,
  footnoteId,
  footnoteMark,
  imageStyle,
  withoutBlankColumns,
} from '../doc-nodes.js';
import { pageLinks, referenceLink } from '../tree-links.js';
import * as build from './build.js';
import { flatten, lowerTable } from './lower-table.js';

/** To lower a tree is to rewrite it with standard nodes only. */
type Lowering = DocOptions & { context: RenderContext };

function inline(at: Lowering, nodes: PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node): PhrasingContent[] => {
    const { context, idPrefix } = at;
    switch (node.type) {
      case 'text':
      case 'html':
        return [build.text(node.value)];
      case 'inlineCode':
        return [build.inlineCode(node.value)];
      case 'inlineMath':
        return [{ type: 'inlineCode', value: node.value, data: { hProperties: { className: ['language-math'] } } }];
      case 'break':
        return [{ type: 'break' }];
      case 'emphasis':
      case 'strong':
      case 'delete':
        return [{ type: node.type, children: inline(at, node.children) }];
      case 'subscript':
      case 'superscript':
        return [{ type: 'emphasis', children: inline(at, node.children), data: { hName: node.type.slice(0, 3) } }];
      case 'anchor':
        return [build.target(idPrefix + node.id)];
      case 'cellBlocks':
        return flatten(blocks(at, node.children));
      case 'specReference': {
        const shown = referenceLink(context, node, at.scope);
        return build.showLink(shown, !shown.isCode);
      }
      case 'link': {
        const own = node.url.startsWith('#') ? `#${idPrefix}${node.url.slice(1)}` : node.url;
        const url = node.data?.asset ? context.urls.asset(node.data.asset, 'download') : own;
        return build.linked(url, inline(at, node.children));
      }
      case 'image': {
        const asset = node.data?.asset;
        const url = asset ? context.urls.asset(asset, 'image') : node.url;
        if (!url) return [build.text(`[Image: ${node.alt || posix.basename(asset ?? node.url)}]`)];
        const style = imageStyle(node.data);
        return [
          { type: 'image', url, alt: node.alt, title: node.title, data: style ? { hProperties: { style } } : {} },
        ];
      }
      case 'footnoteReference':
        return build.linked(`#${footnoteId(idPrefix, node)}`, [footnoteMark(node)]);
      default:
        return [build.text(textOf(node))];
    }
  });
}

/** What is embedded has a place of its own in a linear manual, so this points there. */
function embed({ context: { resolver, urls }, scope }: Lowering, node: SpecEmbed): Block[] {
  const shown = resolver.resolveEmbed(node, scope);
  if ('problem' in shown) return [build.paragraph([build.inlineCode(node.target)])];
  const links =
    'files' in shown
      ? shown.files.map(({ path }) => link(path, urls.file(path)))
      : shown.objects.map((object) => link(object.name, urls.object(object), object.file));
  const names = build.joined(
    links.map((item) => build.showLink(item)),
    ', ',
  );
  return [build.paragraph(['See ', ...names, '.'])];
}

function linesOf(at: Lowering, node: Container, indent: string): build.Inline[][] {
  return node.children.flatMap((line) =>
    line.type === 'container' ? linesOf(at, line, `${indent}\u00a0\u00a0`) : [[indent, ...flatten(block(at, line))]],
  );
}

/** Puts `lead` at the start of the first paragraph. */
function ledBy(lead: build.Inline[], [first, ...rest]: Block[]): Block[] {
  if (first?.type === 'paragraph') return [build.paragraph([...lead, ...first.children]), ...rest];
  return [build.paragraph(lead), ...(first ? [first] : []), ...rest];
}

function block(at: Lowering, node: RootContent): Block[] {
  const { idPrefix } = at;
  switch (node.type) {
    case 'paragraph':
      return [build.paragraph(inline(at, node.children))];
    case 'heading': {
      const id = node.data?.id && idPrefix + node.data.id;
      return [build.heading(node.depth + at.headingShift, id, inline(at, node.children))];
    }
    case 'code':
      return [build.code(node.value, node.lang ?? null)];
    case 'math':
      return [build.code(node.value, 'math')];
    case 'html':
      return [build.paragraph([node.value])];
    case 'thematicBreak':
      return [{ type: 'thematicBreak' }];
    case 'blockquote': {
      // In reST, a table or a list that is merely indented is a quotation too.
      const children = blocks(at, node.children);
      return children.some(({ type }) => type === 'paragraph') ? [{ type: 'blockquote', children }] : children;
    }
    case 'list': {
      const items = node.children.map((item) => blocks(at, item.children));
      return build.list(items, node.ordered === true).map((made) => ({ ...made, start: node.start }));
    }
    case 'table': {
      const shown = withoutBlankColumns(node);
      const tables = lowerTable(shown, (cell) => inline(at, cell.children));
      const hasTypes = node.data?.arguments && shown.children[0]?.children.length === 3;
      return hasTypes ? tables.map((table) => build.withStyle('arguments', table)) : tables;
    }
    case 'anchor':
      return [build.paragraph([build.target(idPrefix + node.id)])];
    case 'caption':
      return [build.label(inline(at, node.children))];
    case 'docSection':
      return [build.label([node.label]), ...blocks(at, node.children)];
    case 'admonition': {
      const title = node.children[0]?.type === 'caption' ? [] : [build.label([admonitionTitle(node.kind)])];
      return [{ type: 'blockquote', children: [...title, ...blocks(at, node.children)] }];
    }
    case 'container':
      if (node.kind === 'parsedLiteral') return [build.code(textOf(node), null)];
      if (node.kind === 'lineBlock') return [build.paragraph(build.joined(linesOf(at, node, ''), { type: 'break' }))];
      return blocks(at, node.children);
    case 'definitionList':
      return build.definitions(
        node.children.map(({ children: [term, body] }) => ({
          term: [build.strong(inline(at, term.children))],
          body: blocks(at, body.children),
        })),
      );
    case 'specDeclaration': {
      const term = [build.target(idPrefix + node.anchor), `${node.kind} `, build.inlineCode(node.signature)];
      return build.definitions([{ term, body: blocks(at, node.children) }]);
    }
    case 'footnoteDefinition': {
      const lead = [build.target(footnoteId(idPrefix, node)), `${footnoteMark(node)} `];
      return ledBy(lead, blocks(at, node.children));
    }
    case 'specEmbed':
      return embed(at, node);
    case 'pageList': {
      if (node.hidden) return [];
      const items = pageLinks(at.context, node, at.scope).map((page) => [build.paragraph(build.showLink(page, true))]);
      return [...(node.caption ? [build.label([node.caption])] : []), ...build.list(items)];
    }
    default:
      return [];
  }
}

function blocks(at: Lowering, nodes: RootContent[]): Block[] {
  return nodes.flatMap((node) => block(at, node));
}

/** A doc tree as a new tree of standard mdast with GFM tables. It holds no raw HTML. */
export function lowerTree(context: RenderContext, tree: Root, options: DocOptions): Block[] {
  return blocks({ ...options, context }, tree.children);
}
