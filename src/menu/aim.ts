import type { Box, Point } from '../overlay/position.js';

// Hands are not precise: a path that just misses a corner still counts.
const TOLERANCE = 8;

/** Whether a pointer that has moved from one point to another would reach a box by going on. */
export function aimsAt(from: Point, to: Point, box: Box): boolean {
  // For each axis, the span of further steps during which the pointer is level with the box.
  const span = (axis: keyof Point, low: number, high: number): [number, number] => {
    const [start, end] = [from[axis], to[axis]];
    const step = end - start;
    if (!step) return end >= low && end <= high ? [0, Infinity] : [Infinity, 0];
    const [a, b] = [(low - TOLERANCE - end) / step, (high + TOLERANCE - end) / step];
    return step > 0 ? [a, b] : [b, a];
  };
  const [enterX, leaveX] = span('x', box.left, box.right);
  const [enterY, leaveY] = span('y', box.top, box.bottom);
  const distance = ({ x, y }: Point): number =>
    Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));
  return distance(to) < distance(from) && Math.max(enterX, enterY, 0) <= Math.min(leaveX, leaveY);
}
