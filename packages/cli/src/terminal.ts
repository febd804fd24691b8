import { printable } from '#model';

const CODES = { bold: 1, dim: 2, italic: 3, red: 31, yellow: 33, cyan: 36 };
export type Paint = keyof typeof CODES;

export function hasColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb';
}

export function paint(text: string, paints: (Paint | false | undefined)[]): string {
  const codes = paints.flatMap((name) => (name ? [CODES[name]] : []));
  return text && codes.length > 0 ? `\x1b[${codes.join(';')}m${text}\x1b[0m` : text;
}

const canRedraw = (): boolean => process.stderr.isTTY === true && process.env.TERM !== 'dumb';
let drawn = '';

/** Shows a line that the next one replaces. Carriage returns do it, so that NO_COLOR means no escape code at all. */
function draw(line: string): void {
  if (line === drawn || !canRedraw()) return;
  process.stderr.write(`\r${line.padEnd(drawn.length)}${line ? '' : '\r'}`);
  drawn = line;
}

/** A message for the person, as against a result. */
export function say(message: string): void {
  draw('');
  process.stderr.write(`${printable(message)}\n`);
}

const QUIET_MS = 500;

/** Counts on a terminal, once the work has proved long. */
export function createCounter(label: string): (done: number, total: number) => void {
  let next = Date.now() + QUIET_MS;
  return (done, total) => {
    if (done === total) draw('');
    else if (Date.now() > next) {
      next = Date.now() + 100;
      draw(`${label} ${done}/${total}`);
    }
  };
}

/** A terminal shows the seconds going by; a log gets one line. */
export async function withProgress<Result>(label: string, work: () => Promise<Result>): Promise<Result> {
  const start = performance.now();
  const tick = (): void => draw(`${label}… ${Math.round((performance.now() - start) / 1000)} s`);
  if (canRedraw()) tick();
  else say(`${label}…`);
  const timer = setInterval(tick, 1000);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    draw('');
  }
}
