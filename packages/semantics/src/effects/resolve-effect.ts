// Puts the tree's constants and mnemonics into the target of an effect.
import type { ConstantResolver } from '../analysis/constants.js';
import { dependsOnArguments, fill, type Template } from '../facts/code/templates.js';
import type { Hardware } from '../hardware/types.js';
import type { SourceFile } from '../model/source-file.js';
import { oneLine } from '../shorten.js';
import type { Routine } from './call-graph.js';
import type { MnemonicResolver, Named } from './mnemonics.js';
import type { Deed } from './pass-arguments.js';
import type { Effect } from './types.js';

export type Verb = Pick<Effect, 'kind' | 'action'>;

/** One effect for each target that a deed may have. Its templates are the target and, for Tango, the member. */
export type EffectResolver = (
  deed: Omit<Deed<Verb>, 'macro'>,
  body: Routine,
  line: number,
  through: Effect['through'],
) => Effect[];

const NO_FILE = /^(?:tty|\/dev\/(?:null|tty|std\w+))$/;
/** Writing to one of these fields of an EPICS motor record starts a move, as does writing to the record itself. */
const MOVING_FIELD = /\.(?:[DR]?VAL|RLV|TW[FR]|HOM[FR]|JOG[FR])$/;

export function createEffectResolver(
  constants: ConstantResolver,
  mnemonicsOf: MnemonicResolver,
  configured: Hardware[],
): EffectResolver {
  const motorsByPv = new Map(
    configured.flatMap(({ kind, pv, mnemonic }) => (kind === 'motor' ? [[pv, mnemonic]] : [])),
  );

  function devicesOf({ kind }: Verb, target: Template, file: SourceFile): Named[] {
    if (kind === 'motor' || kind === 'counter') return mnemonicsOf(target, file);
    const [first] = target;
    return constants.expand(target).flatMap(({ text, isKnown }) => {
      // A global that is only ever empty is waiting for the user to set it.
      if (text === '' && typeof first === 'object') return { text: `{${first.label}}`, isKnown: false };
      const name = kind === 'pv' ? text : oneLine(text);
      return (name === '' && kind !== 'prompt') || (kind === 'file' && NO_FILE.test(name))
        ? []
        : { text: name, isKnown };
    });
  }

  /** The move that a write to a motor's PV starts. */
  function moveBy(effect: Effect): Effect | undefined {
    if (effect.kind !== 'pv' || effect.action !== 'write') return undefined;
    const motor = motorsByPv.get(effect.target.replace(MOVING_FIELD, ''));
    return motor ? { ...effect, kind: 'motor', action: 'move', target: motor, device: motor } : undefined;
  }

  return ({ site, templates, extra }, { file, macro }, line, through) => {
    const [target = [], member] = templates;
    const members = member ? constants.expand(member) : [null];
    // A variable in a value stays a name, since the user may set it at the prompt.
    const value = extra && oneLine(fill(extra, () => null).text);
    const effects: Effect[] = [];
    for (const device of devicesOf(site, target, file)) {
      for (const part of members) {
        const isKnown = device.isKnown && (part?.isKnown ?? true);
        const effect = {
          file: file.path,
          line,
          macro,
          kind: site.kind,
          action: site.action,
          target: part ? `${device.text}/${oneLine(part.text)}` : device.text,
          isKnown,
          device: device.text,
          value,
          isOpen: !isKnown && templates.some(dependsOnArguments),
          through,
        };
        const move = moveBy(effect);
        effects.push(effect);
        if (move) effects.push(move);
      }
    }
    return effects;
  };
}
