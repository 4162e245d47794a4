// The `end` slot at the foot of a modal menu.
import { boxOf } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { focusedElement } from '../../../../core/focus.js';
import { matches } from '../../../../core/native.js';
import { watchSizes } from '../../../../core/resize.js';
import { zoomOf } from '../../../../core/zoom.js';
import type { NavbarView } from '../../view/view.js';

export function markEnd(scope: Scope, { end }: NavbarView): void {
  end.classList.add('kept');
  scope.onStop(() => {
    end.classList.remove('kept');
    end.style.removeProperty('--_footer-height');
  });
}

/** Keeps it above the menu's footer, and the focused item above it. */
export function keepEndClear(scope: Scope, { menu, items, end, menuFooter }: NavbarView): void {
  watchSizes(scope, () => {
    end.style.setProperty('--_footer-height', `${menuFooter.offsetHeight}px`);
  })([menuFooter]);

  // The browser takes an item under it to be in view.
  scope.listen(items, 'focusin', () => {
    const focused = focusedElement(items);
    if (!focused || !matches(focused, ':focus-visible')) return;
    const covered = (boxOf(focused).bottom - boxOf(end).top) / zoomOf(menu);
    if (covered > 0) menu.scrollBy({ top: Math.ceil(covered), behavior: 'instant' });
  });
}
