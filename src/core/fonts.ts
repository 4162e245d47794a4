import { documentOf } from './dom.js';
import type { Scope } from './effect.js';
import { native } from './native.js';

/**
 * Calls `onLoad` when fonts have loaded. Safari never fires `loadingdone`, so call the result after
 * each layout too: it waits for the fonts which that layout has asked for.
 */
export function watchFonts(scope: Scope, near: Element, onLoad: () => void): () => void {
  const fonts = native(documentOf(near), 'fonts');
  let isWaiting = false;
  scope.listen(fonts, 'loadingdone', onLoad);
  return () => {
    if (isWaiting || fonts.status !== 'loading') return;
    isWaiting = true;
    void fonts.ready.then(() => {
      isWaiting = false;
      // `ready` may be a moment ahead of `status`, and an update would then ask again at once.
      requestAnimationFrame(onLoad);
    });
  };
}
