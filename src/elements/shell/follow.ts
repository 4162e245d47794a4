import type { ReactiveElement } from '@lit/reactive-element';
import { watchContent } from '../../core/content.js';
import { slot } from '../../core/dom.js';
import { whileConnected } from '../../core/effect.js';
import { isElement, matches, native } from '../../core/native.js';
import { ancestors } from '../../core/tree.js';
import { warnValue } from '../../core/warn.js';
import { isOwnToggle } from '../../menu/content.js';
import { STATEFUL } from './toggle-buttons.js';
import { MAIN } from './landmarks.js';
import { REGIONS, type Region, type ShellView } from './view.js';

const ATTRIBUTES = ['aria-expanded', 'hidden', 'open', 'position', 'role', 'slot', 'vertical'];

/** Shows children with a mistyped slot name in the main content, as they would otherwise vanish. */
function slotStrays(host: Element, main: Element): void {
  const known = [...main.children].map((node) => (node as HTMLSlotElement).name);
  for (const child of host.children) {
    const name = native(child, 'slot');
    if (known.includes(name) || REGIONS.includes(name as Region)) continue;
    warnValue(child, {
      attribute: 'slot',
      value: name,
      accepted: `${REGIONS.join(', ')}, or none for the main content`,
    });
    known.push(name);
    main.append(slot(name));
  }
}

const NOTABLE = `${MAIN},${STATEFUL}`;

const isNotable = (node: Node): boolean =>
  isElement(node) && (matches(node, NOTABLE) || !!node.querySelector(NOTABLE));

/** Most of a page is under a child with no slot name, which is quicker to ask than to walk up. */
const isInMain = (node: Element, host: Element, main: Element): boolean =>
  (node !== host && Element.prototype.closest.call(node, '[slot],ui-shell') === host) ||
  ancestors(node).includes(main);

/** Whether a change is one of the many in the main content that leave the shell as it is. */
function isRoutine(record: MutationRecord, host: Element, main: Element): boolean {
  const { type, target, attributeName, addedNodes, removedNodes } = record;
  if (type === 'characterData' || isOwnToggle(record)) return true;
  if (attributeName === 'aria-expanded') return !matches(target as Element, STATEFUL);
  if (attributeName === 'slot' || !isInMain(target as Element, host, main)) return false;
  if (type === 'childList') return ![...addedNodes, ...removedNodes].some(isNotable);
  return attributeName !== 'role' && !matches(target as Element, 'main,[role=main],ui-shell>*');
}

/** In a run of changes to the main content, the milliseconds between two reports. */
const MAIN_PACE = 100;

/**
 * Updates the shell when the page changes what is in it. For changes that only the main content
 * feels, it calls `onMainChange` instead, a little later.
 */
export function followContent(
  host: ReactiveElement,
  { frame, main }: ShellView,
  onMainChange: () => void,
): void {
  whileConnected(host, (scope) => {
    let [frameRequest, timer] = [0, 0];
    // Components draw their shadow trees late.
    const updateBeforePaint = (): void => {
      frameRequest ||= requestAnimationFrame(() => {
        frameRequest = 0;
        host.requestUpdate();
      });
    };
    const reportMainSoon = (): void => {
      timer ||= setTimeout(() => {
        timer = 0;
        onMainChange();
      }, MAIN_PACE);
    };

    watchContent(scope, host, {
      attributes: ATTRIBUTES,
      onChange: (records) => {
        if (records.length && records.every((record) => isRoutine(record, host, main)))
          reportMainSoon();
        else updateBeforePaint();
      },
    });
    scope.listen(frame, 'slotchange', () => {
      host.requestUpdate();
      updateBeforePaint();
    });
    scope.listen(host.ownerDocument, 'readystatechange', updateBeforePaint);
    updateBeforePaint();
    scope.onStop(() => {
      cancelAnimationFrame(frameRequest);
      clearTimeout(timer);
    });
    return () => slotStrays(host, main);
  });
}
