export function quotedList(names: string[]): string {
  return names.map((name) => `"${name}"`).join(', ');
}

/** "no arguments", "1 argument", "2 arguments". */
export function argumentCount(count: number): string {
  return `${count === 0 ? 'no' : count} argument${count === 1 ? '' : 's'}`;
}
