import type { PropertyDeclarations } from '@lit/reactive-element';
import { attributeOf } from '../../core/values.js';
import fixedTemplate from '../../generated/elements/grid/col-fixed.css.js';
import offsetTemplate from '../../generated/elements/grid/col-offset.css.js';
import spanTemplate from '../../generated/elements/grid/col-span.css.js';
import styles from '../../generated/elements/grid/col.css.js';
import { GridElement } from './element.js';
import { enclosingMember, type Member } from './family.js';
import { wholeLineStyles } from './fitting.js';
import * as grammars from './grammars.js';
import {
  HIDDEN,
  onScreen,
  readSteps,
  SHORTHANDS,
  stepStyles,
  type Query,
  type Grammar,
} from '../../core/lists.js';
import type { Alignment, Numeric, Responsive, Span, Tracks } from './types.js';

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

  /** Responsive. Its width: tracks (`6`); a share (`1/5`, `half`, `one-third`, `two-thirds`, `one-fourth`, `three-fourths`); a length (`240px`), which is fixed but never more than the row's; `auto` (its content); `fill` (an equal share of what is left); `0` (hidden). Where none applies it follows the row's `cols`; failing that it is full width below its first prefix, and `fill` with no span at all. */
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
  protected override ownRow(): Member | undefined {
    return enclosingMember(this);
  }

  /** @internal */
  protected override layoutStyles(query: Query, row?: Member): string {
    const responsive = (
      property: string,
      grammar: Grammar,
      rules = (css: string) => `:host{${attributeOf(property)}:${css}}`,
    ): string => stepStyles(query, readSteps(this, property, grammar), rules);
    const offset = responsive('offset', grammars.offset, (share) =>
      share === 'auto' ? ':host{--_col-offset:auto}' : offsetTemplate.replace('VALUE', share),
    );

    return (
      styles +
      this.#spanStyles(query, row) +
      // Nested columns must not inherit the offset.
      (offset && `slot{--_col-offset:0}${offset}`) +
      responsive('order', grammars.order) +
      responsive('alignSelf', grammars.alignment)
    );
  }

  #spanStyles(query: Query, row?: Member): string {
    const steps = [
      ...readSteps(this, 'span', grammars.span),
      ...SHORTHANDS.flatMap((name) => readSteps(this, name, grammars.span)),
    ];
    return (
      (onScreen(steps) ? ':host{flex:none}' : '') +
      stepStyles(query, steps, (span, only) => {
        if (span === '0') return only(HIDDEN);
        if (span === 'auto') return ':host{flex:none;width:auto}';
        if (span === 'fill') return ':host{flex:1 0 0;width:100%}';
        if (/^[\d.]+\//.test(span)) return spanTemplate.replace('VALUE', span);
        return fixedTemplate.replace('VALUE', span);
      }) +
      (row ? wholeLineStyles(this, { row, spans: steps, query }) : '')
    );
  }
}
