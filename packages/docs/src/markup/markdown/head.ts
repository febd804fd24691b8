import { collapse } from '../white-space.js';

/** What follows a directive's colons. */
export interface Head {
  name: string;
  /** The label as typed, on one line. Empty if there is none. */
  label: string;
  attributes: Map<string, string>;
  /** The rest of the line after the label, unless that is a list of attributes. */
  rest: string;
}

const ATTRIBUTE = /([^\s=,]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s,]*)))?/g;

function readAttributes(text: string): Map<string, string> {
  return new Map(
    [...text.matchAll(ATTRIBUTE)].map(([, key = '', double, single, bare]) => [key, double ?? single ?? bare ?? '']),
  );
}

/** Removes the optional backticks around a label, and Markdown's escapes. Escapes in SPEC's strings stay. */
function cleanLabel(text: string): string {
  const line = collapse(text);
  if (/^`[^`]+`$/.test(line)) return line.slice(1, -1).trim().replaceAll('\\|', '|');
  return line.replace(/\\(.)/g, (typed, char: string) => ('[]<>{}_*|`~'.includes(char) ? char : typed));
}

/** The index of the bracket that closes the one at 0, or -1. */
function labelEnd(text: string): number {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '\\') at++;
    else if (char === '`' && text[at - 1] === '[') at = Math.max(at, text.indexOf('`', at + 1));
    else if (char === '[') depth++;
    else if (char === ']' && --depth === 0) return at;
  }
  return -1;
}

/** Reads `name[label]{key=value}` and `name label`. */
export function readHead(text: string): Head {
  const [name = ''] = /^[\w-]*/.exec(text) ?? [];
  const after = text.slice(name.length).trim();
  if (after.startsWith('{')) return readHead(`${name}[]${after}`);
  if (!after.startsWith('[')) {
    // A signature may end in braces too, so only the attribute that we know is split off.
    const split = after.endsWith('}') ? after.lastIndexOf('{file=') : -1;
    const attributes = readAttributes(split < 0 ? '' : after.slice(split + 1, -1));
    return { name, label: cleanLabel(split < 0 ? after : after.slice(0, split)), attributes, rest: '' };
  }
  const end = labelEnd(after);
  if (end < 0) return { name, label: '', attributes: new Map(), rest: '' };
  const tail = after.slice(end + 1).trim();
  const hasAttributes = tail.startsWith('{') && tail.endsWith('}');
  return {
    name,
    label: cleanLabel(after.slice(1, end)),
    attributes: readAttributes(hasAttributes ? tail.slice(1, -1) : ''),
    rest: hasAttributes ? '' : tail,
  };
}
