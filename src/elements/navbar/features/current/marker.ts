import { setAttribute } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { matches } from '../../../../core/native.js';
import { descendants, findUpward } from '../../../../core/tree.js';
import { watchItems } from '../../../../menu/content.js';
import { isCurrent, isItem } from '../../../../menu/items.js';
import type { Bar } from '../registry.js';
import { printedMarks } from '../printed-marks.js';

export interface CurrentMarker {
  /** The links that can be current: all of the bar's but the brand, and a group with a printed mark. */
  links(): Element[];
  /** Makes one of them current, and no other. */
  mark(link?: Element): void;
}

/** The bars that mark their own links. One inside another would otherwise fight it for them. */
const marking = new WeakSet<Element>();

/** Takes charge of `aria-current` on a bar's links while the scope lasts. */
export function currentMarker(scope: Scope, bar: Bar, value: string): CurrentMarker {
  const { host, view } = bar;
  let links: Element[] = [];
  let searched: unknown;
  let marked: Element | undefined;
  const isOwn = (link: Element): boolean => findUpward(link, (box) => marking.has(box)) === host;

  const mark = (current?: Element): void => {
    if (marked !== current) marked?.removeAttribute('aria-current');
    marked = current;
    for (const link of links) {
      if (link === current) setAttribute(link, 'aria-current', value);
      else if (link.hasAttribute('aria-current') && isOwn(link))
        link.removeAttribute('aria-current');
    }
  };
  marking.add(host);
  scope.onStop(() => {
    marking.delete(host);
    marked?.removeAttribute('aria-current');
  });
  // A morph to the server's markup wipes the mark, and may bring back one of the server's.
  watchItems(scope, host, () => {
    if (marked && !isCurrent(marked) && isOwn(marked)) mark(marked);
  });

  return {
    mark,
    links() {
      if (searched !== bar.children()) {
        searched = bar.children();
        const inBrand = new Set(descendants(view.brand));
        links = descendants(view.bar).filter(
          (node) =>
            printedMarks.has(node) ||
            (matches(node, ':any-link') && isItem(node) && !inBrand.has(node)),
        );
      }
      return links;
    },
  };
}
