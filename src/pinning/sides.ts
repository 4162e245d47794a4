import { pageScrollerOf, windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { sharedStyles } from '../core/sheets.js';
import { zoomOf } from '../core/zoom.js';

/**
 * Keeps the pinned columns of a host between the page's bars under CSS `zoom`, which puts the page's
 * offsets and the viewport's height in other units than theirs.
 */
export function fitSidesUnderZoom(scope: Scope, host: Element): void {
  const setStyles = sharedStyles();
  const follow = (): void => {
    const [zoom, page] = [zoomOf(host), pageScrollerOf(host)];
    const css = `:host{--_view-height:${page.clientHeight / zoom}px;--_page-pixel:${zoomOf(page) / zoom}}`;
    setStyles(zoom === 1 ? [] : [[host.shadowRoot!, css]]);
  };
  follow();
  scope.listen(windowOf(host), 'resize', follow);
  scope.onStop(() => setStyles([]));
}
