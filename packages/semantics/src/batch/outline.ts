import { LOAD_COMMANDS, type Syntax, visit } from '#parser';

/** A statement that runs a macro or a function. */
export interface OutlineCall {
  name: string;
  /** A plain macro's words as written. Null for a function. */
  words: string[] | null;
  isInLoop: boolean;
}

/** The statements of a file's top level, or of a macro's body, sorted by what they do. */
export interface BatchOutline {
  calls: OutlineCall[];
  /** By name, the bodies of the macros that it defines. */
  macros: Map<string, Syntax.Expression | null>;
  /** How many statements load a file or edit a chain. */
  loads: number;
  /** How many declare or assign variables. */
  settings: number;
  /** How many print, branch, loop or jump. */
  others: number;
  /** How many do not parse, or only name a value, as a row of numbers does. */
  strays: number;
}

const LOADING: ReadonlySet<string> = new Set([...LOAD_COMMANDS, 'cdef']);
const LOOPS: Syntax.Node['type'][] = ['while', 'for', 'forIn'];

/** `root` is a file or a body, and `text` is the text of the whole file. */
export function outlineOf(root: Syntax.Node, text: string): BatchOutline {
  const outline: BatchOutline = { calls: [], macros: new Map(), loads: 0, settings: 0, others: 0, strays: 0 };
  let loops = 0;
  function addCall(name: string, words: string[] | null): void {
    if (LOADING.has(name)) outline.loads++;
    else outline.calls.push({ name, words, isInLoop: loops > 0 });
  }
  function addExpression(node: Syntax.Expression): void {
    if (node.type === 'call') addCall(node.callee.text, null);
    else if (node.type === 'assignment' || node.type === 'update') outline.settings++;
    else outline.strays++;
  }
  /** Counts the node, and returns whether it may contain further statements. */
  function add(node: Syntax.Node): boolean {
    if (node.type === 'command') {
      const words = node.words.map(({ start, end }) => text.slice(start, end));
      addCall(node.name.text, words);
      return node.statement !== null;
    }
    if (node.type === 'expressionStatement') addExpression(node.expression);
    else if (node.type === 'definition') outline.macros.set(node.name.text, node.body);
    else if (node.type === 'declaration') outline.settings++;
    else if (node.type === 'error') outline.strays++;
    else if (['print', 'jump', 'delete', 'if', ...LOOPS].includes(node.type)) outline.others++;
    return node === root || ['block', 'if', ...LOOPS].includes(node.type);
  }
  visit(root, {
    enter(node) {
      if (!add(node)) return 'skip';
      if (LOOPS.includes(node.type)) loops++;
      return undefined;
    },
    leave(node) {
      if (LOOPS.includes(node.type)) loops--;
    },
  });
  return outline;
}
