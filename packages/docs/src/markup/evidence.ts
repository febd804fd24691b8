/** Markup that nobody types by accident. A lone `*`, `_`, `|` or backtick does not count, nor do ``these'' quotes. */
const CONSTRUCTS = new RegExp(
  [
    /``(?![^`]{1,200}'')[^\s`]/, // a literal
    /::$/, // a literal block
    /:[a-z]{2,12}:`|`:[a-z][\w:]{1,20}:/, // a role
    /^\s{0,40}\.\.(?: [\w:-]{1,40} ?::| _| \[| \|)/, // a directive, a target, a footnote or a substitution
    /^\s{0,40}:\w[\w *.,()[\]-]{0,60}:(?: |$)/, // a field
    /[\w>]`__?(?!\w)/, // a named link
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** Whether there are backslashes, and each one escapes a mark or a space. Those of `C:\data\*.tif` and `\n` do not. */
function holdsOnlyEscapes(text: string): boolean {
  const escapes = text.match(/\\./g) ?? [];
  return escapes.length > 0 && escapes.every((pair) => /\\[\\*`|_": ]/.test(pair));
}

/** Whether a comment's author evidently wrote reStructuredText, and not plain prose. */
export function holdsRst(text: string): boolean {
  return text.split('\n').some((line) => CONSTRUCTS.test(line.trimEnd())) || holdsOnlyEscapes(text);
}
