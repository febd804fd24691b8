import { type Channel, type ConfigLine, kindOfKeyword, readChannel, splitConfig } from './config-lines.js';
import { connect, macroControllersOf } from './controllers.js';
import type { HardwareConfig } from './types.js';

export interface ParsedConfig extends Omit<HardwareConfig, 'file' | 'otherMotors'> {
  /** In order of line. */
  faults: { line: number; message: string }[];
  /** Whether the text is clearly SPEC's `config` file: it has a motor or a counter, and most lines are valid. */
  isConfig: boolean;
}

const FORMS = {
  motor: 'MOTnnn = CONTROLLER steps sign slew base backlash accel 0 flags mnemonic name',
  counter: 'CNTnnn = CONTROLLER unit channel scale flags mnemonic name',
};

const PARAMETER_PREFIXES = { motor: 'MOTPAR:', counter: 'CNTPAR:' };

function readChannels(settings: ConfigLine[], report: (line: number, message: string) => void): Channel[] {
  const channels: Channel[] = [];
  let above: Channel | null = null;
  for (const setting of settings) {
    const { keyword, line, values } = setting;
    const kind = kindOfKeyword(keyword);
    if (kind) {
      above = readChannel(kind, setting);
      if (above) channels.push(above);
      else report(line, `This ${kind} cannot be read, and is left out. Write it as "${FORMS[kind]}".`);
    } else if (above && keyword.startsWith(PARAMETER_PREFIXES[above.kind])) {
      above.parameters.set(keyword.slice(PARAMETER_PREFIXES[above.kind].length), values.join(' '));
    }
  }
  return channels;
}

/** Reads the text of SPEC's `config` file. An invalid line is reported, and the rest is read as usual. */
export function parseConfig(text: string): ParsedConfig {
  const { settings, strayLines } = splitConfig(text);
  const faults = strayLines.map((line) => ({
    line,
    message: 'This line is not "KEYWORD = values", and is passed over. Fix it, or begin it with "#".',
  }));
  const report = (line: number, message: string): void => void faults.push({ line, message });

  // Geometries that share a file may each have a motor of one mnemonic.
  const hasGeometries = settings.some(({ keyword }) => /^GEO\d+$/.test(keyword));
  const firstLines = new Map<string, number>();
  const entries = connect(readChannels(settings, report), settings, report).filter(({ kind, mnemonic, line }) => {
    const first = firstLines.get(`${kind} ${mnemonic}`);
    if (first === undefined) firstLines.set(`${kind} ${mnemonic}`, line);
    else if (!hasGeometries) {
      report(line, `Line ${first} already has a ${kind} "${mnemonic}", so this one is left out. Rename one of them.`);
    }
    return first === undefined;
  });

  const serialLines = settings.flatMap(({ keyword, values }): [string, string][] =>
    /^SDEV_\d+$/.test(keyword) ? [[keyword.slice('SDEV_'.length), values.join(' ')]] : [],
  );
  return {
    entries,
    macroControllers: macroControllersOf(settings),
    serialLines: new Map(serialLines),
    faults: faults.sort((a, b) => a.line - b.line),
    isConfig: entries.length > 0 && settings.length > strayLines.length,
  };
}
