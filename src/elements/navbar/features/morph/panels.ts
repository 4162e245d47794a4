// When a bar's panels morph: from one that has closed, and is still on screen, to the open one.
import { element, windowOf } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { matches } from '../../../../core/native.js';
import { hostOf, pathOf } from '../../../../core/tree.js';
import { contextOf } from '../../../../menu/context.js';
import { startMorph, type Morph } from './motion.js';

export interface Panels {
  /** Counts a panel as open while the scope lasts. It must be called before the panel is shown. */
  readonly add: (scope: Scope, panel: HTMLElement) => void;
}

const isDisplayed = (box: Element): boolean => box.matches(':popover-open');

export function followPanels(barScope: Scope, host: Element, bar: Element): Panels {
  /** The box that glides. It is not drawn between morphs. */
  const glider = Object.assign(element('div', 'glider'), { popover: 'manual' });
  const open = new Set<HTMLElement>();
  /** Those that have closed, oldest first, for as long as they are on screen. */
  const closed = new Set<HTMLElement>();
  let morph: Morph | undefined;
  let frame = 0;

  const tidy = (): void => {
    for (const panel of closed) if (!isDisplayed(panel)) closed.delete(panel);
    if (!open.size && !closed.size && !morph) glider.remove();
  };
  const onEnd = (): void => {
    morph = undefined;
    tidy();
  };

  const follow = (): void => {
    frame = 0;
    tidy();
    const [target, second] = [...open].filter(isDisplayed);
    // The page has refused to close one.
    if (second) morph?.finish();
    else if (!target) morph?.fadeOut();
    else if (morph || closed.size) {
      morph = startMorph(glider, { target, leaving: [...closed], interrupted: morph, onEnd });
    }
    for (const panel of closed) {
      void Promise.allSettled(panel.getAnimations().map(({ finished }) => finished)).then(tidy);
    }
  };
  // One closes and the other opens in either order, and both before the next paint.
  const followSoon = (): void => {
    frame ||= windowOf(host).requestAnimationFrame(follow);
  };

  // A press would take focus from the open panel, which would be gone by the time of the click.
  barScope.listen(bar, 'mousedown', (event) => {
    const toggle = open.size ? pathOf(event).find((node) => matches(node, '[part~=toggle]')) : null;
    const subnav = toggle && hostOf(toggle);
    if (subnav && subnav !== host && contextOf(subnav)?.owner === host) event.preventDefault();
  });
  barScope.onStop(() => {
    morph?.finish();
    glider.remove();
  });

  return {
    add(scope, panel) {
      // The top layer paints in order of arrival, and the glider has to be under every panel.
      if (!isDisplayed(glider)) bar.appendChild(glider).showPopover();
      open.add(panel);
      closed.delete(panel);
      if (closed.size || open.size > 1 || morph) followSoon();
      scope.onStop(() => {
        open.delete(panel);
        closed.add(panel);
        if (glider.isConnected) followSoon();
      });
    },
  };
}
