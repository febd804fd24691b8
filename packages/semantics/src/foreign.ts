import type { ParsedFile } from '#parser';

/** Other languages that use `.mac` or `.do`, each with lines that SPEC code does not hold. */
const LANGUAGES: [name: string, line: RegExp][] = [
  ['a Geant4 macro', /^\/[A-Za-z]\w*\/[\w/]+/],
  ['Maxima code', /^\/\*|^[^"'#]{1,200}:=|^\w+\s*:[^"'#]*[;$]$|^[^#]*\)\$$/],
  [
    'assembler',
    /^;|^(?:\w+:?\s+)?(?:[.%](?:macro|endm\w*|title|ifn?def|endif|define|include|globl|equ)|MACRO|ENDM|EQU)\b/i,
  ],
  ['an ANSYS macro', /^(?:!|[*/](?:prep7|solu|post1|dim|get|set|do|enddo|if|endif)\b)/i],
  [
    'a Stata script',
    /^(?:\*|\/\/|(?:use|sysuse|gen|generate|egen|regress|tabulate|summarize|set more|foreach|log using)\s)/,
  ],
  ['a simulator script', /^(?:vsim|vlog|vcom|vlib|vmap|add wave|onerror|quietly)\s/],
];

/** Names the language of a file that defines no macro and is evidently not SPEC. */
export function foreignLanguage(parsed: ParsedFile): string | null {
  if (parsed.objects.some(({ body }) => body !== null)) return null;
  const { text } = parsed.code;
  const { docstring } = parsed;
  const lines = (docstring ? text.slice(0, docstring.start) + text.slice(docstring.end) : text)
    .slice(0, 50_000)
    .split('\n')
    .map((line) => line.trim().slice(0, 300))
    .filter((line) => line !== '' && !line.startsWith('#'));
  const counts = LANGUAGES.map(([, pattern]) => lines.filter((line) => pattern.test(line)).length);
  const most = Math.max(...counts);
  return most > 0 && most >= lines.length / 4 ? (LANGUAGES[counts.indexOf(most)]?.[0] ?? null) : null;
}
