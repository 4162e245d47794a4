import { windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { watchSizes } from '../core/resize.js';
import { onScrollFrame } from '../core/scrolling.js';
import { pathOf } from '../core/tree.js';
import { zoomOf } from '../core/zoom.js';
import type { Display } from './closing.js';
import { pathWithout } from './holes.js';
import { hasGuest, type Layer } from './layers.js';
import { viewportOf } from './viewport.js';

interface DimPageOptions {
  readonly layer: Layer;
  readonly bar: Element;
}

/** Shows `--nv-subnav-backdrop`, if it is set, behind a floating panel and around its bar. */
export function dimPage(scope: Scope, display: Display, { layer, bar }: DimPageOptions): void {
  const { panel } = layer;
  if (
    /^(none|transparent)?$/.test(getComputedStyle(panel).getPropertyValue('--nv-subnav-backdrop'))
  ) {
    return;
  }
  const cutOutBar = (): (() => void) => {
    const { left, top, right, bottom } = viewportOf(panel).boxOf(bar);
    const zoom = zoomOf(panel);
    const corner = parseFloat(getComputedStyle(bar).borderTopLeftRadius) || 0;
    const radius = Math.min(corner, (bottom - top) / zoom / 2);
    const hole = {
      left: left / zoom,
      top: top / zoom,
      right: right / zoom,
      bottom: bottom / zoom,
      radii: [radius, radius] as const,
    };
    return () => panel.style.setProperty('--_around-bar', pathWithout([hole]));
  };
  cutOutBar()();
  watchSizes(scope, onScrollFrame(scope, bar, cutOutBar))([bar]);
  panel.classList.add('dims');
  display.onStop(() => panel.classList.remove('dims'));

  // A popover's backdrop lets the pointer through, to a page that looks out of reach.
  const onBackdrop = (event: MouseEvent): void => {
    const isInside = pathOf(event).some((node) => node === bar || node === layer.host);
    if (isInside || !event.detail || hasGuest(layer.host)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'click') layer.close();
  };
  for (const type of ['mousedown', 'click']) scope.capture(windowOf(panel), type, onBackdrop);
}
