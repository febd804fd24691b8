export {
  BUILTIN_EFFECTS,
  type BuiltinEffect,
  MOTOR_GROUPS,
  MOVE_STARTERS,
  POSITION_READERS,
} from './builtin-effects.js';
export { BUILTINS, type Builtin } from './builtins.js';
export type { EffectAction, EffectKind } from './effect-types.js';
export { whenHookRuns } from './hooks.js';
export { type Conversion, readPrintfFormat } from './printf-format.js';
