import { element } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { focusedElement } from '../core/focus.js';
import { matches } from '../core/native.js';

/** A live region speaks only of what comes after it. It leaves, so as not to be met while reading. */
const [SPEAK_AFTER, LEAVE_AFTER] = [200, 3000];

/**
 * Says the name of a box that keyboard focus has just entered. Orca is silent about a new focus if
 * the old one is hidden, or goes inert, at the same time.
 */
export function announceEntry(scope: Scope, box: Element, name: string): void {
  const focused = focusedElement(box);
  if (!focused || !matches(focused, ':focus-visible')) return;
  const region = box.appendChild(Object.assign(element('span'), { role: 'status' }));
  region.style.cssText = 'position:fixed;width:1px;height:1px;overflow:clip;opacity:0';
  const timers = [
    setTimeout(() => region.append(name), SPEAK_AFTER),
    setTimeout(() => region.remove(), LEAVE_AFTER),
  ];
  scope.onStop(() => {
    timers.forEach(clearTimeout);
    region.remove();
  });
}
