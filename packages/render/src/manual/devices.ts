import { mayNameDevice } from '#docs';
import type { Block } from '#rst';
import { hardwareWithPv, isUsedPv, spellingsOf } from '#semantics';
import { DEVICES } from '../content/lists/devices.js';
import { MOTORS } from '../content/lists/motors.js';
import { PVS } from '../content/lists/pvs.js';
import type { List, ListEntry } from '../content/lists/types.js';
import type { RenderContext } from '../context.js';
import * as build from './build.js';
import { writeList } from './lists.js';

/** The motor, counter, PV or other device of this name, and the motor or counter that has it as its PV. */
export function describeDevices(context: RenderContext, name: string): Block[] {
  const { project } = context;
  function describe<Entry extends ListEntry>(list: List<Entry>, isWanted: (entry: Entry) => boolean): Block[] {
    const entries = list.entries(project, []).filter(isWanted);
    return entries.length > 0 ? writeList(list.content(context, entries)) : [];
  }
  if (!mayNameDevice(project, name)) return [];
  const owner = hardwareWithPv(project, name);
  const used = spellingsOf(name).find((spelling) => isUsedPv(project, spelling));
  const pv = used === undefined ? [] : describe(PVS, (entry) => entry.name === used);
  return [
    ...describe(
      MOTORS,
      ({ hardware }) =>
        hardware.mnemonic === name || (hardware.kind === owner?.kind && hardware.mnemonic === owner.mnemonic),
    ),
    ...describe(DEVICES, ({ device }) => device === name),
    ...(pv.length > 0 ? [build.heading(2, undefined, [PVS.title]), ...pv] : []),
  ];
}
