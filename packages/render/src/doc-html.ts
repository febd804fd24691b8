import type { Element, ElementContent, Properties } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { Nodes, Parents, Root, Table } from 'mdast';
import { defaultHandlers, type State, toHast } from 'mdast-util-to-hast';
import { toString as textOf } from 'mdast-util-to-string';
import { joinUnspaced } from '#rst';
import type { SpecReference } from '#semantics';
import type { RenderContext } from './context.js';
import {
  admonitionTitle,
  type DocOptions,
  footnoteId,
  footnoteMark,
  imageStyle,
  withoutBlankColumns,
} from './doc-nodes.js';
import { listSnippet } from './listing.js';
import { escapeHtml, listingToHtml } from './listing-html.js';
import { mathToHast } from './math.js';
import { pageLinks, referenceLink } from './tree-links.js';
import type { SiteUrls } from './urls.js';

/** An entry in a page's contents. `value` is HTML, as Docusaurus takes it. */
export interface TocItem {
  id: string;
  value: string;
  level: number;
}

export interface HtmlOptions extends DocOptions {
  /** Receives the headings and declarations. */
  toc?: TocItem[];
}

type Handlers = {
  [Type in Nodes['type']]?: (state: State, node: Extract<Nodes, { type: Type }>) => ElementContent | ElementContent[];
};

const ALERTS = new Map(
  Object.entries({
    danger: 'danger error',
    warning: 'attention caution warning deprecated versionremoved',
    success: 'tip hint',
    info: 'important versionadded versionchanged',
  }).flatMap(([alert, kinds]) => kinds.split(' ').map((kind): [string, string] => [kind, alert])),
);

const element = (tagName: string, properties: Properties, children: ElementContent[] = []): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
});
const text = (value: string): ElementContent => ({ type: 'text', value });
const wrap =
  (tagName: string, className?: string) =>
  (state: State, node: Parents): Element =>
    element(tagName, { className: className?.split(' ') }, state.all(node));

function table(state: State, node: Table): Element {
  const headerRows = node.data?.headerRows ?? 1;
  const rows = withoutBlankColumns(node).children.map((row, index) =>
    element(
      'tr',
      {},
      row.children.map((cell, column) =>
        element(
          index < headerRows ? 'th' : 'td',
          { colSpan: cell.data?.colSpan, rowSpan: cell.data?.rowSpan, align: node.align?.[column] ?? undefined },
          state.all(cell),
        ),
      ),
    ),
  );
  const head = headerRows > 0 ? [element('thead', {}, rows.slice(0, headerRows))] : [];
  return element('table', { tabIndex: 0 }, [...head, element('tbody', {}, rows.slice(headerRows))]);
}

/** The nodes that look the same wherever they stand. */
const PLAIN_HANDLERS: Handlers = {
  table,
  text: (state, node) => defaultHandlers.text(state, { ...node, value: joinUnspaced(node.value) }),
  html: (_, node) => text(node.value),
  cellBlocks: (state, node) => state.all(node),
  caption: wrap('p', 'spec-caption'),
  subscript: wrap('sub'),
  superscript: wrap('sup'),
  definitionItem: wrap('div'),
  definitionTerm: wrap('dt'),
  definitionBody: wrap('dd'),
  definitionList: (state, node) => wrap('dl', `spec-${node.kind}-list`)(state, node),
  container: (state, node) => wrap('div', `spec-${node.kind}`)(state, node),
  list(state, node) {
    const list = defaultHandlers.list(state, node);
    list.properties.type = node.data?.numbering;
    return list;
  },
  admonition(state, node) {
    const title =
      node.children[0]?.type === 'caption'
        ? []
        : [element('p', { className: ['spec-caption'] }, [text(admonitionTitle(node.kind))])];
    return element('div', { className: ['alert', `alert--${ALERTS.get(node.kind) ?? 'secondary'}`] }, [
      ...title,
      ...state.all(node),
    ]);
  },
  docSection: (state, node) =>
    element(node.folded ? 'details' : 'div', { className: ['spec-section'] }, [
      element(node.folded ? 'summary' : 'p', { className: ['spec-label'] }, [text(node.label)]),
      ...state.all(node),
    ]),
};

