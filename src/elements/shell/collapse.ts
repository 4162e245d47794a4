import { windowOf } from '../../core/dom.js';
import { effect, whileConnected } from '../../core/effect.js';
import { settings } from '../../core/settings.js';
import type { Layout } from './layout.js';

/** Updates the shell when the window crosses its breakpoint, or the breakpoint moves. */
export function watchCollapse(layout: Layout): void {
  const { host } = layout;

  whileConnected(host, (scope) => {
    settings.users.add(host);
    scope.onStop(() => settings.users.delete(host));
  });

  effect(
    host,
    () => layout.options.query,
    (scope, query) => {
      scope.listen(windowOf(host).matchMedia(query), 'change', () => {
        host.requestUpdate();
      });
    },
  );
}
