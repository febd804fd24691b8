import { whenHookRuns } from '#language';
import { compareNames, compareText } from '#queries';
import { type SpecObject, whenRun } from '#semantics';
import { type Link, link, type RenderContext } from '../context.js';

interface Subject {
  name: string;
  /** Absent for a chain or a built-in. */
  object?: SpecObject;
}

/** When SPEC itself runs a hook or a function of macro hardware, as the one item of a relation. */
export function whenSpecRuns({ project }: RenderContext, { name, object }: Subject): Link[] {
  const phrase = object ? whenRun(project, object) : whenHookRuns(name);
  return phrase === null ? [] : [link(phrase, null)];
}

/** The motors and counters that the config file gives to a function of macro hardware. */
export function drivenHardware({ project, urls }: RenderContext, { name, object }: Subject): Link[] {
  if (!object?.params || whenRun(project, object) === null) return [];
  const prefix = name.slice(0, name.lastIndexOf('_'));
  return project.hardware.entries
    .filter(({ macroPrefix }) => macroPrefix === prefix)
    .sort((a, b) => compareText(b.kind, a.kind) || compareNames(a.mnemonic, b.mnemonic))
    .map(({ kind, mnemonic }) => link(mnemonic, urls.device(kind, mnemonic)));
}
