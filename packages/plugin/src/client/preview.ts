import { pathOf } from './hrefs.js';
import { type Hit, loadIndex } from './load-index.js';
import { safelyDecoded } from './use-target.js';

const ID = 'spec-preview';
const HOVER_DELAY_MS = 250;
/** Time for the pointer to cross from the link to the preview. */
const LEAVE_DELAY_MS = 200;
const MARGIN = 8;

const byHref = new WeakMap<Hit[], Map<string, Hit>>();
let shown: { anchor: Element; close(): void } | undefined;

const withoutSlash = (href: string): string => href.replace(/\/(?=#|$)/, '');

function find(hits: Hit[], anchor: Element): Hit | undefined {
  const index = byHref.get(hits) ?? new Map(hits.map((hit) => [withoutSlash(hit.href), hit]));
  byHref.set(hits, index);
  // Against a file:// address on Windows, a path would gain the drive's letter.
  const here = `http://localhost${window.location.pathname}`;
  const { pathname, hash } = new URL(pathOf(anchor.getAttribute('href') ?? ''), here);
  return index.get(withoutSlash(safelyDecoded(pathname + hash)));
}

function toCard({ kind, kindLabel, place, signature, summary, isGist, gistNote }: Hit): HTMLElement {
  const card = Object.assign(document.createElement('div'), { id: ID, role: 'tooltip' });
  const parts = {
    code: signature,
    p: isGist ? `≈ ${summary}` : summary,
    small: kind === 'several' ? '' : [kindLabel, place, gistNote && `≈ ${gistNote}`].filter(Boolean).join(' · '),
  };
  for (const [tag, textContent] of Object.entries(parts)) {
    if (textContent) card.append(Object.assign(document.createElement(tag), { textContent }));
  }
  if (isGist) card.querySelector('p')?.classList.add('spec-gist');
  return card;
}

function show(anchor: Element, hit: Hit): void {
  shown?.close();
  const card = document.body.appendChild(toCard(hit));
  const box = anchor.getBoundingClientRect();
  const fitsBelow = box.bottom + card.offsetHeight + MARGIN < window.innerHeight;
  const left = Math.max(MARGIN, Math.min(box.left, document.documentElement.clientWidth - card.offsetWidth - MARGIN));
  card.style.left = `${window.scrollX + left}px`;
  card.style.top = `${window.scrollY + (fitsBelow ? box.bottom + 4 : box.top - card.offsetHeight - 4)}px`;
  anchor.setAttribute('aria-describedby', ID);

  const listening = new AbortController();
  const { signal } = listening;
  function close(): void {
    listening.abort();
    card.remove();
    anchor.removeAttribute('aria-describedby');
    shown = undefined;
  }
  const closeIfLeft = (): void => {
    setTimeout(() => signal.aborted || anchor.matches(':hover') || card.matches(':hover') || close(), LEAVE_DELAY_MS);
  };
  for (const element of [anchor, card]) element.addEventListener('mouseleave', closeIfLeft, { signal });
  for (const type of ['blur', 'click']) anchor.addEventListener(type, close, { signal });
  window.addEventListener('popstate', close, { signal });
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && close(), { signal });
  shown = { anchor, close };
}

export async function preview(anchor: Element, urls: string[], isHover: boolean): Promise<void> {
  const isWanted = (): boolean => shown?.anchor !== anchor && anchor.matches(isHover ? ':hover' : ':focus-visible');
  if (isHover) await new Promise((resolve) => setTimeout(resolve, HOVER_DELAY_MS));
  if (!isWanted() || /^https?:/.test(anchor.getAttribute('href') ?? '')) return;
  const hit = find(await loadIndex(urls), anchor);
  if (hit && isWanted()) show(anchor, hit);
}
