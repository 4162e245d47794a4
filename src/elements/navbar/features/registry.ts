// How a feature joins the navbar, which knows none by name.
import type { ReactiveElement } from '@lit/reactive-element';
import { whileConnected, type Scope } from '../../../core/effect.js';
import { shared } from '../../../core/shared.js';
import { atStage } from '../../../core/stages.js';
import type { ChildrenBySlot } from '../../../menu/children.js';
import type { OpeningName } from '../../../menu/openings.js';
import type { OverflowHandler } from '../layout/layout.js';
import type { NavbarView } from '../view/view.js';

/** What a feature gets of a bar. The bar's own state can only be read. */
export interface Bar<Host extends ReactiveElement = ReactiveElement> {
  readonly host: Host;
  readonly internals: ElementInternals;
  readonly view: NavbarView;
  readonly edge: () => 'top' | 'bottom';
  /** The children. Any change in or below them gives a new map. */
  readonly children: () => ChildrenBySlot;
  /** Has the bar lay itself out again. */
  readonly refresh: () => void;
  /** Adds a sheet to the shadow root, after the bar's own, while the scope lasts. */
  readonly addStyles: (scope: Scope, css: string) => void;
  /** Has the subnavs in a column open in a way of the feature's, while the scope lasts. */
  readonly openInColumn: (scope: Scope, name: OpeningName) => void;
  /** Scrolls a side menu to its current item, if that is to be revealed and is out of view. */
  readonly showCurrent: () => void;
  /** Takes charge of the items that do not fit, while the scope lasts. */
  readonly handleOverflow: (scope: Scope, handler: OverflowHandler) => void;
}

const features = shared('features', new Map<string, (bar: Bar) => void>());
const connectedBars = shared('bars', new Set<Bar>());

/** Gives every bar a feature, those that exist too. Of two with one name, the first stays. */
export function addFeature<Host extends ReactiveElement>(
  name: string,
  start: (bar: Bar<Host>) => void,
): void {
  if (features.has(name)) return;
  features.set(name, start as (bar: Bar) => void);
  for (const bar of connectedBars) bar.refresh();
}

export const hasFeature = (name: string): boolean => features.has(name);

/** Starts each feature on a bar, at its first update after the feature has been added. */
export function useFeatures(bar: Bar): void {
  let started = 0;
  atStage(bar.host, 'start', () => {
    for (const start of [...features.values()].slice(started)) start(bar);
    started = features.size;
  });
  whileConnected(bar.host, (scope) => {
    connectedBars.add(bar);
    scope.onStop(() => connectedBars.delete(bar));
  });
}
