// The feature behind a shell's `peek`.
import { setClasses, setState } from '../../../../core/dom.js';
import { effect, type Scope } from '../../../../core/effect.js';
import { adopt } from '../../../../core/sheets.js';
import styles from '../../../../generated/elements/shell/features/peek/peek.css.js';
import type { UiShell } from '../../shell.js';
import { addFeature, type Shell } from '../registry.js';
import { watchInterest } from './interest.js';
import { keepPlace } from './place.js';

function start(scope: Scope, { host, internals, view, adjust }: Shell): void {
  const { frame, sidebar } = view;
  const draw = (peeking: boolean): void => {
    // The rail may be what makes the page as tall as it is.
    sidebar.style.minHeight =
      peeking && !sidebar.matches('.fixed') ? getComputedStyle(sidebar).height : '';
    setClasses(frame, { peeking });
    setState(internals, 'peeking', peeking);
    adjust({ widened: peeking });
  };
  scope.onStop(adopt(host.shadowRoot!, styles));
  scope.onStop(() => draw(false));
  watchInterest(scope, sidebar, (peeking, item) =>
    keepPlace({ host, sidebar, item }, () => draw(peeking)),
  );
}

addFeature('peek', (shell: Shell<UiShell>) => {
  const { host, view, state } = shell;
  const canPeek = (): boolean =>
    host.peek && state().sidebar === 'mini' && !state().collapsed.sidebar && !view.sidebar.hidden;
  effect(host, { when: canPeek, start: (scope) => start(scope, shell) });
});
