import type { Root, Table } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import type { Block, DefinitionItem, DefinitionList } from '#rst';
import type { SpecDeclaration } from '#semantics';
import { bareName, type Field, fieldName, guideField, sphinxField, splitType } from './argument-fields.js';
import { toArgumentTable } from './argument-table.js';
import { sectionKind } from './labels.js';
import { visitBlocks } from './walk.js';

/** What has been found in one doc or declaration. */
interface FoundFields {
  fields: Field[];
  /** The table takes the place of the first field, and is filled at the end. */
  table: Table;
  /** The words of the signature and the usage. They distinguish an argument's field from other fields. */
  names: Set<string>;
}

/** A block's context: whether it is among the arguments, and whether a label makes them optional. */
interface Setting {
  listed: boolean;
  optional: boolean;
}

const OUTSIDE: Setting = { listed: false, optional: false };

function settingUnder(title: string): Setting {
  const listed = sectionKind(title) === 'arguments';
  return { listed, optional: listed && /^optional/i.test(title) };
}

/** Gathers the argument fields of a doc, and of each declaration in it, into one table each. */
export function tabulateArguments(tree: Root, params: string[]): void {
  visitBlocks(tree, 'specDeclaration', (node) => tabulate(node, node.signature.match(/\w+/g)?.slice(1) ?? []));
  tabulate(tree, params);
}

function tabulate(scope: Root | SpecDeclaration, params: string[]): void {
  const found: FoundFields = { fields: [], table: { type: 'table', children: [] }, names: new Set(params) };
  for (const section of scope.children) {
    if (section.type !== 'docSection' || sectionKind(section.label) !== 'usage') continue;
    for (const [name] of textOf(section).matchAll(/(?<=<)\w+(?=>)/g)) found.names.add(name);
  }
  // A root holds only blocks, though its type allows more.
  scope.children = gather(scope.children as Block[], OUTSIDE, found);
  if (found.fields.length > 0) Object.assign(found.table, toArgumentTable(found.fields));
}

/** The blocks that are left once their argument fields are taken. */
function gather(blocks: Block[], outer: Setting, found: FoundFields): Block[] {
  let setting = outer;
  return blocks.flatMap((block, index): Block[] => {
    if (block.type === 'heading') setting = settingUnder(textOf(block));
    if (block.type === 'paragraph' && setting.listed && leadsToFields(blocks[index + 1])) {
      const words = textOf(block);
      if (words.endsWith(':'))
        setting = { listed: true, optional: /optional/i.test(words) && !/required/i.test(words) };
      return sectionKind(words) === 'arguments' ? [] : [block];
    }
    if (block.type === 'definitionList') {
      return block.kind === 'field' ? gatherFields(block, setting, found) : gatherGroups(block, setting, found);
    }
    if (block.type === 'blockquote' && (setting.listed || leadsToFields(block))) {
      const before = found.fields.length;
      const children = gather(block.children, setting, found);
      return found.fields.length > before ? children : [{ ...block, children }];
    }
    if (block.type !== 'docSection') return [block];
    const children = gather(block.children, settingUnder(block.label), found);
    // The table holds both the required and the optional arguments, and marks each.
    const label =
      children.includes(found.table) && /^(?:required|mandatory)/i.test(block.label) ? 'Arguments' : block.label;
    return children.length > 0 || block.children.length === 0 ? [{ ...block, label, children }] : [];
  });
}

function leadsToFields(block: Block | undefined): boolean {
  if (block?.type === 'blockquote') return leadsToFields(block.children[0]);
  return block?.type === 'definitionList' && block.kind === 'field';
}

/** "Required arguments:" directly above its fields is a term and its definition. */
function gatherGroups(list: DefinitionList, setting: Setting, found: FoundFields): Block[] {
  if (!setting.listed || !list.children.every((item) => leadsToFields(item.children[1].children[0]))) return [list];
  const blocks = list.children.flatMap(({ children: [term, body] }): Block[] => [
    { ...term, type: 'paragraph' },
    ...body.children,
  ]);
  return gather(blocks, setting, found);
}

function gatherFields(list: DefinitionList, setting: Setting, found: FoundFields): Block[] {
  const [first] = list.children;
  if (setting.listed && first && list.children.length === 1 && /^none$/i.test(fieldName(first))) {
    const { position } = list;
    return [
      { type: 'paragraph', children: [{ type: 'text', value: 'None.' }], position },
      ...first.children[1].children,
    ];
  }
  const isArgument = (item: DefinitionItem): boolean => {
    const name = bareName(fieldName(item));
    const isTyped = /^[a-z]\w*$/.test(name) && splitType(item.children[1].children) !== undefined;
    return setting.listed || isTyped || found.names.has(name);
  };
  const isFirst = found.fields.length === 0;
  const others: DefinitionItem[] = [];
  for (const item of list.children) {
    const field = sphinxField(item) ?? (isArgument(item) ? guideField(item) : undefined);
    if (field) found.fields.push({ ...field, optional: field.optional || setting.optional });
    else others.push(item);
  }
  const table = isFirst && found.fields.length > 0 ? [found.table] : [];
  return others.length > 0 ? [...table, { ...list, children: others }] : table;
}
