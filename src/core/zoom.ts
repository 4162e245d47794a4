// Under CSS `zoom`, lengths on screen and in styles differ. Older engines also measure in the latter.
import { boxOf, windowOf } from './dom.js';
import { ancestors } from './tree.js';

const standardZoomOf = (node: Element): number | undefined =>
  (node as { currentCSSZoom?: number }).currentCSSZoom;

/** How many pixels on screen a CSS pixel of an element takes. */
export const zoomOf = (node: Element): number =>
  standardZoomOf(node) ??
  [node, ...ancestors(node)].reduce(
    (zoom, box) => zoom * (Number(getComputedStyle(box).getPropertyValue('zoom')) || 1),
    1,
  );

/** An element's box in the pixels that the viewport is measured in. */
export function screenBoxOf(node: Element): DOMRect {
  const scale = standardZoomOf(node) ? 1 : zoomOf(node);
  const { x, y, width, height } = boxOf(node);
  const view = windowOf(node);
  // WebKit scales a box's place on the page, and only then takes the page's scrolling off.
  const drift = 'chrome' in view ? 0 : scale - 1;
  const [left, top] = [x * scale + view.scrollX * drift, y * scale + view.scrollY * drift];
  return new DOMRect(left, top, width * scale, height * scale);
}
