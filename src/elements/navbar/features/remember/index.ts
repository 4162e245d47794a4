// The feature behind a side menu's `remember`.
import { windowOf } from '../../../../core/dom.js';
import { effect, type Scope } from '../../../../core/effect.js';
import { onScrollFrame } from '../../../../core/scrolling.js';
import { onResume, readKey, storeFor, type Store } from '../../../../core/storage.js';
import { noteClicks } from '../clicked-link.js';
import { addFeature, type Bar } from '../registry.js';
import type { UiNavbar } from '../../navbar.js';
import { scrollerOf, whenShown } from '../../menus/scrolling.js';
import { rememberGroups } from './groups.js';

/** How long a menu must rest before its position is stored. */
const REST = 100;

function rememberScroll(scope: Scope, { host, view, hooks }: Bar, store: Store): void {
  let { scroll } = store.read();
  let timer: number | undefined;
  const save = (): void => {
    if (timer) store.update(() => ({ scroll }));
    clearTimeout(timer);
    timer = undefined;
  };

  const restore = (): void => {
    if (hooks.isSearching || typeof scroll !== 'number') return;
    scrollerOf(view)?.scrollTo({ top: scroll, behavior: 'instant' });
    hooks.showCurrent?.();
  };
  whenShown(scope, view, restore);
  const catchUp = (): void => {
    ({ scroll } = store.read());
    restore();
  };
  // By the next frame, the groups and a shell around the menu have caught up.
  onResume(scope, host, () => requestAnimationFrame(catchUp));
  onScrollFrame(scope, view.items, () => {
    if (hooks.isSearching) return;
    const top = scrollerOf(view)?.scrollTop;
    if (top === undefined || Math.round(top) === (scroll ?? 0)) return;
    scroll = Math.round(top);
    clearTimeout(timer);
    timer = setTimeout(save, REST);
  });
  scope.listen(windowOf(host), 'pagehide', save);
  scope.onStop(save);
}

/** Stores which of several links to a page was clicked. The first needs no note. */
function rememberLink(scope: Scope, bar: Bar, store: Store): void {
  const { link } = store.read();
  if (Array.isArray(link) && Number.isInteger(link[1]))
    bar.hooks.clicked = link as [string, number];
  noteClicks(scope, bar, () => {
    const clicked = bar.hooks.clicked![1] > 0 ? bar.hooks.clicked : undefined;
    if (clicked ?? store.read().link) store.update(() => ({ link: clicked }));
  });
}

addFeature('remember', (bar: Bar<UiNavbar>) => {
  const { host } = bar;
  const when = (): string | false => host.vertical && readKey(host);
  // Before the current link is marked.
  effect(host, {
    stage: 'prepare',
    when,
    start: (scope, key) => rememberLink(scope, bar, storeFor(host, key)),
  });
  effect(host, {
    when,
    start: (scope, key) => {
      const store = storeFor(host, key);
      rememberScroll(scope, bar, store);
      return rememberGroups(scope, bar, store);
    },
  });
});
