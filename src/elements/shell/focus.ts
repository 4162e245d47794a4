import { isShown } from '../../core/dom.js';
import { whileConnected } from '../../core/effect.js';
import { contains, focusedElement } from '../../core/tree.js';
import type { Layout } from './layout.js';
import { SIDES } from './view.js';

/** Focuses the main region, which takes focus only for as long as it has it. */
function focusMain({ main }: Layout): void {
  if (!main.hasAttribute('tabindex')) main.tabIndex = -1;
  main.focus({ preventScroll: true });
}

/** Runs the skip link. A fragment cannot reach into a shadow tree, and would upset hash routers. */
export function skipLink(layout: Layout): void {
  const { host, skip, main } = layout;

  whileConnected(host, (scope) => {
    scope.listen(skip, 'click', (event) => {
      event.preventDefault();
      focusMain(layout);
      main.scrollIntoView();
    });
    scope.listen(main, 'blur', () => {
      if (main.tabIndex < 0) main.removeAttribute('tabindex');
    });
  });
}

/** When a side leaves with the focus in it, moves focus to its toggle or to the main content. */
export function rescueFocus(layout: Layout): void {
  const { host, dialog } = layout;
  let held: HTMLElement | null = null;

  host.addController({
    hostUpdate() {
      const focused = focusedElement(host);
      const boxes = [dialog, ...SIDES.map((side) => layout[side])];
      held = boxes.some((box) => contains(box, focused)) ? focused : null;
    },
    hostUpdated() {
      if (!held || !host.isConnected) return;
      const now = focusedElement(host);
      if (now && now !== host.ownerDocument.body && isShown(now)) return;
      const next = [held, layout.lastToggle].find((node) => node && isShown(node));
      if (next) next.focus({ preventScroll: true });
      else focusMain(layout);
    },
  });
}
