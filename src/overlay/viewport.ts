// The viewport that a panel is positioned in.
import { boxOf, element, pageScrollerOf, windowOf } from '../core/dom.js';
import { screenBoxOf } from '../core/zoom.js';
import type { Box } from './position.js';

export interface Viewport {
  /** An element's box, from the corner that `position: fixed` counts from. */
  readonly boxOf: (node: Element) => DOMRect;
  readonly width: number;
  readonly height: number;
  /** The part of it that no notch or home indicator covers. */
  readonly safeArea: Box;
}

/** Measures the viewport, by way of a panel that is in the top layer. */
export function viewportOf(panel: HTMLElement): Viewport {
  const probe = panel.appendChild(element('span', 'viewport-probe'));
  const style = getComputedStyle(probe);
  const inset = (side: string): number =>
    parseFloat(style.getPropertyValue(`padding-${side}`)) || 0;
  const { clientWidth: width, clientHeight: height } = pageScrollerOf(panel);
  const safeArea = {
    left: inset('left'),
    top: inset('top'),
    right: width - inset('right'),
    bottom: height - inset('bottom'),
  };
  // Under pinch zoom, or with the keyboard up, Safari measures from the visible part (WebKit 207089).
  const { offsetLeft, offsetTop } = windowOf(panel).visualViewport ?? {};
  const corner = offsetLeft || offsetTop ? boxOf(probe) : { x: 0, y: 0 };
  probe.remove();
  return {
    width,
    height,
    safeArea,
    boxOf(node) {
      const box = screenBoxOf(node);
      return new DOMRect(box.x - corner.x, box.y - corner.y, box.width, box.height);
    },
  };
}
