function names(list: string): string[] {
  return list.split(' ');
}

/** The standard macros and commands whose arguments are a path, a pattern or free text. */
const TAKES_TEXT = new Set(
  names('cat cd com do ed emacs h help l less ls lscmd mail more ned need newfile qdo savcmd savmac syms u vi'),
);

/** Their first argument is a format, and the others are expressions. */
const TAKES_FORMAT = new Set(names('comment qcomment'));

/** The standard macros that name motors, with the number of words from one motor to the next. */
const MOTOR_STRIDES = new Map<string, number>([
  ...names('wm uwm plotselect').map((name): [string, number] => [name, 1]),
  ...names('mv mvr mvd mvr2 umv umvr umvd umvr2').map((name): [string, number] => [name, 2]),
  ...names('a2scan a3scan a4scan a5scan d2scan d3scan d4scan').map((name): [string, number] => [name, 3]),
  ...names('mesh dmesh').map((name): [string, number] => [name, 4]),
  ...names('ascan dscan cscan lup tw set set_dial set_lm lm home').map((name): [string, number] => [name, Infinity]),
]);

/** The arrays and functions whose subscript or first argument is a motor or a counter. */
export const TAKES_MNEMONIC: ReadonlySet<string> = new Set(
  names('A S motor_par motor_mne motor_name motor_num counter_par cnt_mne cnt_name cnt_num get_lim set_lim dial user'),
);

/** What SPEC's own macros make of the word at `position`. */
export function kindOfWord(head: string, position: number): 'text' | 'named' | 'mnemonic' | 'other' {
  if (TAKES_TEXT.has(head) || (position === 1 && TAKES_FORMAT.has(head))) return 'text';
  if (head === 'prdef' || head === 'lsdef' || head === 'undef' || head === 'unglobal') return 'named';
  const stride = MOTOR_STRIDES.get(head);
  return stride !== undefined && (position - 1) % stride === 0 ? 'mnemonic' : 'other';
}

/** Sets of argument positions are bit masks, in which all positions past the thirtieth share a bit. */
export function wordBit(position: number): number {
  return 1 << Math.min(position, 30);
}
