// C's `%f`, `%e` and `%g`, for a finite number that is not negative.

/** JavaScript formats no more digits than this. */
const MAX_PRECISION = 99;

/** Whether the number lies exactly halfway between two results, and the lower one is even. C rounds down there. */
function roundsDown(exactDigits: string, kept: number): boolean {
  return /^50*$/.test(exactDigits.slice(kept)) && /[02468]\.?$/.test(exactDigits.slice(0, kept));
}

export function fixed(number: number, precision: number): string {
  const digits = Math.min(precision, MAX_PRECISION);
  if (number >= 1e21) return `${BigInt(number)}${(0).toFixed(digits).slice(1)}`;
  const exact = number.toFixed(MAX_PRECISION + 1);
  const kept = exact.indexOf('.') + 1 + digits;
  return roundsDown(exact, kept) ? exact.slice(0, kept).replace(/\.$/, '') : number.toFixed(digits);
}

export function exponential(number: number, precision: number): string {
  const digits = Math.min(precision, MAX_PRECISION);
  const [exact = '', power] = number.toExponential(MAX_PRECISION + 1).split('e');
  const text = roundsDown(exact, digits + 2)
    ? `${exact.slice(0, digits + 2).replace(/\.$/, '')}e${power}`
    : number.toExponential(digits);
  return text.replace(/(?<=e[-+])\d$/, '0$&');
}

export function general(number: number, precision: number, keepsZeros = false): string {
  const digits = Math.max(precision, 1);
  const short = exponential(number, digits - 1);
  const power = Number(short.split('e')[1]);
  const text = power < -4 || power >= digits ? short : fixed(number, digits - 1 - power);
  return keepsZeros || !text.includes('.') ? text : text.replace(/\.?0*(e.*)?$/, '$1');
}
