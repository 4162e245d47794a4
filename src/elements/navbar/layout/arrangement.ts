// How wide a bar's parts make it. The feature `arrangements` has those beside the plain row.

/** The natural widths of an expanded bar's parts. */
export interface Widths {
  readonly padding: number;
  readonly brand: number;
  readonly items: number;
  /** The `search`, the `end` and the `actions`. */
  readonly side: number;
}

export interface Arrangement {
  /** How wide the bar must be. */
  readonly needs: (widths: Widths) => number;
  /** The room for the items in a bar of some width. */
  readonly room: (widths: Widths, width: number) => number;
  /** Puts the parts in order, once the bar knows whether it is collapsed. */
  readonly apply?: (collapsed: boolean) => void;
}

export const inOneLine: Arrangement = {
  needs: ({ padding, brand, items, side }) => padding + brand + items + side,
  room: ({ padding, brand, side }, width) => width - padding - brand - side,
};