/** The nodes whose links, ids or heading levels depend on the page that shows them. */
function linkingHandlers(
  context: RenderContext<SiteUrls>,
  { scope, idPrefix, headingShift, toc }: HtmlOptions,
): Handlers {
  const anchor = (
    href: string | null | undefined,
    children: ElementContent[],
    more: Properties = {},
  ): ElementContent[] => (href ? [element('a', { href, ...more }, children)] : children);
  const reference = (node: SpecReference): ElementContent[] => {
    const { label, href, isCode } = referenceLink(context, node, scope);
    return anchor(href, [isCode ? element('code', {}, [text(label)]) : text(label)]);
  };
  let level = 1 + headingShift;
  // Only the pages that show mathematics load its style sheet.
  const mathStyle = [element('link', { rel: ['stylesheet'], href: context.urls.mathStyle })];
  const math = (tex: string, displayMode: boolean): ElementContent[] => [
    ...mathStyle.splice(0),
    mathToHast(tex, displayMode, 'htmlAndMathml'),
  ];

  return {
    math: (_, node) => math(node.value, true),
    inlineMath: (_, node) => math(node.value, false),
    specReference: (_, node) => reference(node),
    specEmbed: (_, { kind, target, file }) =>
      element(
        'p',
        {},
        reference({
          type: 'specReference',
          kind: kind === 'object' ? 'any' : 'file',
          target,
          file,
          value: target,
          titled: false,
        }),
      ),
    anchor: (_, node) => element('span', { id: idPrefix + node.id }),
    heading(state, node) {
      level = Math.min(6, node.depth + headingShift);
      const id = node.data?.id && idPrefix + node.data.id;
      if (id) toc?.push({ id, level, value: escapeHtml(textOf(node)) });
      return element(`h${level}`, { id, className: id ? ['anchor'] : undefined }, state.all(node));
    },
    specDeclaration(state, node) {
      const id = idPrefix + node.anchor;
      toc?.push({ id, level: Math.min(3, Math.max(2, level + 1)), value: `<code>${escapeHtml(node.name)}</code>` });
      const head = [
        element('span', { className: ['spec-kind'] }, [text(node.kind)]),
        text(' '),
        element('code', {}, [text(node.signature)]),
      ];
      return element('div', { id, className: ['spec-declaration'] }, [
        element('p', { className: ['spec-head'] }, head),
        ...state.all(node),
      ]);
    },
    code(_, { lang, value, data }) {
      const isSpec = lang?.toLowerCase() === 'spec';
      const inside: ElementContent = isSpec
        ? { type: 'raw', value: listingToHtml(listSnippet(context, value, scope)) }
        : text(value);
      return element('pre', { className: [data?.role === 'text' ? 'spec-text' : 'spec-code'], tabIndex: 0 }, [
        element('code', {}, [inside]),
      ]);
    },
    link(state, node) {
      const asset = node.data?.asset;
      if (asset)
        return anchor(context.urls.asset(asset, 'download'), state.all(node), { download: asset.split('/').at(-1) });
      return anchor(node.url.startsWith('#') ? `#${idPrefix}${node.url.slice(1)}` : node.url, state.all(node));
    },
    image(_, { url, alt, title, data }) {
      const src = data?.asset ? context.urls.asset(data.asset, 'image') : url;
      return src
        ? element('img', { src, alt: alt ?? '', title: title ?? undefined, style: imageStyle(data), loading: 'lazy' })
        : text(alt ?? '');
    },
    footnoteReference: (_, node) =>
      element('sup', {}, anchor(`#${footnoteId(idPrefix, node)}`, [text(footnoteMark(node))])),
    footnoteDefinition: (state, node) =>
      element('div', { id: footnoteId(idPrefix, node), className: ['spec-footnote'] }, [
        element('span', {}, [text(footnoteMark(node))]),
        element('div', {}, state.all(node)),
      ]),
    pageList(_, node) {
      if (node.hidden) return [];
      const items = pageLinks(context, node, scope).map(({ label, href }) =>
        element('li', {}, anchor(href, [text(label)])),
      );
      const caption = node.caption ? [element('p', { className: ['spec-caption'] }, [text(node.caption)])] : [];
      return [...caption, element('ul', {}, items)];
    },
  };
}

const MDAST_TYPES = Object.keys(defaultHandlers) as Nodes['type'][];

/** A doc tree as HTML. The only raw HTML in it is ours and KaTeX's: all of the author's text is escaped. */
export function docToHtml(context: RenderContext<SiteUrls>, tree: Root, options: HtmlOptions): string {
  const linking = linkingHandlers(context, options);
  function handle(state: State, node: Nodes): ElementContent | ElementContent[] {
    const handler = (linking[node.type] ?? PLAIN_HANDLERS[node.type]) as typeof handle | undefined;
    if (handler) return handler(state, node);
    return 'value' in node ? text(node.value) : element('div', {}, state.all(node));
  }
  // toHast copies its table of handlers for each tree, which is slow if the copy gains keys. So mdast's own types are
  // named here, and ours are left to `unknownHandler`.
  const handlers: Handlers = {};
  for (const type of MDAST_TYPES) if (type in linking || type in PLAIN_HANDLERS) handlers[type] = handle;
  return toHtml(toHast(tree, { handlers, unknownHandler: handle }), { allowDangerousHtml: true });
}
