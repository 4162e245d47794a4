// Keeps a toggle where the visitor saw it, whatever closes above it and whichever box scrolls.
import { boxOf, isShown, pageScrollerOf, windowOf } from '../../../../core/dom.js';
import { whileConnected } from '../../../../core/effect.js';
import { scrollContainersOf } from '../../../../core/scrolling.js';
import { addFeature } from '../registry.js';

/** Set from the visitor's action until its frame. The groups that it closes come second, and give way. */
let isKeeping = false;

/** Scrolls the boxes around a node, from the inside out, until it is at `top` or as near as they allow. */
function scrollBackTo(node: Element, top: number): void {
  for (const scroller of [...scrollContainersOf(node), pageScrollerOf(node)]) {
    const [from, position] = [boxOf(node).top, scroller.scrollTop];
    if (Math.abs(from - top) < 1) return;
    scroller.scrollBy({ top: from - top, behavior: 'instant' });
    // A menu that is pinned, or lies over the page, does not move with it.
    if (Math.abs(boxOf(node).top - from) < 1)
      scroller.scrollTo({ top: position, behavior: 'instant' });
  }
}

addFeature('keep-place', ({ host, view: { toggle }, opening }) => {
  /** Where the toggle was last seen. A drilldown's is out of sight for as long as it is open. */
  let top: number | undefined;

  const keep = ({ target }: Event): void => {
    if (target !== host || isKeeping || opening()?.floats) return;
    const now = boxOf(toggle);
    const isInView = isShown(toggle) && now.top >= 0 && now.bottom <= windowOf(host).innerHeight;
    if (isInView) top = now.top;
    isKeeping = true;
    requestAnimationFrame(() => {
      isKeeping = false;
      if (!isShown(toggle)) return;
      if (top !== undefined) scrollBackTo(toggle, top);
      if (!isInView && toggle.matches(':focus')) toggle.scrollIntoView({ block: 'nearest' });
    });
  };
  whileConnected(host, (scope) => scope.capture(host, 'ui-beforetoggle', keep));
});
