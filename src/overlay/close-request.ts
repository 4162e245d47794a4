import { windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import type { Layer } from './layers.js';

type Watcher = EventTarget & { destroy(): void };

/** Closes a layer on a close request that is no key, such as Android's Back. */
export function closeOnRequest(scope: Scope, { host, close }: Layer): void {
  const view: Window & { CloseWatcher?: new () => Watcher } = windowOf(host);
  let watcher: Watcher | undefined;
  let isEscapeDown = false;

  const watch = (): void => {
    watcher = view.CloseWatcher && new view.CloseWatcher();
    watcher?.addEventListener('close', () => {
      // A watcher fires once, and the page may refuse to close.
      watch();
      // An Escape that has come this far was left to a guest.
      if (!isEscapeDown) close();
    });
  };
  watch();
  scope.onStop(() => watcher?.destroy());

  const noteKey = ({ type, key }: KeyboardEvent): void => {
    isEscapeDown = type === 'keydown' && key === 'Escape';
  };
  for (const type of ['keydown', 'keyup', 'pointerdown']) scope.capture(view, type, noteKey);
}
