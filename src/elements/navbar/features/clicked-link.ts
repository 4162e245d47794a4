// Of several links to one page, the one that the visitor clicked is the one that they look for.
import type { Scope } from '../../../core/effect.js';
import { matches } from '../../../core/native.js';
import { descendants, pathOf } from '../../../core/tree.js';
import type { Bar } from './registry.js';

const linksTo = ({ view }: Bar, href: unknown): Element[] =>
  descendants(view.menu).filter((node) => matches(node, 'a') && node.getAttribute('href') === href);

/** Notes each click on one of a bar's links, while the scope lasts. */
export function noteClicks(scope: Scope, bar: Bar, onClick?: () => void): void {
  scope.capture(bar.host, 'click', (event) => {
    const link = pathOf(event).find((node) => matches(node, ':any-link'));
    if (!link) return;
    const href = link.getAttribute('href')!;
    // By its number, as a framework may draw the links anew.
    bar.hooks.clicked = [href, linksTo(bar, href).indexOf(link)];
    onClick?.();
  });
}

/** The link that was clicked last, if it leads where this one does; or else this one. */
export function preferClicked(bar: Bar, link: Element): Element {
  const [href, index] = bar.hooks.clicked ?? [];
  return (link.getAttribute('href') === href && linksTo(bar, href)[index!]) || link;
}
