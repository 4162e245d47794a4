// A side whose content is there, but all hidden, in whatever way.
import type { ReactiveElement } from '@lit/reactive-element';
import { windowOf } from '../../core/dom.js';
import { whileConnected } from '../../core/effect.js';
import { isElement, matches, native } from '../../core/native.js';
import { watchSizes } from '../../core/resize.js';
import { POPUP } from '../../generated/children.js';
import { SIDES, type ShellView } from './view.js';

/** What shows nothing but its children. An empty one may be waiting for content, and counts as shown. */
const HOLDER = ':is(div,nav,aside,section):has(>*)';

/** Whether any of some nodes shows. The elements that decide it are added to `witnesses`. */
function showsAny(nodes: Node[], witnesses: Element[]): boolean {
  return nodes.some((node) => {
    if (!isElement(node)) return node.nodeType === 3 && !!node.textContent!.trim();
    if (matches(node, POPUP)) return false;
    witnesses.push(node);
    const { display } = getComputedStyle(node);
    if (display === 'none') return false;
    const shadow = native(node, 'shadowRoot');
    const isHolder = !shadow && (display === 'contents' || matches(node, HOLDER));
    return (
      !isHolder || matches(node, 'slot') || showsAny([...native(node, 'childNodes')], witnesses)
    );
  });
}

export const isVacant = (side: Element, witnesses: Element[] = []): boolean =>
  !showsAny(side.querySelector('slot')!.assignedNodes({ flatten: true }), witnesses);

/** Updates the shell when the page's styles hide the last of a side's content, or show the first. */
export function followVacancy(host: ReactiveElement, view: ShellView): void {
  whileConnected(host, (scope) => {
    const sidesInPage = (): HTMLElement[] =>
      SIDES.map((name) => view[name]).filter((side) => !side.hidden && !view.dialog.contains(side));
    const look = (): boolean => {
      const witnesses: Element[] = [];
      const stale = sidesInPage().filter(
        (side) => isVacant(side, witnesses) !== side.matches('.vacant'),
      );
      watch(witnesses);
      return stale.length > 0;
    };
    const check = (): void => {
      if (look()) host.requestUpdate();
    };
    const watch = watchSizes(scope, check);
    scope.listen(windowOf(host).matchMedia('print'), 'change', () => {
      // An update now would collapse the shell for the paper's width.
      for (const side of sidesInPage()) side.classList.toggle('vacant', isVacant(side));
    });
    return look;
  });
}
