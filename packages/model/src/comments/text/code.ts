import type { Line } from './lines.js';

const DEFINITION = /^r?def ([A-Za-z_]\w*) ?(?:\([^)]*\))? ?(?:\\?['"{]|$)/;
const STATEMENT = new RegExp(
  [
    /^[{}]|^\\?['"];?$|\{$|\}\\?'$|^\$[*\d#@]\S*$/,
    /^(?:if|while|for) ?\(.*(?:[=<>!&|;$]|\) ?\w+\(|\)$)|^else(?: if\b|$| ?\{)|^(?:exit|break|continue|return);?$|^return ?\(/,
    /^(?:e?print|p|comment) ?\\?["(]|^(?:e?print|p) [\w[\]]+(?:,.*)?$/,
    /^(?:q?do|need|jtdo) \S+$|^(?:u?mvr?|u?ct|sleep|(?:[ad]\d?|hkl|time|loop)scan|lup)(?: \w+)?(?: [-+$]?[\d.]+)+;?$/,
    /^(?:constant \w+ [="\d-]|(?:(?:shared|local|global|float|double|u?long|u?short|string) )*array \w+ ?\[)/,
    /^[A-Za-z_]\w*\(.*(?:\);?|[,\\])(?: ?#.*)?$|^[a-z_]\w* \(["$].*\);?$|^\w+(?:\+\+|--);?$|^\w+;(?: ?\w+;?)*(?: ?#.*)?$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
const ASSIGNMENT = /^[A-Za-z_@]\w*(?:\[[^\]]*\])* ?[-+*/|]?= ?[^=>\s]/;
const PROSE = /(?:^| )[a-z]{2,} [a-z]{2,} [a-z]{2,}\b/i;
const STOP_WORD = /\b(?:the|for|to|of|is|are|and|which|that|in|by|with|var(?:iable)?s?|hooks?|flags?|macros?)\b/i;

/** The name that a commented-out `def` defines. */
export function definedName({ words }: Line): string | undefined {
  return DEFINITION.exec(words)?.[1];
}

export function isAssignment({ words }: Line): boolean {
  return ASSIGNMENT.test(words) && !PROSE.test(words.replace(/"[^"]*"|#.*/g, ''));
}

/** Whether a comment's line is a SPEC statement, and not a sentence. */
export function isCode(line: Line): boolean {
  line.isCode ??= readsAsCode(line);
  return line.isCode;
}

function readsAsCode(line: Line): boolean {
  const { words } = line;
  if (/^(?:(?:un)?global|local) /.test(words)) {
    const names = words.replace(/ ?[#;].*/, '');
    return !STOP_WORD.test(names) && /^[\w ,[\]@]+$/.test(names) && /[_,A-Z[]|^\w+ \w+$| [a-z]\b/.test(names);
  }
  return STATEMENT.test(words) || DEFINITION.test(words) || isAssignment(line);
}

export function isMostlyCode(lines: Line[]): boolean {
  const filled = lines.filter(({ words }) => words);
  return filled.filter(isCode).length * 2 > filled.length;
}

/** The index after the commented-out definition that begins at `start`. */
export function definitionEnd(lines: Line[], start: number): number {
  let quotes = 0;
  let depth = 0;
  for (let index = start; index < lines.length; index++) {
    const text = lines[index]?.text ?? '';
    quotes += text.match(/(?<!\\)'/g)?.length ?? 0;
    depth += (text.match(/\{/g)?.length ?? 0) - (text.match(/\}/g)?.length ?? 0);
    if (quotes % 2 === 0 && depth <= 0) return index + 1;
  }
  return lines.length;
}
