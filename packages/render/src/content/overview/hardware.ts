import { devicesOf } from '#semantics';
import { link, type RenderContext } from '../../context.js';
import type { Relation } from '../parts.js';

const MAX_NAMES = 12;

/** The motors and the counters that the most macros name. Those of the `config` file that none names come last. */
export function mainHardware({ project, urls, words }: RenderContext): Relation[] {
  const row = (kind: 'motor' | 'counter'): Relation => {
    const used = devicesOf(project)
      .filter((device) => device.kind === kind)
      .map(({ name, uses }) => ({ name, users: new Set(uses.map(({ macro, file }) => macro ?? file)).size }))
      .sort((a, b) => b.users - a.users);
    const configured = project.hardware.entries.filter((each) => each.kind === kind);
    const names = [...new Set([...used.map(({ name }) => name), ...configured.map(({ mnemonic }) => mnemonic)])];
    const links = names.slice(0, MAX_NAMES).map((name) => link(name, urls[kind](name)));
    return { id: `${kind}s`, label: words.say(`hardware.section.${kind}`), links };
  };
  return [row('motor'), row('counter')].filter(({ links }) => links.length > 0);
}
