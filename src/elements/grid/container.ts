import { containerWidths } from '../../core/breakpoints.js';
import { flag, type Declaration } from '../../core/element.js';
import { settings } from '../../core/settings.js';
import styles from '../../generated/elements/grid/container.css.js';
import { GridElement } from './element.js';
import * as grammars from './grammars.js';
import { readSingle } from '../../core/lists.js';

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
  static override properties: Record<string, Declaration> = {
    fluid: { type: Boolean, converter: flag, instead: 'size' },
    size: {},
    max: {},
    justify: {},
  };

  /** Always full width. */
  fluid = false;

  /** A breakpoint's name: full width below that breakpoint. */
  size?: string | null;

  /** A breakpoint's name or any CSS length: full width, but never wider than that. */
  max?: string | number | null;

  /** Where it sits in its parent: `center` (the default), `start` or `end`. */
  justify?: 'center' | 'start' | 'end' | null;

  /** @internal */
  protected override layoutStyles(): string {
    const justify = readSingle(this, 'justify', grammars.side);
    const margin = (side: string): string => (side === justify ? '0' : 'auto');
    return (
      `${styles}:host{--_container-gutter:${settings.gutter};--_container-start:${margin('start')};--_container-end:${margin('end')}}` +
      this.#widthStyles()
    );
  }

  #widthStyles(): string {
    const max = readSingle(this, 'max', grammars.max);
    if (max) return `:host{max-width:${max}}`;
    const size = this.fluid ? 'fluid' : readSingle(this, 'size', grammars.size);
    return size === 'fluid' ? '' : containerWidths(':host', 'max-width', size);
  }
}
