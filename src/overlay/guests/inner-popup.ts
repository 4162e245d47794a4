import { boxOf } from '../../core/dom.js';
import { paintOf } from './paint.js';
import { boxesAt } from './search.js';

/** Whether a panel that has no need to scroll would cut off a popup inside it. */
export function cutsPopup(panel: HTMLElement): boolean {
  const own = boxOf(panel);
  const sticksOut = ({ left, top, right, bottom }: DOMRect): boolean =>
    left < own.left || top < own.top || right > own.right || bottom > own.bottom;
  const isCutShort = panel.offsetHeight > parseFloat(getComputedStyle(panel).maxHeight) - 1;
  return (
    !isCutShort &&
    boxesAt(panel, panel).some(({ node }) => sticksOut(boxOf(node)) && paintOf(node, panel).outline)
  );
}
