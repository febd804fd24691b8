import { removeEscapes } from '../inline/escapes.js';

/** Whether a URL may become a link or an image source. Browsers skip spaces and control characters in a scheme. */
export function isSafeUrl(url: string): boolean {
  return !/^(?:javascript|vbscript|livescript|data):/i.test(url.replace(/[\s\p{Cc}\p{Cf}]+/gu, ''));
}

/** A URL may be wrapped over lines, so white space in it counts only where it is escaped. */
export function unwrapUrl(raw: string): string {
  const unwrapped = raw.replace(/\\(.)|\s+/gs, (match, escaped?: string) => {
    if (escaped === undefined) return '';
    return /\s/.test(escaped) ? ' ' : match;
  });
  return removeEscapes(unwrapped);
}

export function withMailScheme(url: string): string {
  return /^[^\s@:/]+@[^\s@:/]+$/.test(url) ? `mailto:${url}` : url;
}
