import type { ReactiveElement } from '@lit/reactive-element';
import { setClasses, windowOf } from '../../core/dom.js';
import { whileConnected } from '../../core/effect.js';
import { watchSizes } from '../../core/resize.js';
import { contentOf } from './content.js';

/**
 * Makes the main region scroll sideways while its content is too wide, and only then: inside a
 * scroller, nothing can stick to the page. Returns a function that looks again.
 */
export function scrollWideContent(host: ReactiveElement, main: HTMLElement): () => void {
  let wide = false;
  const check = (): void => {
    if (wide === main.scrollWidth > main.clientWidth + 1) return;
    wide = !wide;
    setClasses(main, { wide });
    // The keyboard has to reach it to scroll it.
    if (wide) main.tabIndex = 0;
    else if (main.matches(':focus')) main.tabIndex = -1;
    else main.removeAttribute('tabindex');
  };

  whileConnected(host, (scope) => {
    const watch = watchSizes(scope, check);
    // Content that widens the page may change no size in it, but these come soon after.
    for (const type of ['load', 'transitionend', 'focusin']) scope.capture(main, type, check);
    const view = windowOf(host);
    scope.listen(view, 'scroll', () => {
      if (view.scrollX) check();
    });
    return () => {
      watch([main, ...contentOf(main)]);
      check();
    };
  });
  return check;
}
