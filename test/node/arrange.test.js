import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { arrange } from '../../dist/lib/pinning/arrange.js';

const pins = fc.array(
  fc.record({
    edge: fc.constantFrom('top', 'bottom'),
    height: fc.integer({ min: 1, max: 120 }),
    away: fc.boolean(),
    section: fc.integer({ min: 0, max: 2 }),
  }),
  { maxLength: 7 },
);
// Section 0 is the whole page.
const meet = (outer, inner) => !outer.section || outer.section === inner.section;

it('pinned boxes that meet never overlap, leave no gap, and are all counted', () =>
  fc.assert(
    fc.property(pins, (all) => {
      const arranged = arrange(all, meet);
      for (const edge of ['top', 'bottom']) {
        const inward = all.filter((pin) => pin.edge === edge);
        if (edge === 'bottom') inward.reverse();
        const reach = (pin) => arranged.places.get(pin).offset + pin.height;
        for (const [index, pin] of inward.entries()) {
          const { offset, slide } = arranged.places.get(pin);
          const reaches = inward.slice(0, index).flatMap((it) => (meet(it, pin) ? reach(it) : []));
          assert.ok(reaches.every((end) => end <= offset));
          assert.ok([0, ...reaches].includes(offset));
          assert.equal(slide >= reach(pin), pin.away, 'out of view');
        }
        assert.equal(arranged[edge], Math.max(0, ...inward.map(reach)));
      }
    }),
    { seed: 11, numRuns: 1000 },
  ));
