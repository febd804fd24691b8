import { groupBy } from '#queries';
import type { Channel, ConfigLine } from './config-lines.js';
import type { ConfiguredHardware, MacroController } from './types.js';

/** Maps the controller of a motor or a counter to the keyword of that controller's device lines. */
const DEVICE_KEYWORDS = new Map([
  ['EPICS_M1', 'VM_EPICS_M1'],
  ['EPICS_M2', 'VM_EPICS_M1'],
  ['EPICS_SC', 'VM_EPICS_SC'],
  ['EPICS_PV', 'VM_EPICS_PV'],
  ['MAC_MOT', 'PSE_MAC_MOT'],
  ['MAC_CNT', 'PSE_MAC_C'],
  ['MAC_CNTP', 'PSE_MAC_C'],
]);

const MACRO_KINDS = new Map<string, MacroController['kind']>([
  ['PSE_MAC_MOT', 'motor'],
  ['PSE_MAC_C', 'counter'],
  ['PSE_MAC_MCA', 'MCA'],
]);

export function macroControllersOf(settings: ConfigLine[]): MacroController[] {
  return settings.flatMap(({ keyword, values: [prefix] }) => {
    const kind = MACRO_KINDS.get(keyword);
    return kind && prefix ? [{ kind, prefix }] : [];
  });
}

/** The unit and channel, from 1, of the motor at `position` among those with no address. Each unit is filled in turn. */
function addressInOrder(units: ConfigLine[], position: number): Channel['address'] {
  let left = position;
  for (const [unit, { values }] of units.entries()) {
    const size = Number(values[1]);
    if (left < size) return { unit, channel: left + 1 };
    left -= size;
  }
  return null;
}

function pvOf({ controller, parameters }: Channel, device: string, channel: number): string | null {
  const suffix = parameters.get('misc_par_1');
  if (controller === 'EPICS_SC') return `${device}.S${channel + 1}`;
  if (controller === 'EPICS_PV') return device + (suffix ?? '');
  return controller.startsWith('EPICS_') ? device + (suffix || `m${channel}`) : null;
}

/** Joins each motor and counter to the device line of its controller, which gives its PV or its macro functions. */
export function connect(
  channels: Channel[],
  settings: ConfigLine[],
  report: (line: number, message: string) => void,
): ConfiguredHardware[] {
  const byKeyword = groupBy(settings, ({ keyword }) => keyword);
  const assigned = new Map<string, number>();
  return channels.map((channel) => {
    const { kind, mnemonic, name, controller, line } = channel;
    const entry = { kind, mnemonic, name, controller, pv: null, line, macroPrefix: null };
    const keyword = DEVICE_KEYWORDS.get(controller);
    if (!keyword) return entry;

    const units = byKeyword.get(keyword) ?? [];
    const position = assigned.get(keyword) ?? 0;
    if (!channel.address) assigned.set(keyword, position + 1);
    const address = channel.address ?? addressInOrder(units, position);
    const device = address && units[address.unit]?.values[0];
    if (!address || !device) {
      report(
        line,
        `No ${keyword} line gives the controller of "${mnemonic}". Add one, or correct the unit, which counts from 0.`,
      );
      return entry;
    }
    const macroPrefix = MACRO_KINDS.has(keyword) ? device : null;
    return { ...entry, pv: pvOf(channel, device, address.channel), macroPrefix };
  });
}
