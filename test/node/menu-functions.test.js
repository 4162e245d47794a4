import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { matchScore } from '../../dist/lib/elements/navbar/features/current/match-url.js';
import { aimsAt } from '../../dist/lib/menu/aim.js';
import { positionPanel } from '../../dist/lib/overlay/position.js';

const RUNS = { seed: 5, numRuns: 3000 };
const between = (min, max) => fc.integer({ min, max });
const boxes = (min, max) =>
  fc
    .tuple(between(min, max), between(min, max), between(1, 400), between(1, 400))
    .map(([left, top, width, height]) => ({
      left,
      top,
      right: left + width,
      bottom: top + height,
    }));

describe('the placement of a panel', () => {
  const cases = fc
    .record({
      anchor: boxes(-300, 1500),
      panel: fc.record({ width: between(1, 900), height: between(1, 2000) }),
      viewport: fc.record({ width: between(200, 1600), height: between(100, 1200) }),
      how: fc.record({
        side: fc.constantFrom('below', 'above', 'left', 'right'),
        alignFar: fc.boolean(),
        gap: between(0, 8),
        margin: between(0, 8),
        overhang: between(0, 8),
      }),
    })
    .filter(({ panel, viewport, how }) => panel.width <= viewport.width - 2 * how.margin);

  const placedBox = ({ anchor, panel, viewport, how }) => {
    const { left, top, maxHeight } = positionPanel(anchor, panel, {
      area: { left: 0, top: 0, right: viewport.width, bottom: viewport.height },
      placement: how,
    });
    return {
      left,
      top,
      right: left + panel.width,
      bottom: top + Math.min(panel.height, maxHeight),
    };
  };

  it('is always inside the viewport, with some height', () =>
    fc.assert(
      fc.property(cases, (input) => {
        const { left, top, right, bottom } = placedBox(input);
        const {
          viewport,
          how: { margin },
        } = input;
        assert.ok(left >= margin && right <= viewport.width - margin);
        assert.ok(top >= margin && bottom <= viewport.height - margin && bottom > top);
      }),
      RUNS,
    ));

  it('is whole and on the preferred side where that has room, else on the other if that has', () =>
    fc.assert(
      fc.property(cases, (input) => {
        const {
          anchor,
          panel,
          viewport,
          how: { side, gap, margin },
        } = input;
        const vertical = side === 'below' || side === 'above';
        const [near, far, size, limit] = vertical
          ? ['top', 'bottom', panel.height, viewport.height]
          : ['left', 'right', panel.width, viewport.width];
        fc.pre(anchor[near] >= margin && anchor[far] <= limit - margin);
        const starts = [anchor[far] + gap, anchor[near] - gap - size];
        if (side === 'above' || side === 'left') starts.reverse();
        const expected = starts.find((start) => start >= margin && start + size <= limit - margin);
        fc.pre(expected !== undefined);
        const placed = placedBox(input);
        assert.deepEqual([placed[near], placed[far]], [expected, expected + size]);
      }),
      { ...RUNS, numRuns: 500 },
    ));
});

describe('the aim of a pointer', () => {
  const point = fc.record({ x: between(-800, 800), y: between(-800, 800) });
  const share = fc.double({ min: 0, max: 1, noNaN: true });

  it('is at a box while it heads for any point of it, and not on the way back', () =>
    fc.assert(
      fc.property(boxes(0, 100), point, share, share, (box, from, across, down) => {
        fc.pre(from.x < box.left - 50 || from.y < box.top - 50);
        const goal = {
          x: box.left + across * (box.right - box.left),
          y: box.top + down * (box.bottom - box.top),
        };
        const to = { x: from.x + (goal.x - from.x) / 10, y: from.y + (goal.y - from.y) / 10 };
        assert.equal(aimsAt(from, to, box), true);
        assert.equal(aimsAt(to, from, box), false);
      }),
      RUNS,
    ));

  it('is not at a panel while it runs along the bar above it', () => {
    const panel = { left: 100, top: 52, right: 300, bottom: 300 };
    for (const y of [10, 30, 48]) assert.equal(aimsAt({ x: 60, y }, { x: 70, y }, panel), false);
  });
});

describe('the match of a link with the address', () => {
  const path = fc.array(fc.stringMatching(/^[a-zé% ]{1,4}$/), { minLength: 1, maxLength: 4 });
  const url = (segments, rest = '') =>
    new URL(`https://example.com/${segments.map(encodeURIComponent).join('/')}${rest}`);

  it('grows with each segment of a prefix, whatever the query and fragment', () =>
    fc.assert(
      fc.property(
        path,
        path,
        fc.constantFrom('', '/', '?a=1', '#b', '?a=2#c'),
        (start, more, rest) => {
          const page = url([...start, ...more], '?a=1#b');
          assert.ok(matchScore(url(start, rest), page) > 0);
          assert.ok(
            matchScore(url([...start, more[0]], '?x#y'), page) > matchScore(url(start, rest), page),
          );
        },
      ),
      RUNS,
    ));

  it('is none for part of a segment, the root, or another origin', () =>
    fc.assert(
      fc.property(path, (segments) => {
        assert.equal(matchScore(url(segments), url(segments, 'x')), 0);
        assert.equal(matchScore(url([]), url(segments)), 0);
        assert.equal(
          matchScore(new URL(url(segments).href.replace('https', 'http')), url(segments)),
          0,
        );
      }),
      RUNS,
    ));
});
