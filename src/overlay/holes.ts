import type { Box, Point } from './position.js';

export interface Hole extends Box {
  /** Of its corners, across and down. */
  readonly radii: readonly [number, number];
}

/** What two boxes share. If that is nothing, it ends before it starts. */
export const intersect = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export const isWithin = (box: Box, { x, y }: Point): boolean =>
  x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;

/** Boxes that do not overlap, and together cover all of `area` but the holes. */
export function subtract(area: Box, holes: Box[]): Box[] {
  const without = (box: Box, hole: Box): Box[] => {
    const [top, bottom] = [Math.max(box.top, hole.top), Math.min(box.bottom, hole.bottom)];
    return [
      { ...box, bottom: Math.min(box.bottom, hole.top) },
      { ...box, top: Math.max(box.top, hole.bottom) },
      { top, bottom, left: box.left, right: Math.min(box.right, hole.left) },
      { top, bottom, left: Math.max(box.left, hole.right), right: box.right },
    ].filter((piece) => piece.left < piece.right && piece.top < piece.bottom);
  };
  return holes.reduce((pieces, hole) => pieces.flatMap((box) => without(box, hole)), [area]);
}

/** The slivers between a hole's round corners and its box, where no other hole takes them. */
function corners(hole: Hole, all: Hole[]): string[] {
  const radiusX = Math.min(hole.radii[0], (hole.right - hole.left) / 2);
  const radiusY = Math.min(hole.radii[1], (hole.bottom - hole.top) / 2);
  const isTaken = (corner: Point): boolean => all.some((it) => it !== hole && isWithin(it, corner));
  return [hole.left, hole.right].flatMap((x, column) =>
    [hole.top, hole.bottom].flatMap((y, row) => {
      const [across, down] = [column ? -radiusX : radiusX, row ? -radiusY : radiusY];
      const curve = `a${radiusX} ${radiusY} 0 0 ${Number(column !== row)} ${-across} ${down}`;
      return radiusX && !isTaken({ x, y }) ? `M${x} ${y}h${across}${curve}Z` : [];
    }),
  );
}

const FAR = 1e4;

/** A `clip-path` for all but some holes. They may overlap, which no fill rule allows for. */
export function pathWithout(holes: Hole[]): string {
  const pieces = subtract({ left: -FAR, top: -FAR, right: FAR, bottom: FAR }, holes).map(
    ({ left, top, right, bottom }) => `M${left} ${top}H${right}V${bottom}H${left}Z`,
  );
  return `path("${[...pieces, ...holes.flatMap((hole) => corners(hole, holes))].join('')}")`;
}
