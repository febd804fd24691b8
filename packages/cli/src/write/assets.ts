import type { Manual } from '#render';
import { readBytes } from '#workspace';

/** The bytes of an image or a download, or null if it has vanished since the tree was read. */
export function readAsset({ assets }: Manual, path: string): Buffer | null {
  const from = assets.get(path);
  return from ? readBytes(from) : null;
}
