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
const inset = fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 80 }));
const insets = fc.record({ top: inset, bottom: inset });
const RUNS = { seed: 11, numRuns: 1000 };

it('pinned boxes that meet never overlap, leave no gap but the insets, and are all counted', () =>
  fc.assert(
    fc.property(pins, insets, (all, kept) => {
      const arranged = arrange(all, meet, { insets: kept });
      for (const edge of ['top', 'bottom']) {
        const inward = all.filter((pin) => pin.edge === edge);
        if (edge === 'bottom') inward.reverse();
        const reach = (pin) => arranged.positions.get(pin).offset + pin.height;
        for (const [index, pin] of inward.entries()) {
          const { offset, slide } = arranged.positions.get(pin);
          const reaches = inward.slice(0, index).flatMap((it) => (meet(it, pin) ? reach(it) : []));
          assert.ok(reaches.every((end) => end <= offset));
          assert.ok([kept[edge], ...reaches].includes(offset));
          assert.ok(pin.away || offset - slide >= kept[edge], 'clear of the toolbar');
          assert.equal(slide >= reach(pin), pin.away, 'out of view');
        }
        assert.equal(arranged[edge], Math.max(kept[edge], ...inward.map(reach)));
      }
    }),
    RUNS,
  ));

it('boxes are let go only for want of room, and the rest stack as if those were not there', () =>
  fc.assert(
    fc.property(pins, insets, fc.integer({ min: 0, max: 400 }), (all, kept, most) => {
      const covered = ({ top, bottom }) => top + bottom;
      const arranged = arrange(all, meet, { insets: kept, most });
      const held = all.filter((pin) => !arranged.positions.get(pin).loose);
      assert.ok(!held.length || covered(arranged) <= most);

      const alone = arrange(held, meet, { insets: kept });
      assert.deepEqual([arranged.top, arranged.bottom], [alone.top, alone.bottom]);
      for (const pin of all) {
        if (held.includes(pin))
          assert.deepEqual(arranged.positions.get(pin), alone.positions.get(pin));
        else {
          const withIt = all.filter((other) => other === pin || held.includes(other));
          assert.ok(
            covered(arrange(withIt, meet, { insets: kept })) > most,
            'it would not have fitted',
          );
          assert.equal(arranged.positions.get(pin).slide, 0);
        }
      }
    }),
    RUNS,
  ));
