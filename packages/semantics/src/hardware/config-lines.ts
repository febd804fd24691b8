import type { Hardware } from './types.js';

/** A `KEYWORD = values` line. */
export interface ConfigLine {
  line: number;
  keyword: string;
  values: string[];
}

/** A `MOTnnn` or `CNTnnn` line, with the parameter lines below it. */
export interface Channel {
  kind: Hardware['kind'];
  line: number;
  controller: string;
  /** Null if the line gives no address, so that SPEC assigns channels in order. */
  address: { unit: number; channel: number } | null;
  mnemonic: string;
  name: string;
  parameters: Map<string, string>;
}

/** Splits the text into its settings, and the numbers of the lines that are neither a setting nor a comment. */
export function splitConfig(text: string): { settings: ConfigLine[]; strayLines: number[] } {
  const settings: ConfigLine[] = [];
  const strayLines: number[] = [];
  for (const [index, raw] of text.split('\n').entries()) {
    const content = raw.trim();
    if (content === '' || content.startsWith('#')) continue;
    const [, keyword, rest = ''] = /^([A-Z]\w*(?::[^\s=]+)?)\s*=(.*)$/s.exec(content) ?? [];
    if (keyword) settings.push({ line: index + 1, keyword, values: rest.split(/\s+/).filter(Boolean) });
    else strayLines.push(index + 1);
  }
  return { settings, strayLines };
}

export function kindOfKeyword(keyword: string): Hardware['kind'] | null {
  if (/^MOT\d+$/.test(keyword)) return 'motor';
  return /^CNT\d+$/.test(keyword) ? 'counter' : null;
}

const isNumber = (word: string): boolean => Number.isFinite(Number(word));

type Head = Pick<Channel, 'controller' | 'address'> & { length: number };

/** `CONTROLLER[:unit/channel | :unit/module/channel]`, and eight numbers. A controller's name may be a number. */
function motorHead([first = '', ...rest]: string[]): Head | null {
  const [, controller, unit, channel] = /^(\w+)(?::(\d+)\/(?:\d+\/)?(\d+))?$/.exec(first) ?? [];
  if (!controller || !rest.slice(0, 8).every(isNumber)) return null;
  return { controller, address: unit ? { unit: Number(unit), channel: Number(channel) } : null, length: 9 };
}

/** `CONTROLLER unit channel`, then a scale and flags, or in older files one of the letters T, M and C. */
function counterHead([controller = '', unit = '', channel = '', use = '', flags = '']: string[]): Head | null {
  const isOld = /^[TMC]$/.test(use);
  const isValid = /^[A-Za-z]\w* \d+ \d+$/.test(`${controller} ${unit} ${channel}`);
  if (!isValid || !(isOld || (isNumber(use) && isNumber(flags)))) return null;
  return { controller, address: { unit: Number(unit), channel: Number(channel) }, length: isOld ? 4 : 5 };
}

/** Parses a motor or counter line. Returns null if it lacks the required fields. */
export function readChannel(kind: Hardware['kind'], { line, values }: ConfigLine): Channel | null {
  const head = kind === 'motor' ? motorHead(values) : counterHead(values);
  if (!head) return null;
  const [mnemonic = '', ...words] = values.slice(head.length);
  if (!/^[A-Za-z_]\w*$/.test(mnemonic)) return null;
  const { controller, address } = head;
  return { kind, line, controller, address, mnemonic, name: words.join(' ') || mnemonic, parameters: new Map() };
}
