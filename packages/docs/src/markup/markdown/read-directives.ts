import type { Root, RootContent } from 'mdast';
import type { ContainerDirective, Directives, LeafDirective, TextDirective } from 'mdast-util-directive';
import { toString as textOf } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import type { Fault, FaultId } from '#semantics';
import { isDeviceRole } from '../../resolve/devices.js';
import { parseSignature } from '../../resolve/signature.js';
import { numberAnchors } from '../anchors.js';
import { placeOf } from '../place.js';
import { replaceNodes } from '../walk.js';
import { DECLARATIONS, EMBEDS, ROLES, remedyFor } from './directive-names.js';
import { type Head, readHead } from './head.js';

interface Reader {
  text: string;
  report(node: Directives, id: FaultId, message: string): void;
}

/** Returns the directive's head. If it was parsed without our syntax, the label is taken from its children. */
function takeHead(node: Directives, text: string): Head {
  const [first] = node.children;
  const hasLabel = node.type === 'containerDirective' && first?.type === 'paragraph' && first.data?.directiveLabel;
  if (hasLabel) node.children.shift();
  const parts = hasLabel ? first.children : node.type === 'containerDirective' ? [] : node.children;
  const [start, end] = [parts[0]?.position?.start.offset, parts.at(-1)?.position?.end.offset];
  const label = /^[\w-]+$/.test(node.name) && ((start !== undefined && text.slice(start, end)) || textOf(parts));
  const head = readHead(label ? `${node.name}[${label}]` : node.name);
  for (const [key, value] of Object.entries(node.attributes ?? {})) head.attributes.set(key, value ?? '');
  return head;
}

function checkAttributes(node: Directives, { name, attributes }: Head, known: string[], reader: Reader): void {
  for (const [key, value] of attributes) {
    if (known.includes(key) && value) continue;
    const remedy = known.length > 0 ? `Write ${known.map((other) => `{${other}=...}`).join(' or ')}.` : 'Remove it.';
    const problem = known.includes(key) ? `"${key}" needs a value.` : `"${name}" has no attribute "${key}".`;
    reader.report(node, 'unknown-spec-attribute', `${problem} ${remedy}`);
  }
}

function readRole(node: TextDirective, reader: Reader): RootContent {
  const head = takeHead(node, reader.text);
  const { name, label, attributes } = head;
  const { position } = node;
  const kind = ROLES.get(name);
  const [to, file] = [attributes.get('to'), attributes.get('file')];
  if (!label && !to) {
    // `:spec` and `:spec-v2` may be anything.
    if (kind && node.name !== 'spec') {
      reader.report(node, 'missing-label', `":${name}" needs a label in closed brackets. Write ":${name}[name]".`);
    }
    return { type: 'text', value: `:${node.name}`, position };
  }
  if (!kind) {
    reader.report(node, 'unknown-spec-directive', `":${name}" is not a role. ${remedyFor(name, true)}`);
    return { type: 'inlineCode', value: label, position };
  }
  checkAttributes(node, head, kind === 'file' || isDeviceRole(kind) ? ['to'] : ['to', 'file'], reader);
  const target = to || label;
  const titled = Boolean(to && label);
  return { type: 'specReference', kind, target, value: label || target, titled, ...(file ? { file } : {}), position };
}

function checkClosed(node: ContainerDirective, name: string, { text, report }: Reader): void {
  const { start, end } = node.position ?? {};
  if (!text || start?.offset === undefined || text.slice(start.offset, end?.offset).trimEnd().endsWith(':::')) return;
  const remedy = `End it with a line of ":::", or write "::${name}[...]" if it has no description.`;
  report(node, 'unclosed-directive', `":::${name}" is never closed, so it takes in all that follows. ${remedy}`);
}

function readBlock(node: LeafDirective | ContainerDirective, reader: Reader): RootContent[] {
  const head = takeHead(node, reader.text);
  const { name, label, attributes, rest } = head;
  const { position } = node;
  const children = node.type === 'containerDirective' ? node.children : [];
  const colons = node.type === 'containerDirective' ? ':::' : '::';
  function reject(id: FaultId, message: string): RootContent[] {
    reader.report(node, id, message);
    return [
      { type: 'paragraph', children: [{ type: 'inlineCode', value: colons + node.name }], position },
      ...children,
    ];
  }
  const [declared, embedded] = [DECLARATIONS.get(name), EMBEDS.get(name)];
  if (!declared && !embedded) {
    return reject('unknown-spec-directive', `"${colons}${name}" is not a directive. ${remedyFor(name, false)}`);
  }
  if (!label) {
    const wanted = embedded && embedded !== 'object' ? 'path' : 'name';
    return reject(
      'missing-label',
      `"${colons}${name}" needs a label in closed brackets. Write "${colons}${name}[${wanted}]".`,
    );
  }
  if (rest)
    return reject(
      'text-after-directive',
      `"${colons}${name}[...]" needs a line of its own. Move "${rest}", or write one colon for a link.`,
    );
  checkAttributes(node, head, embedded === 'object' ? ['file'] : [], reader);
  if (node.type === 'containerDirective') checkClosed(node, name, reader);

  const file = attributes.get('file');
  if (embedded)
    return [{ type: 'specEmbed', kind: embedded, target: label, ...(file ? { file } : {}), position }, ...children];
  const object = parseSignature(label).name;
  if (!declared || !object) {
    return reject(
      'nameless-declaration',
      `"${label}" names nothing. Begin with a name, as in "${colons}${name}[move <motor>]".`,
    );
  }
  // The kind keeps the anchor apart from that of a heading with the same word.
  const anchor = `${declared}-${object}`;
  return [{ type: 'specDeclaration', kind: declared, name: object, signature: label, anchor, children, position }];
}

/**
 * Turns our directives into the model's nodes, in a tree that was parsed from `text`. An invalid one stays visible.
 * Returns the errors, in reading order.
 */
export function readDirectives(tree: Root, text: string): Omit<Fault, 'file'>[] {
  const problems: Omit<Fault, 'file'>[] = [];
  const reader: Reader = { text, report: (node, id, message) => problems.push({ id, ...placeOf(node), message }) };
  replaceNodes(tree, (node) => {
    if (node.type === 'leafDirective' || node.type === 'containerDirective') {
      return node.name.startsWith('spec-') ? readBlock(node, reader) : undefined;
    }
    return node.type === 'textDirective' && /^spec(?!\w)/.test(node.name) ? [readRole(node, reader)] : undefined;
  });
  // A link cannot hold another.
  visit(tree, (link) => {
    if (link.type !== 'link' && link.type !== 'linkReference') return;
    replaceNodes(link, (node) =>
      node.type === 'specReference' ? [{ type: 'inlineCode', value: node.value, position: node.position }] : undefined,
    );
  });
  numberAnchors(tree);
  return problems.sort((a, b) => a.line - b.line || a.column - b.column);
}
