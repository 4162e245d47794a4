import { isShown } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { shared } from '../core/shared.js';
import { contains, focusedElement } from '../core/tree.js';

/** Something open that Escape can close: a panel, a group opened in place, a collapsed menu. */
export interface Layer {
  /** The element that holds the layer's toggle and content. */
  readonly host: Element;
  readonly panel: HTMLElement;
  /** False for a group in a side menu, which is part of the page rather than over it. */
  readonly transient: boolean;
  /** Closes it on the user's behalf. */
  readonly close: () => void;
}

/** What is open on the page, oldest first. */
const openLayers = shared('layers', new Set<Layer>());

/** Whether an element holds an open menu, other than a group in place. */
export const holdsOpenMenu = (box: Element): boolean =>
  [...openLayers].some((layer) => layer.transient && contains(box, layer.host));

/** The innermost layer around the focus, or failing that of the newest transient one. */
function layerForEscape(near: Element): Layer | undefined {
  const focused = focusedElement(near);
  const modal = [...near.ownerDocument.querySelectorAll('dialog:modal')].pop();
  const layers = [...openLayers].filter(
    ({ host, panel }) =>
      host.ownerDocument === near.ownerDocument &&
      isShown(panel) &&
      // Escape belongs to a dialog of the page that has opened over the layer.
      (!modal || contains(modal, host) || !contains(modal, focused)),
  );
  const holdsFocus = ({ host }: Layer): boolean => contains(host, focused);
  const innermost = (layer?: Layer): Layer | undefined => {
    const inner = layers.filter((other) => other !== layer && contains(layer!.host, other.host));
    return inner.length ? innermost(inner.find(holdsFocus) ?? inner.pop()) : layer;
  };
  const start = layers.find(holdsFocus) ?? layers.findLast((layer) => layer.transient);
  return start && innermost(start);
}

/** Lists a layer as open while the scope lasts, and closes it when an Escape is meant for it. */
export function stackLayer(scope: Scope, layer: Layer): void {
  openLayers.add(layer);
  scope.onStop(() => openLayers.delete(layer));
  scope.listen(layer.host.ownerDocument, 'keydown', (event: KeyboardEvent) => {
    const isFreeEscape = event.key === 'Escape' && !event.defaultPrevented && !event.isComposing;
    if (isFreeEscape && layerForEscape(layer.host) === layer) {
      event.preventDefault();
      layer.close();
    }
  });
}
