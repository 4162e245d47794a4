import type { ReactiveElement } from '@lit/reactive-element';
import { whileConnected } from '../../core/effect.js';
import { focusInPlace } from '../../core/focus.js';
import type { ShellView } from './view.js';

/** Lets the main region take focus, until it next loses it. */
export function focusableMain({ main }: ShellView): HTMLElement {
  if (!main.hasAttribute('tabindex')) main.tabIndex = -1;
  return main;
}

/** Runs the skip link. A fragment cannot reach into a shadow tree, and would upset hash routers. */
export function skipLink(host: ReactiveElement, view: ShellView): void {
  const { skip, main } = view;

  whileConnected(host, (scope) => {
    scope.listen(skip, 'click', (event) => {
      event.preventDefault();
      focusInPlace(focusableMain(view));
      main.scrollIntoView();
    });
    scope.listen(main, 'blur', () => {
      if (main.tabIndex < 0) main.removeAttribute('tabindex');
    });
  });
}
