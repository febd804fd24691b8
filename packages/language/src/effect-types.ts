/** TACO devices count as `tango`. */
export type EffectKind =
  'motor' | 'counter' | 'pv' | 'tango' | 'serial' | 'gpib' | 'socket' | 'shell' | 'file' | 'prompt';

/**
 * - `set` changes a position, a limit or a parameter, and moves nothing.
 * - `assign` puts a value into `A[]` in a macro that starts no move.
 * - `run` is for a shell command, and for the command of a Tango or TACO device.
 */
export type EffectAction = 'move' | 'scan' | 'set' | 'assign' | 'read' | 'write' | 'run' | 'ask';
