import type { RootContent, Table } from 'mdast';
import { isDocumentation } from '#docs';
import type { Point } from '#rst';
import type { SourceFile, SpecObject, Usage } from '#semantics';

/** A macro whose docs list its arguments, at the place of that list. */
export interface ArgumentTable extends Point {
  file: string;
  macro: SpecObject;
  usage: Usage;
  /** The code of the macro's body. */
  body: string;
  documented: string[];
}

/** The macro's own table, and not that of a declaration in its doc. */
function tableOf({ doc }: SpecObject): Table | undefined {
  if (!isDocumentation(doc)) return undefined;
  return doc.tree.children
    .flatMap((node): RootContent[] => (node.type === 'docSection' ? node.children : [node]))
    .find((node): node is Table => node.type === 'table' && Boolean(node.data?.arguments?.length));
}

function namesIn(table: Table): string[] {
  const written = table.data?.arguments?.flatMap(({ name }) => name.split(/[\s,]+/)) ?? [];
  return [...new Set(written.map((name) => name.replace(/\[\]$/, '').replace(/^[[<]+|[\]>]{1,9}$/g, '')))];
}

/** The argument tables that can be compared with their macro's code. */
function* argumentTables(files: SourceFile[]): Generator<ArgumentTable> {
  for (const { path, objects, text } of files.filter(({ rstContents }) => rstContents.hasArgumentTable)) {
    for (const macro of objects) {
      const { usage, body } = macro;
      // An empty body is only a placeholder for a later definition.
      if (!usage || !body || body.end === body.start) continue;
      const table = tableOf(macro);
      if (!table) continue;
      const documented = namesIn(table);
      // Ranges, flags and the like, such as "mot1...motN" or "-v", cannot be matched one to one.
      if (documented.some((name) => !/^\$?\w+$/.test(name))) continue;
      const { line, column } = table.position?.start ?? macro;
      yield { file: path, line, column, macro, usage, body: text.slice(body.start, body.end), documented };
    }
  }
}

/** Reports each table for which the comparison for its kind of macro gives a message. */
export function* checkArgumentTables(
  files: SourceFile[],
  inFunction: (table: ArgumentTable, params: string[]) => string | null,
  inPlainMacro: (table: ArgumentTable) => string | null,
): Generator<Point & { file: string; message: string }> {
  for (const table of argumentTables(files)) {
    const { file, line, column, macro } = table;
    const message = macro.params ? inFunction(table, macro.params) : inPlainMacro(table);
    if (message) yield { file, line, column, message };
  }
}

/** The form in which argument names are compared: `_pos` in the code and "pos" in the docs is common, and not an error. */
export function argumentKey(name: string): string {
  return name.replace(/^_+/, '').toLowerCase();
}

function without(names: string[], others: string[]): string[] {
  const known = new Set(others.map(argumentKey));
  return names.filter((name) => !known.has(argumentKey(name)));
}

/** For a function: the documented names that are not parameters, and the parameters that are not documented. */
export function compareParameters(
  params: string[],
  { documented, body }: ArgumentTable,
): { unknown: string[]; missing: string[] } {
  const takesAny = /\barg[cv]\b/.test(body);
  return { unknown: takesAny ? [] : without(documented, params), missing: without(params, documented) };
}
