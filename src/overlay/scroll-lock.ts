import { pageScrollerOf, windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { adopt } from '../core/sheets.js';

/** Keeps the page behind a dialog from scrolling, and from shifting as its scrollbar goes. */
export function lockScrolling(scope: Scope, dialog: Element): void {
  const page = dialog.ownerDocument;
  const { overflow, scrollbarGutter } = getComputedStyle(page.documentElement);
  const scrollbar = windowOf(dialog).innerWidth - pageScrollerOf(dialog).clientWidth;
  // Hiding the root's overflow would turn a body with an overflow of its own into a scroller.
  const bodyDecides = overflow === 'visible' && getComputedStyle(page.body).overflow !== 'visible';
  let css = `${bodyDecides ? 'body' : ':root'}{overflow:hidden!important}`;
  if (scrollbar > 0 && !/stable/.test(scrollbarGutter)) {
    css += scrollbarGutter
      ? ':root{scrollbar-gutter:stable!important}'
      : `:root{padding-right:${scrollbar}px}`;
  }
  scope.onStop(adopt(page, css));
}
