/** A line of a box, without its first `#`: the rest of the left side, what the box holds, and the right side. */
const BOXED = /^( ?[#*|!]{0,12})((?: .{0,200})?) ([#*|!]{1,12})\s*$/;
const EDGE = /^ ?[-+#*=]{4,}\s*$/;

/** Whether the two lines have the same sides. Bars count only at the comment's edge, since diagrams have them too. */
function isSameBox(line: RegExpExecArray | null, other: RegExpExecArray | null | undefined): boolean {
  if (!line || !other || line[1] !== other[1] || line[3]?.[0] !== other[3]?.[0]) return false;
  const left = line[1]?.trim() || '#';
  return left.at(-1) === line[3]?.[0] && (left !== '|' || line[2]?.includes('|') === false);
}

/** The text of a run of comments without the sides of a box that is drawn around several of its lines, or between rulers. */
export function withoutBoxSides(texts: string[]): string[] {
  if (texts.length < 2) return texts;
  const boxed = texts.map((text) => (/[#*|!]\s*$/.test(text.slice(-20)) ? BOXED.exec(text) : null));
  return texts.map((text, index) => {
    const line = boxed[index] ?? null;
    const isAlone =
      isSameBox(line, line) && [texts[index - 1], texts[index + 1]].every((edge) => EDGE.test(edge ?? ''));
    return isAlone || isSameBox(line, boxed[index - 1]) || isSameBox(line, boxed[index + 1]) ? (line?.[2] ?? '') : text;
  });
}
