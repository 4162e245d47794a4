import type { Box } from './place.js';

export interface Hole extends Box {
  readonly radius: number;
}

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
  const radius = Math.min(hole.radius, (hole.right - hole.left) / 2, (hole.bottom - hole.top) / 2);
  const isTaken = (x: number, y: number): boolean =>
    all.some((it) => it !== hole && x >= it.left && x <= it.right && y >= it.top && y <= it.bottom);
  return [hole.left, hole.right].flatMap((x, column) =>
    [hole.top, hole.bottom].flatMap((y, row) => {
      const [across, down] = [column ? -radius : radius, row ? -radius : radius];
      const curve = `a${radius} ${radius} 0 0 ${Number(column !== row)} ${-across} ${down}`;
      return radius && !isTaken(x, y) ? `M${x} ${y}h${across}${curve}Z` : [];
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
