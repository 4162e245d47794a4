import type { ReactiveElement } from '@lit/reactive-element';
import { isShown } from '../core/dom.js';
import { isTabStop } from './modal.js';
import { ancestors, contains, focusedElement } from '../core/tree.js';
import { menus } from '../menu/context.js';

/**
 * When an update hides what has focus, moves focus to the nearest toggle that can bring it back,
 * or else to `lastResort`. Add it after the controllers that show and hide things.
 */
export function keepFocusVisible(
  host: ReactiveElement,
  lastResort?: () => HTMLElement | undefined,
): void {
  let before: HTMLElement | null = null;
  host.addController({
    hostUpdate() {
      const focused = focusedElement(host);
      before = contains(host, focused) ? focused : null;
    },
    hostUpdated() {
      const held = before;
      before = null;
      if (!held) return;
      const now = focusedElement(host);
      if (now && now !== host.ownerDocument.body && isShown(now)) return;
      const toggles = ancestors(held)
        .filter((node) => menus.has(node))
        .map((menu) => menu.shadowRoot!.querySelector('.toggle')!);
      const next = isShown(held) ? held : (toggles.find(isTabStop) ?? lastResort?.());
      next?.focus({ preventScroll: true });
    },
  });
}
