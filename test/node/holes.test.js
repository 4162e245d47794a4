import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { subtract } from '../../dist/lib/overlay/holes.js';

const edge = fc.integer({ min: 0, max: 12 });
const box = fc.tuple(edge, edge, edge, edge).map(([a, b, c, d]) => ({
  left: Math.min(a, b),
  right: Math.max(a, b),
  top: Math.min(c, d),
  bottom: Math.max(c, d),
}));

const holds = ({ left, top, right, bottom }, x, y) =>
  x > left && x < right && y > top && y < bottom;

it('covers each point of an area once, and no point of a hole', () => {
  const property = fc.property(box, fc.array(box, { maxLength: 4 }), (area, holes) => {
    const pieces = subtract(area, holes);
    for (let x = 0.5; x < 12; x++) {
      for (let y = 0.5; y < 12; y++) {
        const isLeft = holds(area, x, y) && !holes.some((hole) => holds(hole, x, y));
        assert.equal(pieces.filter((piece) => holds(piece, x, y)).length, Number(isLeft));
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
