import { sliceLine, stripIndent, trimBlankLines } from '../lines.js';
import type { Block } from '../nodes.js';
import { named, plain } from '../roles/builtin.js';
import { type Builtin, COMMON_OPTIONS, captionOf } from './builtin.js';

const untitled: Builtin = {
  argument: 'none',
  content: 'required',
  options: COMMON_OPTIONS,
  run: ({ name, content }) => [{ type: 'admonition', kind: name, children: content.blocks() }],
};

const titled: Builtin = {
  ...untitled,
  argument: 'required',
  run: ({ name, argument, content }) => [
    { type: 'admonition', kind: name, children: [...captionOf(argument), ...content.blocks()] },
  ],
};

/** The argument is a version, and perhaps the start of the explanation. */
function versionNote(title: string): Builtin {
  return {
    argument: 'required',
    content: 'optional',
    run({ name, argument, content, cursor }) {
      const [version = ''] = argument.text.split(/\s/, 1);
      const rest = trimBlankLines(
        argument.lines.map((line, row) => stripIndent(row === 0 ? sliceLine(line, version.length) : line)),
      );
      const children: Block[] = [{ type: 'caption', children: plain(`${title} ${version}`) }];
      if (rest.length > 0) children.push(cursor.paragraph(rest));
      return [{ type: 'admonition', kind: name, children: children.concat(content.blocks()) }];
    },
  };
}

export const admonitionDirectives: [string, Builtin][] = [
  ...named('attention caution danger error hint important note tip warning seealso todo', untitled),
  ['admonition', titled],
  ['deprecated', versionNote('Deprecated since version')],
  ['versionadded', versionNote('Added in version')],
  ['versionchanged', versionNote('Changed in version')],
  ['versionremoved', versionNote('Removed in version')],
];
