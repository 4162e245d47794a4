import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { judge } from '../../dist/lib/overlay/guests/judge.js';

const FLAGS = [
  'isMarked',
  'hasPopupRole',
  'isNamed',
  'tookFocus',
  'isNew',
  'followsInput',
  'isOpaque',
  'isFrame',
  'isBehindControl',
  'isBackdrop',
];

const facts = (zIndex, flags) => ({
  zIndex,
  ...Object.fromEntries(FLAGS.map((flag) => [flag, flags.split(' ').includes(flag)])),
});

/** What the box is, its z-index, what is true of it, and the verdict. */
const TABLE = [
  ['a marked box that was there at opening', 1, 'isMarked', 'guest'],
  ['a marked frame', 0, 'isMarked isNew isFrame', 'guest'],
  ['a list with a role and no paint', 0, 'isNew hasPopupRole', 'guest'],
  ['a box that a control names', 0, 'isNew isNamed', 'guest'],
  ['a search overlay that takes focus', 0, 'isNew tookFocus isBehindControl', 'guest'],
  ['a payment frame that takes focus', 9999, 'isNew tookFocus isFrame', 'guest'],
  ['a banner that a control sends focus to', 0, 'hasPopupRole tookFocus', 'guest'],
  ['a chat panel that a control sends focus to', 100, 'tookFocus', 'guest'],
  ["a dialog's backdrop", 1050, 'isNew isBackdrop isBehindControl', 'guest'],

  ['a calendar with no ARIA', 99999, 'isNew followsInput isOpaque', 'guess'],
  ['a list at the lowest popup level', 10, 'isNew followsInput isOpaque', 'guess'],

  ['an advert just under that level', 9, 'isNew followsInput isOpaque', 'page'],
  ['an advert before any input', 1000, 'isNew isOpaque', 'page'],
  ['a chat bubble that was there', 9999, 'followsInput isOpaque', 'page'],
  ['a banner that was there', 9999, 'hasPopupRole followsInput isOpaque', 'page'],
  ['a sidebar that was there, and is named', 100, 'isNamed followsInput isOpaque', 'page'],
  ['a main pane that a router focuses', 0, 'tookFocus followsInput isOpaque', 'page'],
  ['a chat frame that was there, and gets a click', 9999, 'tookFocus isFrame', 'page'],
  ['a canvas of confetti', 100, 'isNew followsInput', 'page'],
  ['an opaque frame', 9999, 'isNew followsInput isOpaque isFrame', 'page'],
  ['a slide behind the control', 20, 'isNew followsInput isOpaque isBehindControl', 'page'],
  ['a slide that fades while a dialog shows', 0, 'isNew followsInput isBackdrop', 'page'],
  ['a background with every claim', -1, 'isMarked isNew hasPopupRole isNamed tookFocus', 'page'],
];

for (const [box, zIndex, flags, verdict] of TABLE) {
  it(`judges ${box}: ${verdict}`, () => assert.equal(judge(facts(zIndex, flags)), verdict));
}

it('never judges a box lower for more evidence', () => {
  const rank = (box) => ['page', 'guess', 'guest'].indexOf(judge(box));
  const anyBox = fc.record({
    zIndex: fc.constantFrom(-1, 0, 9, 10, 9999),
    ...Object.fromEntries(FLAGS.map((flag) => [flag, fc.boolean()])),
  });
  const evidence = fc.constantFrom('isMarked', 'hasPopupRole', 'isNamed', 'tookFocus');
  const property = fc.property(
    anyBox,
    evidence,
    (box, flag) => rank({ ...box, [flag]: true }) >= rank(box),
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
