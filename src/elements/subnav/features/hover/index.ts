// Opens a subnav when the mouse rests on it, and closes it again after the mouse has left.
import { boxOf } from '../../../../core/dom.js';
import { effect } from '../../../../core/effect.js';
import { focusedElement } from '../../../../core/focus.js';
import { contains } from '../../../../core/tree.js';
import { aimsAt } from '../../../../menu/aim.js';
import { contexts } from '../../../../menu/context.js';
import { hasGuest } from '../../../../overlay/layers.js';
import type { Point } from '../../../../overlay/position.js';
import { requestToggle } from '../../../../overlay/toggling.js';
import { addFeature } from '../registry.js';

const OPEN_PAUSE = 100;
// How long a move toward a panel protects it, if the pointer then rests.
const AIM_GRACE = 300;
// Directions are taken over a few pixels, because single ones only go along the axes.
const AIM_DISTANCE = 4;

/** The subnav whose panel the pointer is travelling to, and until when that is believed. */
let aim: { target: Element; until: number } | undefined;

addFeature('hover', ({ host, view: { panel }, hooks, opening }) => {
  const enabled = (): boolean =>
    contexts.get(panel)?.trigger === 'hover' && !!opening()?.floats && !host.disabled;
  let timer: number | undefined;
  let openedByHover = false;

  /** Acts after a pause, and not while the pointer is on its way to a panel that would suffer. */
  const schedule = (delay: number, action: () => void): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const wait = aim ? aim.until - performance.now() : 0;
      if (wait > 0) schedule(Math.min(wait, OPEN_PAUSE), action);
      else action();
    }, delay);
  };

  const open = (): void => {
    requestToggle(host, true);
    openedByHover = host.open;
  };
  const close = (): void => {
    if (hasGuest(host)) {
      schedule(OPEN_PAUSE, close);
      return;
    }
    // Someone who is typing or tabbing in the panel is not done with it.
    if (openedByHover && !contains(panel, focusedElement(host))) requestToggle(host, false);
  };

  effect(host, {
    when: enabled,
    start: (scope) => {
      scope.listen(host, 'pointerenter', ({ pointerType }: PointerEvent) => {
        if (pointerType !== 'mouse') return;
        clearTimeout(timer);
        if (!host.open) schedule(OPEN_PAUSE, open);
      });
      scope.listen(host, 'pointerleave', () => {
        clearTimeout(timer);
        if (openedByHover) schedule(contexts.get(panel)!.closeDelay, close);
      });
      scope.onStop(() => {
        clearTimeout(timer);
      });
    },
  });

  effect(host, {
    when: () => enabled() && host.open,
    start: (scope) => {
      let from: Point | undefined;
      const endAim = (): void => {
        if (aim?.target === host) aim = undefined;
      };
      scope.listen(host.ownerDocument, 'pointermove', ({ x, y }: PointerEvent) => {
        if (from && Math.hypot(x - from.x, y - from.y) < AIM_DISTANCE) return;
        if (from && aimsAt(from, { x, y }, boxOf(panel)) && !panel.matches(':hover')) {
          aim = { target: host, until: performance.now() + AIM_GRACE };
        } else endAim();
        from = { x, y };
      });
      scope.onStop(() => {
        endAim();
        clearTimeout(timer);
        openedByHover = false;
      });
    },
  });

  // Under the loader, the mouse may have come before this code.
  if (enabled() && !host.open && host.matches(':hover') && matchMedia('(hover)').matches) {
    schedule(OPEN_PAUSE, () => host.matches(':hover') && open());
  }

  hooks.keepOpen = () => {
    const was = openedByHover;
    openedByHover = false;
    clearTimeout(timer);
    return was;
  };
});
