/** A length at each edge. */
export type Edges = Readonly<Record<'top' | 'bottom', number>>;

/** A pinned box, as its position among the others depends on it. */
export interface Pinned {
  readonly edge: keyof Edges;
  readonly height: number;
  /** How much of that is padding under a notch, which no other box may slide into. */
  readonly unsafe?: number;
  /** The distance from its edge that the page has given it. */
  readonly inset?: number;
  /** Whether `hide-on-scroll` has sent it away. */
  readonly away: boolean;
}

export interface StackPosition {
  /** The room taken between it and its edge. */
  readonly offset: number;
  /** How many boxes take that room. */
  readonly depth: number;
  /** How far toward its edge it has slid: out of view, or into the room of one that is. */
  readonly slide: number;
  /** Whether it has been let go, to scroll with the page, for want of room. */
  readonly loose: boolean;
}

/** The positions, and how much of the scroller is covered at each edge. */
export interface Arrangement<Pin> extends Edges {
  readonly positions: Map<Pin, StackPosition>;
}

/** Whether a box, which is nearer the edge, would cover another. */
type Meet<Pin> = (outer: Pin, inner: Pin) => boolean;

function stackAll<Pin extends Pinned>(
  pins: Pin[],
  meet: Meet<Pin>,
  insets: Edges,
): Arrangement<Pin> {
  const positions = new Map<Pin, StackPosition>();
  const reach = (pin: Pin): number => positions.get(pin)!.offset + pin.height;

  const stack = (edge: keyof Edges): number => {
    const inward = pins.filter((pin) => pin.edge === edge);
    if (edge === 'bottom') inward.reverse();
    for (const [index, pin] of inward.entries()) {
      const outer = inward.slice(0, index).filter((other) => meet(other, pin));
      const offset = Math.max(insets[edge], pin.inset ?? 0, ...outer.map(reach));
      const vacated = outer.reduce(
        (sum, { away, height, unsafe = 0 }) => sum + (away ? height - unsafe : 0),
        0,
      );
      const slide = pin.away ? offset + pin.height : Math.min(offset - insets[edge], vacated);
      positions.set(pin, { offset, slide, depth: outer.length, loose: false });
    }
    return Math.max(insets[edge], ...inward.map(reach));
  };
  return { positions, top: stack('top'), bottom: stack('bottom') };
}

/**
 * Stacks the pinned boxes of one scroller, given in document order, inside its `insets`. Each that
 * would bring the two edges together above `most` is let go.
 */
export function arrange<Pin extends Pinned>(
  pins: Pin[],
  meet: Meet<Pin>,
  { insets = { top: 0, bottom: 0 }, most = Infinity }: { insets?: Edges; most?: number } = {},
): Arrangement<Pin> {
  const held: Pin[] = [];
  const loose = new Map<Pin, StackPosition>();
  for (const pin of pins) {
    const { top, bottom, positions } = stackAll([...held, pin], meet, insets);
    if (top + bottom <= most) held.push(pin);
    else loose.set(pin, { ...positions.get(pin)!, slide: 0, loose: true });
  }
  const arranged = stackAll(held, meet, insets);
  return { ...arranged, positions: new Map([...arranged.positions, ...loose]) };
}
