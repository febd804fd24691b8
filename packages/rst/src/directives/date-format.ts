const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const SHORTHANDS: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

/** C's `strftime`, in English and UTC so that a build gives the same text anywhere. Unknown codes stay as written. */
export function formatDate(format: string, date: Date): string {
  const pad = (value: number, width = 2, fill = '0'): string => String(value).padStart(width, fill);
  const year = date.getUTCFullYear();
  const hour = date.getUTCHours();
  const day = DAYS[date.getUTCDay()];
  const month = MONTHS[date.getUTCMonth()];
  const fields: Readonly<Record<string, string | undefined>> = {
    a: day?.slice(0, 3),
    A: day,
    b: month?.slice(0, 3),
    B: month,
    d: pad(date.getUTCDate()),
    e: pad(date.getUTCDate(), 2, ' '),
    H: pad(hour),
    I: pad(hour % 12 || 12),
    j: pad(Math.floor((date.getTime() - Date.UTC(year, 0)) / 86_400_000) + 1, 3),
    m: pad(date.getUTCMonth() + 1),
    M: pad(date.getUTCMinutes()),
    p: hour < 12 ? 'AM' : 'PM',
    S: pad(date.getUTCSeconds()),
    w: String(date.getUTCDay()),
    y: pad(year % 100),
    Y: String(year),
    z: '+0000',
    Z: 'UTC',
    '%': '%',
  };
  const fill = (text: string, table: typeof fields): string =>
    text.replace(/%(.)/g, (written, code: string) => table[code] ?? written);
  return fill(fill(format, SHORTHANDS), fields);
}
