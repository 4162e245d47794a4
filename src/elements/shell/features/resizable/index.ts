// The feature behind a shell's `resizable`.
import { effect, type Scope } from '../../../../core/effect.js';
import { isRtl } from '../../../../core/dom.js';
import { emit } from '../../../../core/events.js';
import { adopt } from '../../../../core/sheets.js';
import styles from '../../../../generated/elements/shell/features/resizable/resizable.css.js';
import { updateNow } from '../../../../menu/groups.js';
import type { UiShell } from '../../shell.js';
import { addFeature, type Shell } from '../registry.js';
import { dragHandle } from './drag.js';
import { createHandle, within, type Range } from './handle.js';

/** How far a mouse may move during a double click. */
const SLIP = 3;

/** Pixels for each press of an arrow. */
const STEP = 16;

function widthForKey(key: string, { width, min, max }: Range, rtl: boolean): number | undefined {
  const rightward = rtl ? -STEP : STEP;
  return { ArrowRight: width + rightward, ArrowLeft: width - rightward, Home: min, End: max }[key];
}

function start(scope: Scope, { host, view, adjust }: Shell<UiShell>): () => void {
  scope.onStop(adopt(host.shadowRoot!, styles));
  const handle = createHandle(scope, view);
  const resize = (width: number | 'default', before: number): void => {
    adjust({ width });
    // At once, so that the next key starts from it and a listener finds it drawn.
    updateNow([host]);
    const now = handle.measure().width;
    if (now !== before) emit(host, 'ui-resize', { width: now });
  };

  // A drag that starts just after a click ends in a double click, which must not undo it.
  let wasDragged = false;
  scope.listen(handle.node, 'pointerdown', () => (wasDragged = false));
  dragHandle(scope, handle, {
    sidebar: view.sidebar,
    onDrop: (width, before) => {
      wasDragged = Math.abs(width - before) > SLIP;
      resize(width, before);
    },
  });
  scope.listen(handle.node, 'dblclick', () => {
    if (!wasDragged) resize('default', handle.measure().width);
  });
  scope.listen(handle.node, 'keydown', (event: KeyboardEvent) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const range = handle.measure();
    const wanted = widthForKey(event.key, range, isRtl(handle.node));
    if (wanted === undefined) return;
    event.preventDefault();
    resize(within(range, wanted), range.width);
  });
  return () => {
    handle.name(host.resizeLabel || 'Resize sidebar');
    handle.describe();
  };
}

addFeature('resizable', (shell: Shell<UiShell>) => {
  const hasHandle = (): boolean => {
    const { resizable, sidebar, collapsed } = shell.state();
    const isShown = !shell.view.sidebar.matches('[hidden],.vacant');
    return resizable && sidebar === 'full' && !collapsed.sidebar && isShown;
  };
  effect(shell.host, { when: hasHandle, start: (scope) => start(scope, shell) });
});
