import { printable } from '#semantics';

const CODES = { bold: 1, dim: 2, italic: 3, red: 31, yellow: 33, cyan: 36 };
export type Paint = keyof typeof CODES;

export function hasColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb';
}

/** Wraps text in a terminal's codes for these colours and styles. */
export function paint(text: string, paints: (Paint | false | undefined)[]): string {
  const codes = paints.flatMap((name) => (name ? [CODES[name]] : []));
  return text && codes.length > 0 ? `\x1b[${codes.join(';')}m${text}\x1b[0m` : text;
}

const canRedraw = (): boolean => process.stderr.isTTY === true && process.env.TERM !== 'dumb';
/** The progress line that is on the screen now. */
let progressLine = '';

/** Shows a line that the next one replaces. Carriage returns do it, so that NO_COLOR means no escape code at all. */
function showProgress(line: string): void {
  if (line === progressLine || !canRedraw()) return;
  process.stderr.write(`\r${line.padEnd(progressLine.length)}${line ? '' : '\r'}`);
  progressLine = line;
}

/** Prints a message for the user on standard error. Results go to standard output, through `print`. */
export function say(message: string): void {
  showProgress('');
  process.stderr.write(`${printable(message)}\n`);
}

const COUNTER_DELAY_MS = 500;

/** Gives a function that shows "label done/total" on a terminal, but only once the work has taken half a second. */
export function createCounter(label: string): (done: number, total: number) => void {
  let next = Date.now() + COUNTER_DELAY_MS;
  return (done, total) => {
    if (done === total) showProgress('');
    else if (Date.now() > next) {
      next = Date.now() + 100;
      showProgress(`${label} ${done}/${total}`);
    }
  };
}

/** Runs `work` while a terminal shows `label` and the seconds going by. A log gets the label once. */
export async function withProgress<Result>(label: string, work: () => Promise<Result>): Promise<Result> {
  const start = performance.now();
  const tick = (): void => showProgress(`${label}… ${Math.round((performance.now() - start) / 1000)} s`);
  if (canRedraw()) tick();
  else say(`${label}…`);
  const timer = setInterval(tick, 1000);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    showProgress('');
  }
}
