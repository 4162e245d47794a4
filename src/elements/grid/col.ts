import type { PropertyDeclarations } from '@lit/reactive-element';
import offsetTemplate from '../../generated/elements/grid/col-offset.css.js';
import spanTemplate from '../../generated/elements/grid/col-span.css.js';
import styles from '../../generated/elements/grid/col.css.js';
import { GridElement, HIDDEN } from './element.js';
import { enclosingMember, measuresItself } from './family.js';
import * as grammars from './grammars.js';
import { readSteps, stepStyles, type Query } from './lists.js';
import type { Alignment, Numeric, Responsive, Span, Tracks } from './types.js';

const SHORTHANDS = ['xs', 'sm', 'md', 'lg', 'xl', 'xxl'] as const;

/**
 * A column of a row.
 *
 * @tag ui-col
 * @slot - The content.
 */
export class UiCol extends GridElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    span: {},
    xs: {},
    sm: {},
    md: {},
    lg: {},
    xl: {},
    xxl: {},
    offset: {},
    order: {},
    alignSelf: { attribute: 'align-self' },
  };

  /** Responsive. Its width: tracks (`6`); a share (`1/5`, `half`, `one-third`, `two-thirds`, `one-fourth`, `three-fourths`); `auto` (its content); `fill` (an equal share of what is left); `0` (hidden). Where none applies it follows the row's `cols`; failing that it is full width below its first prefix, and `fill` with no span at all. */
  span?: Responsive<Span> | null;

  /** The span at every width. It wins over `span`'s entry without a prefix. */
  xs?: Span | null;

  /** The span from `sm` upward. It wins over `span`'s `sm:` entry. */
  sm?: Span | null;

  /** The span from `md` upward. It wins over `span`'s `md:` entry. */
  md?: Span | null;

  /** The span from `lg` upward. It wins over `span`'s `lg:` entry. */
  lg?: Span | null;

  /** The span from `xl` upward. It wins over `span`'s `xl:` entry. */
  xl?: Span | null;

  /** The span from `xxl` upward. It wins over `span`'s `xxl:` entry. */
  xxl?: Span | null;

  /** Responsive. Tracks or a share left empty before it; `auto` pushes it to the end. */
  offset?: Responsive<Tracks | 'auto'> | null;

  /** Responsive. Its place among its siblings: a whole number, `first` or `last`. */
  order?: Responsive<Numeric | 'first' | 'last'> | null;

  /** Responsive. How it aligns in its line: `stretch`, `start`, `center`, `end` or `baseline`. */
  alignSelf?: Responsive<Alignment> | null;

  /** @internal */
  protected override outerQuery(): Query {
    return measuresItself(enclosingMember(this)) ? '@container' : '@media';
  }

  /** @internal */
  protected override layoutStyles(query: Query): string {
    const responsive = (
      attribute: string,
      value: unknown,
      grammar: grammars.Grammar,
      rules = (css: string) => `:host{${attribute}:${css}}`,
    ): string => stepStyles(query, readSteps(this, attribute, value, grammar), rules);
    const offset = responsive('offset', this.offset, grammars.offset, (share) =>
      share === 'auto' ? ':host{--_col-offset:auto}' : offsetTemplate.replace('SHARE', share),
    );

    return (
      styles +
      this.#spanStyles(query) +
      // Nested columns must not inherit the offset.
      (offset && `slot{--_col-offset:0}${offset}`) +
      responsive('order', this.order, grammars.order) +
      responsive('align-self', this.alignSelf, grammars.alignment)
    );
  }

  #spanStyles(query: Query): string {
    const steps = [
      ...readSteps(this, 'span', this.span, grammars.span),
      ...SHORTHANDS.flatMap((name) => readSteps(this, name, this[name], grammars.span, name)),
    ];
    const css = stepStyles(query, steps, (share, until) => {
      if (share === '0') return until ? `${query} (width<${until}){${HIDDEN}}` : HIDDEN;
      if (share === 'auto') return ':host{flex:none;width:auto}';
      if (share === 'fill') return ':host{flex:1 0 0;width:100%}';
      return spanTemplate.replace('SHARE', share);
    });
    return css && `:host{flex:none}${css}`;
  }
}
