import type { ListItem } from 'mdast';
import type { ObjectKind } from '#parser';
import type { Block, DirectiveHandler } from '#rst';
import type { FaultId, PageList, SpecDeclaration, SpecEmbed } from '#semantics';
import { parseSignature } from '../resolve/signature.js';
import { byKind, toReference, unknownKind } from './roles.js';

/** Each line is a signature, as in Sphinx, unless it wraps. The first line that is not one begins the description. */
function splitSignatures(text: string): { signatures: string[]; rest: string } {
  const lines = text.split('\n');
  const signatures: string[] = [];
  let open = 0;
  let wraps = false;
  for (const [index, raw] of lines.entries()) {
    const line = raw.trim().replace(/ ?\\$/, '');
    if (index > 0 && (wraps || open > 0 || /^[<[]/.test(line))) signatures.push(`${signatures.pop()} ${line}`);
    else if (index === 0 || /^\w+(?:$|\(| ?[<[])/.test(line)) signatures.push(line);
    else return { signatures, rest: lines.slice(index).join('\n') };
    open += line.split('(').length - line.split(')').length;
    wraps = raw.endsWith('\\');
  }
  return { signatures, rest: '' };
}

function declaration(kind: ObjectKind): DirectiveHandler {
  return {
    argument: 'required',
    content: 'optional',
    options: ['noindex', 'no-index', 'noindexentry', 'no-index-entry', 'module'],
    run({ argument, content, excerpt, reject }) {
      const { signatures, rest } = splitSignatures(argument.text);
      const nodes = signatures.map((signature): SpecDeclaration => {
        const { name } = parseSignature(signature);
        return { type: 'specDeclaration', kind, name, signature, anchor: name, children: [] };
      });
      const last = nodes.at(-1);
      if (!last || nodes.some(({ name }) => !name)) {
        return reject('This declaration names nothing. Begin it with a name, as in ".. spec:def:: move <motor>".');
      }
      last.children = excerpt(rest).blocks().concat(content.blocks());
      return nodes;
    },
  };
}

function embed(kind: SpecEmbed['kind'], inPlace: boolean): DirectiveHandler {
  return {
    argument: 'required',
    content: 'none',
    options: 'any',
    run({ argument }) {
      const target = argument.text.replaceAll('\n', '').trim();
      if (inPlace) return [{ type: 'specEmbed', kind, target }];
      return [{ type: 'paragraph', children: [toReference('file', target)] }];
    },
  };
}

function toEntry(line: string): PageList['entries'][number] {
  const open = line.endsWith('>') ? line.lastIndexOf('<') : -1;
  if (open < 0) return { target: line, title: null };
  return { target: line.slice(open + 1, -1).trim(), title: line.slice(0, open).trim() || null };
}

const toctree: DirectiveHandler = {
  argument: 'none',
  content: 'optional',
  options: 'any',
  run({ content, options }) {
    const all = content.text
      .split('\n')
      .map((line) => toEntry(line.trim()))
      .filter(({ target }) => target !== '' && target !== 'self' && !target.startsWith('.. '));
    if (options.has('reversed')) all.reverse();
    const isUrl = ({ target }: { target: string }): boolean => /^https?:\/\//i.test(target);
    const hidden = options.has('hidden');
    const entries = all.filter((entry) => !isUrl(entry));
    const links = all.filter(isUrl).map(({ target: url, title }): ListItem => {
      const text = { type: 'text', value: title ?? url } as const;
      return {
        type: 'listItem',
        children: [{ type: 'paragraph', children: [{ type: 'link', url, children: [text] }] }],
      };
    });
    const blocks: Block[] = [];
    if (entries.length > 0) blocks.push({ type: 'pageList', caption: options.get('caption') || null, hidden, entries });
    if (links.length > 0 && !hidden) blocks.push({ type: 'list', ordered: false, spread: false, children: links });
    return blocks;
  },
};

const table = (inPlace: boolean): Record<string, DirectiveHandler> => ({
  ...byKind(declaration),
  autospecmacro: embed('file', inPlace),
  autospecdir: embed('folder', inPlace),
  toctree,
});

export const PAGE_DIRECTIVES = table(true);
/** In comments the directives only link, because a comment that embeds a file could embed itself. */
export const COMMENT_DIRECTIVES = table(false);

export function unknownSpecDirective(name: string): DirectiveHandler | undefined {
  if (!name.startsWith('spec:')) return undefined;
  return {
    argument: 'optional',
    content: 'optional',
    run({ argument, content, report }) {
      report('unknown-spec-kind' satisfies FaultId, unknownKind(name));
      return [{ type: 'code', lang: null, value: argument.text }, ...content.blocks()];
    },
  };
}
