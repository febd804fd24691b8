// ESRF's tools make man pages and HTML of the comments, so authors write the escapes of both.
import { type Line, toLine } from '../text/lines.js';

const HTML_TAG =
  /<(\/?)(b|strong|i|em|u|tt|code|font|center|h[1-6]|p|pre|[uod]l|li|d[td]|a)(?: ([a-z]+=[^<>]{0,300}))?>|<hr ?\/?>/gi;
/** List items need no closing tag, so they count as HTML if their list is closed. */
const LISTS: Partial<Record<string, string[]>> = { li: ['ul', 'ol'], dt: ['dl'], dd: ['dl'] };
const ENTITIES: Partial<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };
/** A tab, a digit's width, a space, a quote or dash, and a change of font. `"\0"`, `\033` and `C:\temp` do not match. */
const ESCAPE = /(?<![\w"']|:)\\t|(?<!["'])(?:(?:\\0){2,}|\\0(?!\d\d))|(?<=\w)\\ (?=\w)|\\(["-])|\\f[BIRP]/g;

function withoutEscapes(text: string): string {
  // In a drawing, a backslash is a stroke and not an escape.
  if (!/\w|^\s*\\$/.test(text)) return text;
  return text
    .replace(/(?<![\\/|])\\$/, '')
    .replace(ESCAPE, (found, kept: string | undefined) => {
      if (kept || found.startsWith('\\f')) return kept ?? '';
      return ' '.repeat(found === '\\t' ? 2 : found.length / 2);
    })
    .replace(/(?<=^\s{0,40}|% ?)(?:\\ )+|(?<=\s)(?:\\ ){2,}/g, (spaces) => ' '.repeat(spaces.length / 2));
}

/** `<b>` and `<p>` also name arguments, so they are HTML only in a text that closes them. */
function withoutHtml(text: string, closed: ReadonlySet<string>): string {
  let address = '';
  return text.replace(HTML_TAG, (found, slash: string, written?: string, attributes?: string) => {
    const tag = written?.toLowerCase() ?? 'hr';
    const isSure = /^(?:hr|pre|[uod]l)$/.test(tag) || found === '<P>' || (tag === 'p' && text.trim() === found);
    if (!isSure && !attributes && ![tag, ...(LISTS[tag] ?? [])].some((it) => closed.has(it))) return found;
    if (tag === 'a') {
      const shown = slash && address ? ` (${address})` : '';
      address = /^href="?((?:https?|mailto):[^" ]*)/i.exec(attributes ?? '')?.[1] ?? '';
      return shown;
    }
    if (tag === 'b' || tag === 'strong') return '%B%';
    if (/^(?:p|h[r\d])$/.test(tag)) return '%BR%%BR%';
    if (LISTS[tag]) return slash ? '' : `%${tag.toUpperCase()}%`;
    return /^(?:pre|[uod]l)$/.test(tag) ? `%${slash ? 'X' : ''}${tag.toUpperCase()}%` : '';
  });
}

/** Replaces escapes with plain text, and HTML tags with ESRF's own tags. */
export function unescaped(lines: Line[]): Line[] {
  const closers = lines.flatMap(({ text }) => text.match(/(?<=<\/)\w{1,6}(?=>)/g) ?? []);
  const closed = new Set(closers.map((tag) => tag.toLowerCase()));
  return lines.map((line) => {
    if (!/[\\<&]/.test(line.text)) return line;
    const text = withoutHtml(line.text.includes('\\') ? withoutEscapes(line.text) : line.text, closed);
    return toLine(
      text.replace(/&([a-z]{2,4});/g, (found, name: string) => ENTITIES[name] ?? found),
      line.number,
    );
  });
}
