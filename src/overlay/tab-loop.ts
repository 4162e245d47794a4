import { element } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { focusedElement, focusInPlace } from '../core/focus.js';

/**
 * Has Tab go round in a dialog, from its end to the button that comes `first`. The browser decides
 * every stop between them, as only it knows those of date fields, radio groups and frames.
 */
export function loopTab(scope: Scope, dialog: HTMLElement, first: HTMLElement): void {
  const end = dialog.appendChild(Object.assign(element('span', 'tab-end'), { tabIndex: 0 }));
  scope.onStop(() => end.remove());

  let goingBack = false;
  scope.listen(end, 'focus', () => {
    if (!goingBack) first.focus();
  });
  scope.listen(dialog, 'keydown', ({ code, key, shiftKey }: KeyboardEvent) => {
    // WebKitGTK has no `key` for Shift+Tab.
    if (!shiftKey || (key !== 'Tab' && code !== 'Tab')) return;
    if (![dialog, first].includes(focusedElement(dialog)!)) return;
    // The key then takes its usual step back, from there.
    goingBack = true;
    focusInPlace(end);
    goingBack = false;
  });
}
