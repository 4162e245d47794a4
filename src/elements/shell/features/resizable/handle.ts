import { element, part, setAttribute, setName } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { watchSizes } from '../../../../core/resize.js';
import { hostOf } from '../../../../core/tree.js';
import { isNested } from '../../landmarks.js';
import type { ShellView } from '../../view.js';

/** The sidebar's width and its bounds, in px. */
export interface Range {
  readonly width: number;
  readonly min: number;
  readonly max: number;
}

export interface Handle {
  readonly node: HTMLElement;
  readonly measure: () => Range;
  /** Tells assistive technology the range as it is now. */
  readonly describe: () => void;
  readonly name: (label: string) => void;
}

export const within = ({ min, max }: Range, width: number): number =>
  Math.round(Math.max(min, Math.min(width, max)));

/** Puts a handle after the sidebar while the scope lasts. Inside, it would scroll with the items. */
export function createHandle(scope: Scope, { rail, sidebar }: ShellView): Handle {
  const node = Object.assign(part('div', 'resizer'), {
    role: 'separator',
    ariaOrientation: 'vertical',
    tabIndex: 0,
  });
  // The bounds may be in any unit, so boxes of those widths measure them.
  const [narrowest, widest] = [element('div', 'bound min'), element('div', 'bound max')];
  // Orca keeps the arrows for reading on a separator, but passes them on in a toolbar.
  const toolbar = Object.assign(element('div', 'boxless', node), { role: 'toolbar' });
  const holder = element('div', 'boxless', toolbar);
  rail.append(holder);
  sidebar.append(narrowest, widest);
  scope.onStop(() => [holder, narrowest, widest].forEach((box) => box.remove()));

  const measure = (): Range => ({
    width: sidebar.offsetWidth,
    min: narrowest.offsetWidth,
    max: widest.offsetWidth,
  });
  const describe = (): void => {
    const { width, min, max } = measure();
    setAttribute(node, 'aria-valuemin', String(min));
    setAttribute(node, 'aria-valuemax', String(max));
    setAttribute(node, 'aria-valuenow', String(width));
    setAttribute(node, 'aria-valuetext', `${width} px`);
    // Orca 43 says no value of a separator that has a name, but does say a description and its changes.
    setAttribute(node, 'aria-description', `${width} px`);
  };
  watchSizes(scope, describe, true)([sidebar, narrowest, widest]);
  const name = (label: string): void => {
    // Accessibility checkers want everything in a landmark, and the sidebar's may be the page's own.
    const needsLandmark = !isNested(hostOf(rail)!);
    setAttribute(holder, 'role', needsLandmark && 'region');
    setName(holder, needsLandmark && label);
    setName(node, label);
  };
  return { node, measure, describe, name };
}
