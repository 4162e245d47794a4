// How a mouse and a finger choose a tab.
import { boxOf } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { matches } from '../../../../core/native.js';
import { pathOf, rootOf } from '../../../../core/tree.js';
import { aimsAt } from '../../../../menu/aim.js';
import { hasGuest } from '../../../../overlay/layers.js';
import type { Point } from '../../../../overlay/position.js';
import type { Subnav } from '../registry.js';
import { choose, chosenIn, contentOf, tabWithRow, type Tab } from './choice.js';

/** How long the mouse is on a row before that is chosen, and how long after a move toward the content. */
const [REST, REST_AFTER_AIMING] = [70, 300];
// Directions are taken over a few pixels, because single ones only go along the axes.
const AIM_DISTANCE = 4;

/** Chooses the tab on which the mouse rests, but not one that it crosses on its way to the content. */
export function chooseOnRest(scope: Scope, { host, view: { panel } }: Subnav): void {
  let from: Point | undefined;
  let pointedAt: Tab | undefined;
  let timer: number | undefined;

  const chooseAfter = (delay: number): void => {
    clearTimeout(timer);
    const tab = pointedAt;
    if (!tab || tab.open) return;
    // A popup of the content's would be left hanging from nothing.
    timer = setTimeout(
      () => (hasGuest(host) ? chooseAfter(REST_AFTER_AIMING) : choose(tab)),
      delay,
    );
  };
  const forget = (): void => {
    clearTimeout(timer);
    pointedAt = undefined;
  };
  const aimsAtContent = (start: Point, end: Point): boolean => {
    const chosen = chosenIn(panel);
    if (!chosen) return false;
    const [{ left, right }, { top, bottom }] = [boxOf(contentOf(chosen)), boxOf(panel)];
    return aimsAt(start, end, { left, right, top, bottom });
  };

  let isAiming = false;
  scope.listen(panel, 'pointermove', (event: PointerEvent) => {
    const { pointerType, x, y } = event;
    if (pointerType === 'touch') return;
    const hasMoved = !from || Math.hypot(x - from.x, y - from.y) >= AIM_DISTANCE;
    const [before, wasAiming] = [pointedAt, isAiming];
    // After a key, a mouse that only trembles must not take the choice back.
    if (!hasMoved && !before) return;
    pointedAt = tabWithRow(panel, pathOf(event)[0]);
    if (hasMoved) {
      isAiming = !!from && !!pointedAt && aimsAtContent(from, { x, y });
      from = { x, y };
    }
    if (pointedAt !== before || (hasMoved && (isAiming || wasAiming))) {
      chooseAfter(isAiming ? REST_AFTER_AIMING : REST);
    }
  });
  scope.listen(panel, 'pointerleave', () => {
    forget();
    from = undefined;
  });
  scope.listen(panel, 'keydown', forget);
  scope.onStop(forget);
}

/** A finger cannot rest on a parent link, so its first tap chooses the tab, and its second follows. */
export function chooseOnTap(scope: Scope, { host, view: { panel } }: Subnav): void {
  let tapped: Tab | undefined;
  // From the root, to come before the closing rule and the page's router.
  const root = rootOf(host);
  scope.capture(root, 'pointerdown', (event: PointerEvent) => {
    const link = pathOf(event).find((node) => matches(node, 'a'));
    const tab = event.pointerType === 'mouse' ? undefined : tabWithRow(panel, link);
    // By the time of the click, focus may have chosen it.
    tapped = tab && !tab.open && !tab.disabled ? tab : undefined;
  });
  scope.capture(root, 'click', (event: MouseEvent) => {
    const tab = tapped;
    tapped = undefined;
    if (!tab || !event.detail) return;
    choose(tab);
    if (!tab.open) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });
}
