/** A pinned box, as its place among the others depends on it. */
export interface Pinned {
  readonly edge: 'top' | 'bottom';
  readonly height: number;
  /** Whether `hide-on-scroll` has sent it away. */
  readonly away: boolean;
}

export interface Place {
  /** The room taken between it and its edge. */
  readonly offset: number;
  /** How many boxes take that room. */
  readonly depth: number;
  /** How far toward its edge it has slid: out of view, or into the room of one that is. */
  readonly slide: number;
}

export interface Arrangement<Pin> {
  readonly places: Map<Pin, Place>;
  /** How much of the scroller they cover at each edge. */
  readonly top: number;
  readonly bottom: number;
}

/**
 * Stacks the pinned boxes of one scroller, given in document order. `meet` tells whether one, which
 * is nearer the edge, would cover another.
 */
export function arrange<Pin extends Pinned>(
  pins: Pin[],
  meet: (outer: Pin, inner: Pin) => boolean,
): Arrangement<Pin> {
  const places = new Map<Pin, Place>();
  const reach = (pin: Pin): number => places.get(pin)!.offset + pin.height;

  const stack = (edge: Pinned['edge']): number => {
    const inward = pins.filter((pin) => pin.edge === edge);
    if (edge === 'bottom') inward.reverse();
    for (const [index, pin] of inward.entries()) {
      const outer = inward.slice(0, index).filter((other) => meet(other, pin));
      const offset = Math.max(0, ...outer.map(reach));
      const vacated = outer.reduce((sum, { away, height }) => sum + (away ? height : 0), 0);
      const slide = pin.away ? offset + pin.height : Math.min(offset, vacated);
      places.set(pin, { offset, slide, depth: outer.length });
    }
    return Math.max(0, ...inward.map(reach));
  };
  return { places, top: stack('top'), bottom: stack('bottom') };
}
