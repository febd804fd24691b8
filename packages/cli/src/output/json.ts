/** Control characters that `JSON.stringify` does not escape, and that a terminal would obey. */
const CONTROLS = /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Returns null if the text is not valid JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** JSON that is safe to print. */
export function toJson(value: unknown, indent?: number): string {
  const text = JSON.stringify(value, null, indent);
  return text.replace(CONTROLS, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The same text as `toJson`, in parts, since a string cannot hold the model of a very large tree. */
export function* jsonParts(value: object, indent?: number): Generator<string> {
  const newline = (depth: number): string => (indent ? `\n${' '.repeat(indent * depth)}` : '');
  const nested = (item: unknown, depth: number): string =>
    indent ? toJson(item, indent).replaceAll('\n', newline(depth)) : toJson(item);
  for (const [index, [key, field]] of Object.entries(value).entries()) {
    yield `${index === 0 ? '{' : ','}${newline(1)}${toJson(key)}:${indent ? ' ' : ''}`;
    if (!Array.isArray(field) || field.length === 0) yield nested(field, 1);
    else {
      for (const [at, item] of field.entries()) yield `${at === 0 ? '[' : ','}${newline(2)}${nested(item, 2)}`;
      yield `${newline(1)}]`;
    }
  }
  yield `${newline(0)}}\n`;
}
