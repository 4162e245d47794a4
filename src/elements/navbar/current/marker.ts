import { setAttribute } from '../../../core/dom.js';
import type { Scope } from '../../../core/effect.js';
import { matches } from '../../../core/native.js';
import { contains, descendants } from '../../../core/tree.js';
import { watchItems } from '../../../menu/content.js';
import { isCurrent, isItem } from '../../../menu/items.js';
import type { Bar } from '../features.js';

export interface CurrentMarker {
  /** The links that can be current: all of the bar's, but the brand. */
  links(): Element[];
  /** Makes one of them current, and no other. */
  mark(link?: Element): void;
}

/** Takes charge of `aria-current` on a bar's links while the scope lasts. */
export function currentMarker(scope: Scope, bar: Bar, value: string): CurrentMarker {
  let links: Element[] = [];
  let revision: number | undefined;
  let marked: Element | undefined;
  const unmark = (): void => marked?.removeAttribute('aria-current');
  scope.onStop(unmark);
  // A morph to the server's markup wipes the mark.
  watchItems(scope, bar.host, () => {
    if (marked?.isConnected && !isCurrent(marked)) marked.setAttribute('aria-current', value);
  });

  return {
    links() {
      if (revision !== bar.revision()) {
        revision = bar.revision();
        links = descendants(bar.view.bar).filter(
          (node) => matches(node, ':any-link') && isItem(node) && !contains(bar.view.brand, node),
        );
      }
      return links;
    },
    mark(current) {
      if (marked !== current) unmark();
      marked = current;
      for (const link of links) setAttribute(link, 'aria-current', link === current && value);
    },
  };
}
