import { useHistory } from '@docusaurus/router';
import Translate, { translate } from '@docusaurus/Translate';
import SpecGist from '@theme/SpecGist';
import { type Hit, usePageHref, useSearch } from 'docusaurus-plugin-spec-macros/client';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import styles from './styles.module.css';

function Result({ hit }: { hit: Hit }): ReactNode {
  return (
    <>
      <b className="spec-name">{hit.name}</b>
      <span className="spec-kind">{[hit.kindLabel, hit.place].filter(Boolean).join(' · ')}</span>
      {hit.summary && (
        <span className={styles.summary}>{hit.isGist ? <SpecGist gist={[hit.summary]} /> : hit.summary}</span>
      )}
    </>
  );
}

/** Finds a name, a summary or a PV. The key `/` puts the cursor in it. */
export default function SpecSearch(): ReactNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const history = useHistory();
  const toHref = usePageHref();
  const [query, setQuery] = useState('');
  const [isFocused, setFocused] = useState(false);
  const [chosen, setChosen] = useState(0);
  const [isEntered, setEntered] = useState(false);
  const search = useSearch(query, isFocused);
  const { hits, failed } = search;
  const isOpen = isFocused && query.trim() !== '' && search.query.trim() !== '';

  function go(hit: Hit | undefined): void {
    setEntered(false);
    if (!hit) return;
    setQuery('');
    input.current?.blur();
    history.push(hit.href);
  }

  // Enter may come before the answer to the last letter does.
  useEffect(() => {
    if (isEntered && search.query === query) go(hits[chosen]);
  });

  useEffect(() => {
    function onKey(event: globalThis.KeyboardEvent): void {
      const isTyping = (event.target as Element).closest('input, textarea, select, [contenteditable]');
      if (event.key !== '/' || isTyping || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      input.current?.focus();
    }
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    // While an input method composes a word, these keys are its own. Safari ends the composition first, but gives 229.
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && hits.length > 0) {
      event.preventDefault();
      const next = (chosen + step + hits.length) % hits.length;
      setChosen(next);
      document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter') setEntered(true);
    else if (event.key === 'Escape') setQuery('');
  }

  const hasList = isOpen && hits.length > 0;
  return (
    <div className={`spec ${styles.search}`}>
      <input
        ref={input}
        type="search"
        role="combobox"
        aria-label={translate({
          id: 'spec.search.label',
          message: 'Search the macros',
          description: 'The ARIA label of the search box',
        })}
        aria-autocomplete="list"
        aria-expanded={hasList}
        aria-controls={hasList ? id : undefined}
        aria-activedescendant={hasList ? `${id}-${chosen}` : undefined}
        placeholder={translate({
          id: 'spec.search.placeholder',
          message: 'Search macros, motors and PVs (press /)',
          description: 'In the empty search box',
        })}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setChosen(0);
          setFocused(true);
        }}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        onKeyDown={onKeyDown}
      />
      {hasList && (
        // The focus stays in the box, or the list would be gone before the click lands.
        <div
          id={id}
          role="listbox"
          aria-label={translate({
            id: 'spec.search.results',
            message: 'Results',
            description: 'The ARIA label of the results of a search',
          })}
          tabIndex={-1}
          className={styles.results}
          onMouseDown={(event) => event.preventDefault()}
        >
          {hits.map((hit, index) => (
            <a
              key={`${hit.kind} ${hit.name} ${hit.href}`}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === chosen}
              tabIndex={-1}
              href={toHref(hit.href)}
              onClick={(event) => {
                if (event.ctrlKey || event.metaKey || event.shiftKey) return;
                event.preventDefault();
                go(hit);
              }}
            >
              <Result hit={hit} />
            </a>
          ))}
        </div>
      )}
      <output>
        {isOpen && hits.length === 0 && (
          <span className={`${styles.results} ${styles.message}`}>
            {failed ? (
              <Translate id="spec.search.failed" description="Below the search box">
                The search index could not be loaded. Reload the page, and try again.
              </Translate>
            ) : (
              <Translate id="spec.search.nothing" description="Below the search box">
                Nothing matches.
              </Translate>
            )}
          </span>
        )}
      </output>
    </div>
  );
}
