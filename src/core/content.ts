import type { Scope } from './effect.js';
import { childrenOf } from './tree.js';

/**
 * Calls `onChange` when the page changes what is inside an element, or what it forwards into it
 * through slots. `onlyCurrent` tells that nothing but `aria-current` changed.
 */
export function watchContent(
  scope: Scope,
  host: Element,
  onChange: (onlyCurrent: boolean) => void,
): void {
  const observer = new MutationObserver((records) => {
    onChange(records.every((record) => record.attributeName === 'aria-current'));
  });
  const observe = (): void => {
    observer.disconnect();
    for (const node of [host, ...[...host.querySelectorAll('slot')].flatMap(childrenOf)]) {
      observer.observe(node, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ['aria-current', 'aria-label', 'class', 'hidden', 'href', 'slot', 'style'],
      });
    }
  };
  observe();
  scope.listen(host, 'slotchange', () => {
    observe();
    onChange(false);
  });
  scope.onStop(() => {
    observer.disconnect();
  });
}
