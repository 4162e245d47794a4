// What a feature gets of the navbar.
import type { ReactiveElement } from '@lit/reactive-element';
import { effect, type Scope } from '../../../core/effect.js';
import { addFeatureTo } from '../../../core/features.js';
import { askingAttribute, type Need } from '../../../core/need.js';
import type { ChildrenBySlot } from '../../../menu/children.js';
import type { OpeningName } from '../../../menu/openings.js';
import type { Menu } from '../../../overlay/open.js';
import type { Arrangement } from '../layout/arrangement.js';
import type { OverflowHandler } from '../layout/layout.js';
import type { Options } from '../options.js';
import type { NavbarView } from '../view/view.js';

/** What features do for the bar, or for each other. Each is missing until one of them sets it. */
export interface Hooks {
  /** Sets the bar up to be measured in an arrangement, and gives that. */
  arrange?: () => Arrangement;
  /** How the subnavs in a column open, if not in place. */
  inColumn?: OpeningName;
  /** Shows the collapsed menu as a drawer or an overlay, while the scope lasts. */
  openModal?: (scope: Scope, menu: Menu) => void;
  /** Scrolls a side menu to its current item, if that is to be revealed and is out of view. */
  showCurrent?: () => void;
  /** The address of the link that was clicked last, and its number among the links with that address. */
  clicked?: [href: string, index: number];
  /** Whether the menu shows the results of a search. Its groups then open in place, and nothing is stored. */
  isSearching?: boolean;
}

/** The bar's own state can only be read. */
export interface Bar<Host extends ReactiveElement = ReactiveElement> {
  readonly host: Host;
  readonly internals: ElementInternals;
  readonly view: NavbarView;
  readonly hooks: Hooks;
  /** The bar's own attributes, as of its last layout. */
  readonly options: () => Options;
  /** The children. Any change in or below them gives a new map. */
  readonly children: () => ChildrenBySlot;
  /** Has the bar lay itself out again. */
  readonly refresh: () => void;
  /** Adds a sheet to the shadow root, after the bar's own, while the scope lasts. */
  readonly addStyles: (scope: Scope, css: string) => void;
  /** Takes charge of the items that do not fit, while the scope lasts. */
  readonly handleOverflow: (scope: Scope, handler: OverflowHandler) => void;
}

export const addFeature = <Host extends ReactiveElement>(
  name: string,
  start: (bar: Bar<Host>) => void,
): void => addFeatureTo('ui-navbar', name, start);

/** Gives a bar a sheet for as long as its attributes ask for it. */
export function styleOnDemand(bar: Bar, need: Need, css: string): void {
  effect(bar.host, {
    stage: 'prepare',
    when: () => !!askingAttribute(bar.host, need),
    start: (scope) => bar.addStyles(scope, css),
  });
}
