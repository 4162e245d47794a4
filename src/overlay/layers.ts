import type { Scope } from '../core/effect.js';
import { matches } from '../core/native.js';
import { shared } from '../core/shared.js';
import { contains } from '../core/tree.js';
import type { Guests } from './guests/watch.js';

/** Something open that Escape can close: a panel, a group opened in place, a collapsed menu. */
export interface Layer {
  /** The element that holds the layer's toggle and content. */
  readonly host: Element;
  readonly panel: HTMLElement;
  /** None for a group in a side menu, which is part of the page rather than over it. */
  readonly guests?: Guests;
  /** Whether it was opened for the user, as a side menu's groups are when a page loads. */
  readonly isPreset?: () => boolean;
  /** Closes it on the user's behalf. */
  readonly close: () => void;
}

/** A layer that is over the page for a while, and closes when the user is done with it. */
export type Transient = Layer & { readonly guests: Guests };

const stack = shared('layers', new Set<Layer>());

/** What is open on the page, oldest first. */
export const openLayers = (): Layer[] => [...stack];

export const isTransient = (layer: Layer): layer is Transient => !!layer.guests;

/** Lists a layer as open while the scope lasts. */
export function stackLayer(scope: Scope, layer: Layer): void {
  stack.add(layer);
  scope.onStop(() => stack.delete(layer));
}

const transientsIn = (box: Element): Transient[] =>
  openLayers()
    .filter(isTransient)
    .filter(({ host }) => contains(box, host));

/** Whether an element holds an open menu, other than a group in place. */
export const holdsOpenMenu = (box: Element): boolean => transientsIn(box).length > 0;

/** Whether a menu in an element has a guest on screen. After a mere hover, a guess may be an advert. */
export const hasGuest = (box: Element): boolean =>
  transientsIn(box).some(({ guests }) =>
    guests
      .shown()
      .some(
        ({ verdict, root }) =>
          verdict === 'guest' || guests.input.hasClicked || matches(root, ':hover'),
      ),
  );
