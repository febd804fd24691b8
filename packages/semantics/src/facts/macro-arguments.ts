import { bodyOf, type ParsedFile, type ParsedObject, type Syntax, visit } from '#parser';

/** A `$1`, `$*`, `$@` or `$#` in a macro's body. */
export interface ArgumentRead {
  /** `all` is `$*` or `$@`, and `count` is `$#`. */
  position: number | 'all' | 'count';
  /** The nesting depth of the definition that it belongs to: `\$1` and `$$1` belong to a nested one. */
  depth: number;
}

/** The nodes in whose text SPEC puts a macro's arguments. */
export type ArgumentHolder = Syntax.MacroArgument | Syntax.ComputedName | Syntax.StringLiteral;

function holdsArguments(node: Syntax.Node): node is ArgumentHolder {
  return (
    node.type === 'argument' || node.type === 'computedName' || (node.type === 'string' && node.text.includes('$'))
  );
}

function findArgumentReads(text: string): ArgumentRead[] {
  return [...text.matchAll(/([\\$]+)(\d+|[*@#])?/g)].flatMap(([, marks = '', what]): ArgumentRead[] => {
    if (what === undefined || !(what === '#' ? /\$\\?$/ : /\$$/).test(marks.slice(-2))) return [];
    const depth = Math.floor(Math.log2(marks.lastIndexOf('$') + 1));
    return [{ position: what === '#' ? 'count' : what === '*' || what === '@' ? 'all' : Number(what), depth }];
  });
}

/** Calls `found` for each argument that a macro's body reads, those of the definitions nested in it included. */
export function eachArgumentRead(
  { code }: Pick<ParsedFile, 'code'>,
  macro: ParsedObject,
  found: (read: ArgumentRead, node: ArgumentHolder, ancestors: readonly Syntax.Node[]) => void,
): void {
  const body = bodyOf(macro);
  if (!body || !code.text.slice(body.start, body.end).includes('$')) return;
  visit(body, {
    enter(node, ancestors) {
      if (!holdsArguments(node)) return undefined;
      for (const read of findArgumentReads(node.text)) found(read, node, ancestors);
      return 'skip';
    },
  });
}
