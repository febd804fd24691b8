import type { Embedded } from '#docs';

/** Gives each embed of a page, in order, a prefix for its ids. It is empty unless an earlier one showed the same. */
export function createRepeatMarker(): (embedded: Embedded) => string {
  const whole = new Set<string>();
  const inPart = new Set<string>();
  const objects = new Set<unknown>();
  let repeats = 1;
  return (embedded) => {
    let isRepeat: boolean;
    if ('files' in embedded) {
      isRepeat = embedded.files.some(({ path }) => whole.has(path) || inPart.has(path));
      for (const { path } of embedded.files) whole.add(path);
    } else {
      isRepeat = embedded.objects.some((object) => whole.has(object.file) || objects.has(object));
      for (const object of embedded.objects) {
        objects.add(object);
        inPart.add(object.file);
      }
    }
    return isRepeat ? `again-${++repeats}-` : '';
  };
}
