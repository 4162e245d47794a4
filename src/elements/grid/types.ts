/** One value, or a list with breakpoint prefixes such as `12 md:6 40rem:4`. */
export type Responsive<Value> = Value | `${string}:${string}`;

/** A number, or the text of one. */
export type Numeric = number | `${number}`;

/** A length with a unit, or a function that gives one. */
export type CssLength = `${number}${string}` | `${string}(${string})`;

/** A number of tracks, or a share of the row. */
export type Tracks =
  | Numeric
  | `${number} ${'column' | 'columns'}`
  | `${number}/${number}`
  | 'half'
  | 'one-third'
  | 'two-thirds'
  | 'one-fourth'
  | 'three-fourths';

export type Span = Tracks | 'auto' | 'fill' | CssLength;
export type Gap = 0 | 1 | 2 | 3 | 4 | 5 | `${0 | 1 | 2 | 3 | 4 | 5}` | CssLength;
export type Direction = 'forward' | 'reverse';
export type Alignment = 'stretch' | 'start' | 'center' | 'end' | 'baseline';
export type Justification = 'start' | 'center' | 'end' | 'between' | 'around' | 'evenly';
