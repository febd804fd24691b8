/** A motor or a counter. Without SPEC's `config` file, only its mnemonic is known. */
export interface Hardware {
  kind: 'motor' | 'counter';
  mnemonic: string;
  name: string | null;
  controller: string | null;
  pv: string | null;
}

/** A motor or a counter as a line of the `config` file gives it. */
export interface ConfiguredHardware extends Hardware {
  name: string;
  controller: string;
  line: number;
  /** If macro functions drive it, the prefix of their names, as `oven` in `oven_cmd`. */
  macroPrefix: string | null;
}

/** A controller that macro functions implement. */
export interface MacroController {
  kind: 'motor' | 'counter' | 'MCA';
  prefix: string;
}

/** What SPEC's `config` file says. */
export interface HardwareConfig {
  /** `path` is the option `hardware` as it was given, or else a path in the tree. Null without a file. */
  file: { path: string; absolutePath: string } | null;
  /** In the order of the file. */
  entries: ConfiguredHardware[];
  /** The mnemonics of the motors in the tree's other `config` files, where this one was chosen from several. */
  otherMotors: string[];
  macroControllers: MacroController[];
  /** By the number of a serial line: its device and settings, such as `/dev/ttyS0 9600 raw`. */
  serialLines: Map<string, string>;
}
