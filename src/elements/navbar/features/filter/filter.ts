// Keeps the menu in step with what is in the field.
import { isShown } from '../../../../core/dom.js';
import { isTabStop } from '../../../../core/focus.js';
import { descendants } from '../../../../core/tree.js';
import { stopsOf } from '../../../../menu/items.js';
import type { UiNavbar } from '../../navbar.js';
import type { Bar } from '../registry.js';
import type { Field } from './field.js';
import { isGroupEntry, readOutline, type Entry, type Outline } from './outline.js';
import { findResults, type Results } from './results.js';
import { startSearch, type Search } from './search.js';
import { wordsIn } from './words.js';

export interface Filter {
  /** Reads the menu, so that the first key need not. */
  readonly prepare: () => void;
  /** Searches for what is in the field. */
  readonly read: (isComposing?: boolean) => void;
  /** Searches again, if the menu has changed. */
  readonly refresh: () => void;
  readonly empty: () => void;
  /** Empties the field, and has the menu back before it returns. */
  readonly reset: () => void;
  /** The first match that can take focus or, with no search, the first item. */
  readonly firstStop: () => HTMLElement | undefined;
}

const stopOf = (entry: Entry): HTMLElement | undefined =>
  (isGroupEntry(entry)
    ? descendants(entry.node.shadowRoot!.querySelector('.head')!)
    : [entry.node]
  ).find(isTabStop);

export function createFilter(bar: Bar<UiNavbar>, { input, report }: Field): Filter {
  const { view } = bar;
  let cached: { outline: Outline; children: unknown } | undefined;
  let search: Search | undefined;
  let shown: { words: string[]; outline: Outline; results: Results } | undefined;

  function outline(): Outline {
    const children = bar.children();
    const isStale =
      cached?.children !== children ||
      cached.outline.groups.some(({ node, written }) => node.label !== written);
    if (isStale) cached = { children, outline: readOutline([view.itemList, view.endList]) };
    return cached!.outline;
  }

  function read(isComposing = false): void {
    const words = wordsIn(input.value);
    if (words.join(' ') === (shown?.words.join(' ') ?? '')) return;
    if (!words.length) {
      shown = undefined;
      report();
      search!.end();
      return;
    }
    const results = findResults(outline(), words, view.menu);
    // Some keyboards compose every word. Others spell one in letters that it will not have.
    if (isComposing && !results.matches.size) return;
    shown = { words, outline: outline(), results };
    report(results.matches.size);
    search ??= startSearch(bar, { outline, onEnd: () => (search = undefined) });
    search.show(results);
  }

  function empty(): void {
    input.value = '';
    read();
  }

  return {
    prepare: outline,
    read,
    empty,
    refresh() {
      if (!shown || !search || shown.outline === outline()) return;
      const results = findResults(outline(), shown.words, view.menu);
      if (results.matches.size !== shown.results.matches.size) report(results.matches.size);
      shown = { ...shown, outline: outline(), results };
      search.update(results);
    },
    reset() {
      empty();
      search?.hurry();
      cached = undefined;
    },
    firstStop() {
      if (!shown) return stopsOf(view.items)[0] ?? stopsOf(view.end)[0];
      for (const entry of shown.results.matches) {
        search!.hurry(() => isShown(entry.node));
        const stop = stopOf(entry);
        if (stop) return stop;
      }
      return undefined;
    },
  };
}
