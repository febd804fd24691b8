import { BUILTINS } from '#language';
import { type Syntax, visit } from '#parser';
import { groupBy, once } from '#queries';
import { type FileCode, isMacro, type NameReference, type Project, wordAt } from '#semantics';
import { defineCodeRule } from './code-rule.js';
import { namesNear, usageOfName } from './tree-names.js';

interface HiddenWrites {
  /** The offsets of the names that are given whole to a macro function, which can fill an array. */
  passed: Set<number>;
  /** The offsets at which a name gets a value with no assignment, as a data array does, which starts as zeros. */
  filled: Set<number>;
  /** The bodies with an `@name` or an `eval2`, which may set anything. */
  open: Set<Syntax.Node | undefined>;
}

function findHiddenWrites({ parsed }: FileCode): HiddenWrites {
  const found: HiddenWrites = { passed: new Set(), filled: new Set(), open: new Set() };
  visit(parsed.tree, {
    enter(node, ancestors) {
      if (node.type === 'declarator' && node.arrayOf !== null) found.filled.add(node.target.start);
      if (node.type === 'indirect' || (node.type === 'call' && node.callee.text === 'eval2'))
        for (const above of ancestors) if (above.type === 'body') found.open.add(above);
      // `tango_get` fills a variable for each attribute that it is asked for.
      if (node.type === 'call' && node.callee.text === 'tango_get')
        for (const { start } of node.arguments.slice(2)) found.filled.add(start);
      if (node.type !== 'call' || BUILTINS.get(node.callee.text)?.kind === 'function') return;
      for (const argument of node.arguments) if (argument.type === 'name') found.passed.add(argument.start);
    },
  });
  return found;
}

/** A plain macro is expanded in place, so it can set the word that it is given. */
function isGivenToMacro({ scope, start }: NameReference, project: Project): boolean {
  const word = wordAt(scope, start);
  if (!word) return false;
  return isMacro(project, word.head) || !BUILTINS.has(word.head) || /^(?:getvar|gpset|[RT]to[RT]_\d)$/.test(word.head);
}

function isUnsetLocal({ local, role }: NameReference): boolean {
  return local !== null && !local.position && ['named', 'value', 'variable', 'mnemonic'].includes(role);
}

export const unsetVariable = defineCodeRule({
  id: 'unset-variable',
  meaning: 'A local variable is read, and never set.',
  *find({ code, project }) {
    const hidden = once(() => findHiddenWrites(code));
    const byBody = groupBy(code.references, ({ local, scope }): Syntax.Node => local?.body ?? scope.body);
    for (const [body, all] of byBody) {
      if (body.type === 'file') continue;
      const runsMacros = all.some(({ name, role }) => role === 'statement' && BUILTINS.get(name)?.kind !== 'function');
      const byName = groupBy(all, ({ name }) => name);
      for (const [name, references] of byName) {
        const first = references.find(({ role }) => role !== 'named');
        if (!first || !references.every(isUnsetLocal)) continue;
        // The macros that it runs share its locals.
        if (runsMacros && (usageOfName(project, name).isWritten || BUILTINS.has(name))) continue;
        const { passed, filled, open } = hidden();
        const isArray = references.some(({ start }) => code.parsed.code.text[start + name.length] === '[');
        const mayBeSet = (each: NameReference): boolean =>
          filled.has(each.start) || (isArray && passed.has(each.start)) || isGivenToMacro(each, project);
        if (open.has(body) || references.some(mayBeSet)) continue;
        const typo = namesNear(project, name).find((other) =>
          byName.get(other)?.every(({ role, local }) => role === 'write' && !local),
        );
        // A typo that nothing reads is reported as a misspelt name.
        if (typo && !usageOfName(project, typo).isRead) continue;
        const remedy = typo ? `Is "${typo}", which is set here, a slip for it?` : 'Give it a value first.';
        const message = `The local "${name}" is never set, so it is 0 or empty. ${remedy}`;
        yield { start: first.start, end: first.start + name.length, message };
      }
    }
  },
});
