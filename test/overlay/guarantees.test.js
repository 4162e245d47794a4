// Whatever a page puts up beside an open menu, and whatever we take it for, the visitor loses nothing.
// The menu has a green patch, the box is red, and the page is blue.
import { box, click, expect, hover, pixels, press, until } from '../helpers/index.js';
import { mustShow, prepareBox, randomBox } from './page-boxes.js';
import { openPlace, PLACES } from './places.js';

const BOXES_FOR_EACH_MENU = 8;
// Another number tries other boxes.
const FIRST_SEED = 1;

const CONTENT = `<div style="width: 200px"><button id="opener">Open</button></div>
  <div><div id="patch" style="width: 200px; height: 120px; background: lime"></div></div>`;
const filler = '<section><p>Text</section>'.repeat(40);
const PAGE = `<style>:root { --nv-duration: 0s }</style>
  <a id="behind-all" href="#wrong" style="position: fixed; z-index: 0; inset: 70px 0 0; background: blue"></a>
  <div>${filler}<div><div id="deep"></div></div>${filler}</div>`;

const middleOf = (node) => {
  const { x, y, width, height } = box(node);
  return { x: x + width / 2, y: y + height / 2 };
};

/** `menu`, `box`, or `page` for where neither is seen. */
function whatIsSeen([red, green, blue]) {
  if (green > 250 && red < 5) return 'menu';
  return red > 100 && green < 5 ? 'box' : `page (${[red, green, blue]})`;
}

async function tryBox(name, spec) {
  const place = await openPlace(name, CONTENT, PAGE);
  const { $, document, window } = place;
  const point = middleOf($('#patch'));
  const seenAt = async (at) => whatIsSeen((await pixels())(at));
  const clicks = [];
  document.addEventListener('click', ({ target }) => clicks.push(target.id));

  if (spec.when === 'before opening') {
    place.close();
    await place.settled();
  }
  const { node, show } = prepareBox(document, spec);
  if (spec.when === 'after a hover') await hover($('#opener'));
  if (spec.when === 'after a click') await click($('#opener'));
  await show(point);
  if (spec.when === 'before opening') await place.openByScript();
  await place.settled();
  // Focus that a script takes to the page closes a panel, as the visitor's would.
  if (spec.evidence === 'focus' && !place.isOpen())
    return expect(mustShow(spec)).not.to.equal(true);

  const expected = { true: ['box'], false: ['menu'], undefined: ['box', 'menu'] }[mustShow(spec)];
  let seen;
  await until(async () => expected.includes((seen = await seenAt(point))), `${expected}`).catch(
    () => {},
  );
  expect(expected, 'what is seen').to.include(seen);
  const beside = { x: point.x + 60, y: point.y };
  if (spec.size !== 'view') expect(await seenAt(beside), 'beside the box').to.equal('menu');
  if (spec.evidence !== 'focus') expect(document.activeElement).not.to.equal(node);

  clicks.length = 0;
  await hover(point);
  await click(point);
  const target = seen === 'box' && spec.takesPointer ? 'box' : 'patch';
  expect([clicks, window.location.hash, place.isOpen()]).to.eql([[target], '', true]);

  await press('Escape');
  if (seen === 'menu' && !spec.evidence)
    expect(place.isOpen(), 'open after Escape').to.equal(false);
  if (place.isOpen()) await press('Escape');
  await place.closed();
}

// An inline menu is part of the page, and stacks as a plain <nav> does.
PLACES.filter((name) => name !== 'inline menu').forEach((name, index) => {
  describe(`the ${name} stays whole, and takes its clicks and Escape, beside`, () => {
    for (let count = 0; count < BOXES_FOR_EACH_MENU; count++) {
      const spec = randomBox(FIRST_SEED + index * BOXES_FOR_EACH_MENU + count);
      it(JSON.stringify(spec), () => tryBox(name, spec));
    }
  });
});

describe('an inline menu takes its Escape, and stays open for a click in it, beside', () => {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + 4; seed++) {
    const spec = { ...randomBox(seed), when: 'after a click', isCovered: false, size: 'popup' };
    it(JSON.stringify(spec), async () => {
      const place = await openPlace('inline menu', CONTENT, '<div id="deep"></div>');
      const { show } = prepareBox(place.document, spec);
      await click(place.$('#opener'));
      await show(middleOf(place.$('#patch')));
      await click(place.$('#opener'));
      expect(place.isOpen()).to.equal(true);
      await press('Escape');
      if (place.isOpen()) await press('Escape');
      await place.closed();
    });
  }
});
