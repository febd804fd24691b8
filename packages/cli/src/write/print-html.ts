import { posix } from 'node:path';
import type { Element, ElementContent, Properties } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { Image, Link, Text } from 'mdast';
import { defaultHandlers, type Handlers, toHast } from 'mdast-util-to-hast';
import { toString as textIn } from 'mdast-util-to-string';
import { EXIT, visit } from 'unist-util-visit';
import { escapeHtml, type Manual, mathToHast, placeOf } from '#render';
import { joinUnspaced } from '#rst';
import { printable } from '#semantics';
import { readAsset } from './assets.js';
import { fontsFor } from './print-fonts.js';
import { printStyle } from './print-style.js';

const IMAGE_TYPES = new Map([
  ['.svg', 'svg+xml'],
  ['.jpg', 'jpeg'],
]);

const element = (tagName: string, properties: Properties, children: ElementContent[]): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
});
const text = (value: string): ElementContent => ({ type: 'text', value: printable(value) });
const hasClass = ({ properties: { className } }: Element, name: string): boolean =>
  Array.isArray(className) && className.includes(name);

const HANDLERS: Handlers = {
  text: (state, node: Text) => defaultHandlers.text(state, { ...node, value: joinUnspaced(node.value) }),
  // The default handlers percent-encode an address, which `placeOf` would then not know.
  link: (state, node: Link) => element('a', { href: node.url }, state.all(node)),
  image: (_, { url, alt, data }: Image) =>
    element('img', { src: url, alt: alt ?? '', style: data?.hProperties?.style }, []),
};

function image(manual: Manual, { properties: { src, alt, style } }: Element): ElementContent {
  const url = String(src);
  const place = placeOf(url, '');
  const bytes = place && 'asset' in place ? readAsset(manual, place.asset) : null;
  // Printing uses no network.
  if (!bytes) return element('a', { href: place ? undefined : src }, [text(`[Image: ${alt || posix.basename(url)}]`)]);
  const end = posix.extname(url).toLowerCase();
  const type = IMAGE_TYPES.get(end) ?? end.replace(/\W/g, '');
  return element('img', { src: `data:image/${type};base64,${bytes.toString('base64')}`, alt, style }, []);
}

/** The first link in each row of the contents and the index, which shows a page number. */
function listedLinks(section: Element): Set<Element> {
  const links = new Set<Element>();
  visit(section, 'element', (list) => {
    if (!hasClass(list, 'spec-contents') && !hasClass(list, 'spec-index')) return;
    visit(list, 'element', (row) => {
      if (row.tagName !== 'tr' && row.tagName !== 'li') return;
      visit(row, 'element', (node) => {
        if (node.tagName !== 'a') return;
        links.add(node);
        return EXIT;
      });
    });
  });
  return links;
}

/** Gives the whole manual as one page of HTML. `pages` holds the page number of each id, once that is known. */
export function createPrintHtml(manual: Manual): (pages: Map<string, number>) => string {
  // Short ids are safe as the names of PDF destinations.
  const ids = new Map<string, string>();
  function idFor(chapter: string, anchor: string): string {
    const key = `${chapter}#${anchor}`;
    if (!ids.has(key)) ids.set(key, `d${ids.size}`);
    return ids.get(key) ?? '';
  }
  const numbers: { id: string; node: Element }[] = [];

  /** Points a link into the manual at its destination in the PDF. `isListed` adds a place for the page number. */
  function link(node: Element, chapter: string, isListed: boolean): ElementContent[] {
    const place = placeOf(String(node.properties.href), chapter);
    if (!place) return [node];
    if ('asset' in place) return [element('span', {}, node.children)];
    const id = idFor(place.chapter, place.anchor);
    const made = element('a', { href: `#${id}` }, node.children);
    if (!isListed) return [made];
    const number = element('a', { href: `#${id}`, className: ['page'] }, []);
    numbers.push({ id, node: number });
    return [made, number];
  }

  /** What stands for one node in print. */
  function prepareNode(node: ElementContent, chapter: string, listed: Set<Element>): ElementContent[] {
    if (node.type === 'text') return [text(node.value)];
    if (node.type !== 'element') return [];
    const [first] = node.children;
    if (node.tagName === 'pre' && first?.type === 'element' && hasClass(first, 'language-math'))
      return [mathToHast(textIn(node), true, 'mathml')];
    if (hasClass(node, 'language-math')) return [mathToHast(textIn(node), false, 'mathml')];
    if (node.tagName === 'img') return [image(manual, node)];
    if (node.tagName === 'thead' && !textIn(node).trim()) return [];
    if (node.properties.id) node.properties.id = idFor(chapter, String(node.properties.id));
    return node.tagName === 'a' ? link(node, chapter, listed.has(node)) : [node];
  }

  const sections = manual.chapters.map(({ name, tree }) => {
    const converted = toHast(tree, { handlers: HANDLERS });
    const children = converted.type === 'root' ? converted.children.filter((node) => node.type === 'element') : [];
    const section = element('section', { id: idFor(name, '') }, children);
    const listed = listedLinks(section);
    visit(section, 'element', (node) => {
      node.children = node.children.flatMap((child) => prepareNode(child, name, listed));
    });
    return section;
  });
  const style = printStyle(fontsFor(manual.title + textIn(sections)));
  const head = `<!doctype html><html lang="en"><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"><title>${escapeHtml(printable(manual.title))}</title><style>${style}</style>`;
  return (pages) => {
    for (const { id, node } of numbers) node.children = [text(String(pages.get(id) ?? ''))];
    return head + toHtml(sections, { allowDangerousHtml: true });
  };
}
