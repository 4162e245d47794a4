import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { countToFold } from '../../dist/lib/elements/breadcrumb/fold.js';
import { arrangementOf } from '../../dist/lib/elements/navbar/features/arrangements/arrange.js';
import { runsThatStay } from '../../dist/lib/elements/navbar/layout/runs.js';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 14, numRuns: 1000 });
const width = fc.integer({ min: 1, max: 200 });
const room = fc.nat(900);
const sum = (numbers) => numbers.reduce((all, number) => all + number, 0);

it('the items that stay fit, and none stays while one to keep has left', () => {
  holds(fc.array(fc.record({ width, keep: fc.boolean() })), room, (runs, space) => {
    const staying = [...runsThatStay(runs, space)];
    const next = [true, false].flatMap((keep) => runs.filter((run) => run.keep === keep))[
      staying.length
    ];
    const taken = sum(staying.map((run) => run.width));
    assert.ok(taken <= space);
    assert.ok(!next || taken + next.width > space);
    assert.ok(!next?.keep || staying.every(({ keep }) => keep));
  });
});

it('a layout has room for its items just when the bar is as wide as it needs', () => {
  const widths = fc.record({ padding: width, brand: width, items: width, side: width });
  holds(fc.constantFrom('row', 'centered', 'two-rows'), widths, room, (layout, parts, space) => {
    const { needs, room: roomIn } = arrangementOf({ layout });
    assert.equal(roomIn(parts, space) >= parts.items, needs(parts) <= space);
  });
});

it('a breadcrumb folds as few steps as fit, and never its first or last', () => {
  holds(fc.array(width), room, (widths, space) => {
    const widthWith = (count) => sum(widths.toSpliced(1, count)) + (count ? 30 : 0);
    const most = Math.max(0, widths.length - 2);
    const count = countToFold(widths, 30, space);
    const fewest = [...Array(most + 1).keys()].find((each) => widthWith(each) <= space);
    assert.equal(count, fewest ?? (widthWith(most) < widthWith(0) ? most : 0));
  });
});
