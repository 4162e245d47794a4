// The field, and what it says of the results.
import { element, part, setAttribute, setName, setText } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import type { UiNavbar } from '../../navbar.js';
import { fillNamedSlots } from '../../view/slots.js';
import type { Bar } from '../registry.js';

/** A key cuts off what is being said, so the number waits for a pause in the typing. */
const PAUSE = 250;

export interface Field {
  readonly input: HTMLInputElement;
  /** Empties it, for a pointer. The keyboard has Escape. */
  readonly clear: HTMLElement;
  readonly showLabels: () => void;
  /** Tells of the number of matches, or with none given, that there is no search. */
  readonly report: (count?: number) => void;
}

/** Puts a field in the menu's header, which stays in view above the items, while the scope lasts. */
export function addField(scope: Scope, { host, view, children }: Bar<UiNavbar>): Field {
  const input = Object.assign(part('input', 'filter'), {
    type: 'search',
    autocomplete: 'off',
    autocapitalize: 'none',
    spellcheck: false,
  });
  input.setAttribute('autocorrect', 'off');
  const clear = Object.assign(element('span', 'clear'), { ariaHidden: 'true' });
  const status = Object.assign(element('span', 'match-count'), { role: 'status' });
  const noMatch = Object.assign(element('div', 'no-match'), { ariaHidden: 'true', hidden: true });
  // A header shows when a slot in it has content, which may be its fallback.
  const holder = element('slot', '', element('div', 'filter-box', input, clear, status));
  let timer: number | undefined;

  view.menuHeader.append(holder);
  view.items.before(noMatch);
  fillNamedSlots(view, children());
  scope.onStop(() => {
    clearTimeout(timer);
    holder.remove();
    noMatch.remove();
    fillNamedSlots(view, children());
  });

  const label = (): string => host.filterLabel || 'Filter';
  const noMatchLabel = (): string => host.noMatchLabel || 'No matches';
  return {
    input,
    clear,
    showLabels() {
      setName(input, label());
      setAttribute(input, 'placeholder', label());
      setText(noMatch, noMatchLabel());
      view.menuHeader.classList.toggle('only-filter', !children().get('menu-header')!.length);
    },
    report(count) {
      noMatch.hidden = count !== 0;
      status.replaceChildren();
      clearTimeout(timer);
      if (count === undefined) return;
      // A label and a number need no plural, in any language.
      const text = count ? `${label()}: ${count}` : noMatchLabel();
      timer = setTimeout(() => status.append(text), PAUSE);
    },
  };
}
