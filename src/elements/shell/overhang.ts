import type { ReactiveElement } from '@lit/reactive-element';
import { bodyOf, pageScrollerOf, windowOf } from '../../core/dom.js';
import { effect, type Scope } from '../../core/effect.js';
import { native } from '../../core/native.js';
import { watchSizes } from '../../core/resize.js';
import { onScrollFrame } from '../../core/scrolling.js';
import { ancestors } from '../../core/tree.js';
import { screenBoxOf, zoomOf } from '../../core/zoom.js';
import { SIDES, type ShellView } from './view.js';

/** The share of the viewport that a side gives up at most, as a shell may start below the fold. */
const MOST = 2 / 3;

/** How far a fixed side starts below the place where it will stick, in its own pixels. */
function overhangOf(side: HTMLElement, row: Element): number {
  const zoom = zoomOf(side);
  const below = screenBoxOf(row).top / zoom - parseFloat(getComputedStyle(side).top);
  const most = (pageScrollerOf(side).clientHeight / zoom) * MOST;
  return below > 0.5 ? Math.min(below, most) : 0;
}

/**
 * Shortens a fixed side while a banner or a header pushes it down, so that it ends at the viewport's
 * edge. CSS knows only how tall it is once it has stuck.
 */
export function trimOverhang(host: ReactiveElement, view: ShellView): void {
  const { rail, header } = view;
  const sides = SIDES.map((name) => view[name]);
  const isFixed = (side: HTMLElement): boolean => side.matches('.fixed:not([hidden])');
  const rowOf = (side: HTMLElement): Element =>
    (side === view.sidebar ? rail : side).parentElement!;
  const write = (overhangs: number[]): void =>
    sides.forEach(({ style }, index) =>
      style.setProperty('--_overhang', overhangs[index] ? `${overhangs[index]}px` : ''),
    );
  const read = (): (() => void) => {
    const overhangs = sides.map((side) => (isFixed(side) ? overhangOf(side, rowOf(side)) : 0));
    return () => write(overhangs);
  };
  const trim = (): void => read()();

  const start = (scope: Scope): (() => void) => {
    const watch = watchSizes(scope, trim);
    onScrollFrame(scope, host, read);
    scope.listen(windowOf(host), 'resize', trim);
    scope.onStop(() => write([]));
    return () => {
      // A banner that goes leaves a body with a height of its own as tall as it was.
      const above = [host, ...ancestors(host)].flatMap(
        (box) => native(box, 'previousElementSibling') ?? [],
      );
      watch([bodyOf(host), header, ...above]);
      trim();
    };
  };
  // The page's offsets are known by this stage.
  effect(host, { stage: 'watch', when: () => sides.some(isFixed), start });
}
