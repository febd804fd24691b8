// The statements that load another file.
import { type ArgumentUse, indexFrom, type LoadCommand, type Range, type Syntax } from '#parser';
import type { SpecObject } from '../model/types.js';
import type { BuiltinArgument } from './code/bind.js';
import type { CodePlace, FileCode } from './code/file-code.js';
import type { Template } from './code/templates.js';
import { assignedTemplate, templateOf } from './code/text-values.js';

export interface LoadSite extends CodePlace {
  command: LoadCommand;
  path: Template;
  /** The number of the line at which reading starts, or some text on that line; null for the whole file. */
  from: Template | null;
  /** The value of `DO_DIR`, if the code above sets it. */
  folders: Template | null;
  argument: Range;
  isConditional: boolean;
  /** The end of the top-level statement that holds it. SPEC reads the file only then. */
  readAt: number;
  /** The wrapper macros through which a call names it, outermost first. */
  through?: SpecObject[];
}

export function readLoads(code: FileCode): LoadSite[] {
  const { loads, tree } = code.parsed;
  const argumentsFor = (wanted: ArgumentUse): Map<Syntax.Node, BuiltinArgument> =>
    new Map(code.builtinArguments.filter(({ use }) => use === wanted).map((argument) => [argument.call, argument]));
  const [files, starts] = [argumentsFor('file'), argumentsFor('file-start')];
  return loads.flatMap(({ command, node, start }) => {
    const file = files.get(node);
    if (!file) return [];
    const from = starts.get(node);
    return {
      ...code.siteAt(start),
      command,
      path: templateOf(code, file.node),
      from: from ? templateOf(code, from.node) : null,
      folders: assignedTemplate(code, 'DO_DIR', start, file.scope),
      argument: { start: file.node.start, end: file.node.end },
      isConditional: file.scope.branch !== null,
      readAt: tree.statements[indexFrom(tree.statements, start + 1) - 1]?.end ?? start,
    };
  });
}
