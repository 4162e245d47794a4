import { element } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { screenBoxOf } from '../core/zoom.js';
import type { Edges } from './arrange.js';

/** An unseen box whose size is the page's two insets, so that they can be read and observed. */
export function insetProbe(scope: Scope, root: ShadowRoot): { probe: Element; read: () => Edges } {
  const probe = root.appendChild(element('span'));
  probe.style.cssText =
    'position:fixed;visibility:hidden;width:var(--nv-inset-top,0);height:var(--nv-inset-bottom,0)';
  scope.onStop(() => probe.remove());
  return {
    probe,
    read: () => ({ top: screenBoxOf(probe).width, bottom: screenBoxOf(probe).height }),
  };
}
