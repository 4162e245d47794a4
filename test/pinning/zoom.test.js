import { click, expect, part, settled, until } from '../helpers/index.js';
import {
  $,
  link,
  links,
  mountPage,
  panelOf,
  scrollPage,
  toggleOf,
} from '../elements/navbar/fixtures.js';
import { bar, TALL } from './fixtures.js';

function isAt(node, x, y) {
  let hit = document.elementFromPoint(x, y);
  for (let inner; (inner = hit?.shadowRoot?.elementFromPoint(x, y)) && inner !== hit;) hit = inner;
  while (hit && hit !== node) hit = hit.assignedSlot ?? hit.parentNode ?? hit.host;
  return !!hit;
}

/** Where the pointer meets an element. Engines disagree on the units of a zoomed element's box. */
function seen(node) {
  for (let y = 4; y < innerHeight; y += 16) {
    for (let x = 4; x < innerWidth; x += 32) {
      if (!isAt(node, x, y)) continue;
      const reach = (across, down) => {
        let steps = 0;
        while (isAt(node, x + across * (steps + 1), y + down * (steps + 1))) steps++;
        return steps;
      };
      // From the middle, as corners are round.
      x += Math.round((reach(1, 0) - reach(-1, 0)) / 2);
      y += Math.round((reach(0, 1) - reach(0, -1)) / 2);
      const [left, right] = [x - reach(-1, 0), x + reach(1, 0) + 1];
      return { x, y, left, right, top: y - reach(0, -1), bottom: y + reach(0, 1) + 1 };
    }
  }
  throw new Error(`<${node.localName}> cannot be seen`);
}

async function open(menu) {
  await click(seen(toggleOf(menu)));
  await until(() => $(menu).open);
  await settled();
}

const seenBar = (id) => seen(part($(id), 'bar'));

for (const [zoomed, zoom] of [
  ['body', 1.25],
  ['html', 0.8],
]) {
  describe(`under zoom: ${zoom} on the ${zoomed}`, () => {
    const mountZoomed = (markup) =>
      mountPage(`<style>${zoomed} { zoom: ${zoom} }</style>${markup}`);

    it('a panel hangs from its toggle, and ends inside the window', async () => {
      const group = `<ui-subnav id="group" label="Group">${links(40, '')}</ui-subnav>`;
      await mountZoomed(
        bar('a', 'position="sticky" trigger="click" justify="center"', group) + TALL,
      );
      await scrollPage(500);
      await open('group');
      const [toggle, panel] = [seen(toggleOf('group')), seen(panelOf('group'))];
      expect(panel.left).to.be.closeTo(toggle.left, 2);
      expect(panel.top - toggle.bottom).to.be.within(0, 8);
      expect(innerHeight - panel.bottom).to.be.within(4, 12);
    });

    it('a bar is as much taller as the zoom says', async () => {
      await mountZoomed(bar('a', 'variant="underline" size="lg"'));
      const { top, bottom } = seenBar('a');
      expect(bottom - top).to.be.closeTo(74 * zoom, 1.5);
    });

    it('the collapsed menu is as wide as its bar', async () => {
      await mountZoomed(bar('a', 'position="sticky" breakpoint="always"') + TALL);
      const closed = seenBar('a');
      await open('a');
      const menu = seen(part($('a'), 'menu'));
      expect(menu.top).to.be.closeTo(closed.bottom, 2);
      expect(menu.right).to.be.closeTo(closed.right, 2);
    });

    it('bars stack inside the inset, are stuck, and keep an anchor clear', async () => {
      await mountZoomed(`<style>:root { --nv-inset-top: 20px; padding-top: 30px }</style>
        ${bar('a', 'position="fixed"', link('Far'))}${bar('b', 'position="sticky"')}
        ${TALL}<div id="to-far" style="height: 99px"></div>${TALL}${bar('z', 'position="sticky" edge="bottom"')}`);
      await click(seen($('far')));
      await until(() => $('b').matches(':state(stuck)') && $('z').matches(':state(stuck)'));
      const [a, b] = [seenBar('a'), seenBar('b')];
      // The toolbar is a part of the body, and so is zoomed with it.
      expect(a.top).to.be.closeTo(20 * zoom, 1.5);
      expect(b.top).to.be.closeTo(a.bottom, 1.5);
      expect(seen($('to-far')).top).to.be.closeTo(b.bottom, 2);
    });

    it('a pinned side menu starts under the bar, and ends with the window', async () => {
      await mountZoomed(`${bar('a', 'position="sticky"')}<div style="display: flex">
        ${bar('side', 'vertical position="sticky"', links(40))}${TALL}</div>`);
      await scrollPage(500);
      const side = seenBar('side');
      expect(side.top).to.be.closeTo(seenBar('a').bottom, 1.5);
      part($('side'), 'bar').scrollTop = 9999;
      await settled();
      expect(innerHeight - seen($('item-40')).bottom).to.be.within(0, 20);
    });
  });
}
