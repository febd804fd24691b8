// The locals that a plain macro can see, since SPEC expands it where it is called.
import type { Syntax } from '#parser';
import { getOrAdd } from '#queries';
import type { Local } from './code/bind.js';
import { type FileCode, referenceAt } from './code/file-code.js';
import type { Template } from './code/templates.js';
import { localTemplate, MAX_FILE_STEPS } from './code/text-values.js';

/** Of a body with more locals than this, only the first are listed. */
const MAX_LOCALS = 64;

/** By body, each local and each parameter that it uses. */
function localsByBody({ references }: FileCode): Map<Syntax.Node, Map<Local, string>> {
  const byBody = new Map<Syntax.Node, Map<Local, string>>();
  for (const { name, local } of references) {
    const locals = local && getOrAdd(byBody, local.body, () => new Map<Local, string>());
    if (local && locals && locals.size < MAX_LOCALS) locals.set(local, name);
  }
  return byBody;
}

/** By the offset of a command, the value of each local and parameter there. */
export function readLocalsAtCalls(code: FileCode): Map<number, Map<string, Template>> {
  const byBody = localsByBody(code);
  const found = new Map<number, Map<string, Template>>();
  for (const { node } of code.calls) {
    const { start } = node;
    const scope = node.type === 'command' && code.steps < MAX_FILE_STEPS ? referenceAt(code, start)?.scope : undefined;
    if (!scope) continue;
    const params = code.ownerAt(start)?.params?.slice(0, MAX_LOCALS) ?? [];
    const values = new Map<string, Template>(
      params.map((label, index) => [
        label,
        [{ label, variable: null, argument: { positions: [index + 1], isText: false } }],
      ]),
    );
    for (const [local, name] of byBody.get(scope.body) ?? []) {
      if (local.start <= start && start < local.end) values.set(name, localTemplate(code, name, local, start, scope));
    }
    code.steps += values.size;
    if (values.size > 0) found.set(start, values);
  }
  return found;
}
