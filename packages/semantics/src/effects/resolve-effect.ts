// Puts the tree's constants and mnemonics into the target of an effect.
import { expandConstants } from '../analysis/constants.js';
import { dependsOnArguments, fill, type Template } from '../facts/code/templates.js';
import type { EffectSite } from '../facts/effects/types.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import { oneLine } from '../shorten.js';
import { mnemonicsOf, type Named } from './mnemonics.js';
import { motorMovedBy } from './motor-records.js';
import type { ParameterisedEffect } from './propagate.js';
import type { Effect } from './types.js';

/** `isInScan` is set inside the loop of a site's own scan, where a move is a step of that scan. */
export type Verb = Pick<EffectSite, 'kind' | 'action' | 'isInScan'>;

const NO_FILE = /^(?:tty|\/dev\/(?:null|tty|std\w+))$/;

function targetsOf(project: Project, { kind }: Verb, target: Template, file: SourceFile): Named[] {
  if (kind === 'motor' || kind === 'counter') return mnemonicsOf(project, target, file);
  const [first] = target;
  return expandConstants(project, target).flatMap(({ text, isKnown }) => {
    // A global that is only ever empty is waiting for the user to set it.
    if (text === '' && typeof first === 'object') return { text: `{${first.label}}`, isKnown: false };
    const name = kind === 'pv' ? text : oneLine(text);
    return (name === '' && kind !== 'prompt') || (kind === 'file' && NO_FILE.test(name)) ? [] : { text: name, isKnown };
  });
}

/** The move that a write to a motor's PV starts. */
function moveBy(project: Project, effect: Effect, { isInScan }: Verb): Effect[] {
  const motor = effect.kind === 'pv' && effect.action === 'write' && motorMovedBy(project, effect.target, effect.value);
  return motor ? [{ ...effect, kind: 'motor', action: isInScan ? 'scan' : 'move', target: motor, device: motor }] : [];
}

/** One effect for each possible target. The templates are the target and, for Tango, the member. */
export function resolveEffect(
  project: Project,
  { site, macro, templates, value: written }: ParameterisedEffect<Verb>,
  { file, line, through }: Pick<Effect, 'line' | 'through'> & { file: SourceFile },
): Effect[] {
  const [target = [], member] = templates;
  const members = member ? expandConstants(project, member) : [null];
  // A variable in a value stays a name, since the user may set it at the prompt.
  const value = written && oneLine(fill(written, () => null).text);
  const action = site.isInScan && site.action === 'move' ? 'scan' : site.action;
  return targetsOf(project, site, target, file).flatMap((device) =>
    members.flatMap((part) => {
      const isKnown = device.isKnown && (part?.isKnown ?? true);
      const effect = {
        file: file.path,
        line,
        macro,
        kind: site.kind,
        action,
        target: part ? `${device.text}/${oneLine(part.text)}` : device.text,
        isKnown,
        device: device.text,
        value,
        isOpen: !isKnown && templates.some(dependsOnArguments),
        through,
      };
      return [effect, ...moveBy(project, effect, site)];
    }),
  );
}
