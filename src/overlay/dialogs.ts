// A dialog that is written inside a menu would vanish with it, and a modal one would freeze the page.
import type { ReactiveElement } from '@lit/reactive-element';
import { isOurs } from '../core/define.js';
import { override } from '../core/dom.js';
import { effect, type Scope } from '../core/effect.js';
import { focusedElement, focusInPlace, focusInto, isFocusLost } from '../core/focus.js';
import { matches } from '../core/native.js';
import { ancestors, contains, descendants } from '../core/tree.js';
import { endClosing } from './closing.js';

const DIALOG = 'dialog[open],[role*=dialog],[aria-modal=true]';
const POLL_INTERVAL = 100;

/** Whether a dialog would be over the page, if the menus around it were open. */
function isOpen(dialog: Element): boolean {
  if (matches(dialog, ':modal')) return true;
  const boxes = [dialog, ...ancestors(dialog)]
    .filter((box) => !isOurs(box))
    .map((box) => getComputedStyle(box));
  return (
    dialog.isConnected &&
    boxes[0]!.visibility === 'visible' &&
    boxes.slice(0, 3).some(({ position }) => position === 'fixed') &&
    boxes.every(({ display, opacity }) => display !== 'none' && opacity !== '0')
  );
}

/** The outermost fixed box of a dialog, which is often its backdrop. */
const frameOf = (dialog: Element, panel: Element): Element =>
  ancestors(dialog).findLast(
    (box) => !isOurs(box) && contains(panel, box) && getComputedStyle(box).position === 'fixed',
  ) ?? dialog;

interface KeepDialogsShownOptions {
  readonly isClosed: () => boolean;
  readonly fallback: () => HTMLElement | undefined;
}

/**
 * Keeps a panel rendered, though unseen, while it is closed and holds an open dialog. When the dialog
 * ends, `fallback` gets the focus that would have gone back into the panel.
 */
export function keepDialogsShown(
  host: ReactiveElement,
  panel: HTMLElement,
  { isClosed, fallback }: KeepDialogsShownOptions,
): void {
  const openDialog = (): Element | false | undefined =>
    host.hasUpdated &&
    isClosed() &&
    descendants(panel).find((node) => matches(node, DIALOG) && isOpen(node));

  const hold = (scope: Scope, dialog: Element): void => {
    const frame = frameOf(dialog, panel);
    panel.classList.add('holding');
    endClosing(panel);
    if (getComputedStyle(frame).visibility !== 'visible') {
      scope.onStop(override(frame, { visibility: 'visible' }));
    }
    if (!contains(dialog, focusedElement(host))) focusInto(dialog);

    // It may be in a shadow root, or end by a rule of the page's, which nothing would report.
    const timer = setInterval(() => isOpen(dialog) || host.requestUpdate(), POLL_INTERVAL);
    scope.onStop(() => {
      clearInterval(timer);
      panel.classList.remove('holding');
      if (host.isConnected && !isOpen(dialog) && isFocusLost(host)) focusInPlace(fallback());
    });
  };
  effect(host, { stage: 'overlay', when: openDialog, start: hold });
}
