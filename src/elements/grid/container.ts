import type { PropertyDeclarations } from '@lit/reactive-element';
import { containerWidths, readBreakpoint } from '../../core/breakpoints.js';
import { flag } from '../../core/element.js';
import { settings } from '../../core/settings.js';
import { normalize, readKeyword } from '../../core/values.js';
import { warnValue } from '../../core/warn.js';
import styles from '../../generated/elements/grid/container.css.js';
import { GridElement } from './element.js';

/**
 * Centres its content at the current breakpoint's width, padded by half a gutter.
 *
 * @tag ui-container
 * @slot - The content.
 * @cssprop --nv-gutter - The space between columns, half of which pads the container.
 * @cssprop --nv-container-padding - The padding on each side, in place of half a gutter.
 */
export class UiContainer extends GridElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    fluid: { type: Boolean, converter: flag },
    size: {},
    max: {},
    justify: {},
  };

  /** Always full width. */
  fluid = false;

  /** A breakpoint's name: full width below that breakpoint. */
  size?: string | null;

  /** A breakpoint's name or a length: full width, but never wider than that. */
  max?: string | number | null;

  /** Where it sits in its parent: `center` (the default), `start` or `end`. */
  justify?: 'center' | 'start' | 'end' | null;

  /** @internal */
  protected override layoutStyles(): string {
    const justify = readKeyword(this, 'justify', this.justify, ['center', 'start', 'end']);
    const [start, end] = ['start', 'end'].map((side) => (side === justify ? '0' : 'auto'));
    return (
      `${styles}:host{--_container-gutter:${settings.gutter};--_container-start:${start!};--_container-end:${end!}}` +
      this.#widthStyles()
    );
  }

  #widthStyles(): string {
    const max = normalize(this.max) && readBreakpoint(this, 'max', this.max, []);
    if (max && parseFloat(max)) return `:host{max-width:${max}}`;
    if (max) warnValue(this, 'max', this.max, 'a name or length above 0');

    const size = normalize(this.size);
    if (this.fluid || size === 'fluid') return '';
    return containerWidths(
      ':host',
      'max-width',
      size && readBreakpoint(this, 'size', this.size, [], false),
    );
  }
}
