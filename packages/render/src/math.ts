import { createRequire } from 'node:module';
import type { ElementContent } from 'hast';
import type Katex from 'katex';

/** TeX as KaTeX sets it, or as code if it cannot. MathML alone needs neither a style sheet nor web fonts. */
export function mathToHast(tex: string, displayMode: boolean, output: 'htmlAndMathml' | 'mathml'): ElementContent {
  // Loaded on demand, since few trees hold any. Without `trust`, KaTeX makes no links and loads no images.
  const katex: typeof Katex = createRequire(import.meta.url)('katex');
  const needsRows = displayMode && /&|\\\\/.test(tex) && !tex.includes('\\begin');
  const source = needsRows ? `\\begin{aligned}${tex}\\end{aligned}` : tex;
  try {
    return { type: 'raw', value: katex.renderToString(source, { displayMode, output, strict: false, maxSize: 50 }) };
  } catch {
    return { type: 'element', tagName: 'code', properties: {}, children: [{ type: 'text', value: tex }] };
  }
}
