// A phone with a notch, by Chromium's emulation. Each inset differs, so that no side stands in for another.
import { $, link, links, mountPage, openByClick, scrollPage } from '../elements/navbar/fixtures.js';
import {
  box,
  click,
  devtools,
  expect,
  onCleanup,
  part,
  press,
  settled,
  withDevtools,
} from '../helpers/index.js';
import { bar, barBox, TALL } from './fixtures.js';

const INSETS = { top: 30, right: 50, bottom: 20, left: 40 };

async function setInsets(insets) {
  await devtools('Emulation.setSafeAreaInsetsOverride', { insets });
  await settled();
}

/** How far an element is from each edge of the screen. */
function roomAround(element) {
  const { top, right, bottom, left } = box(element);
  return {
    top,
    left,
    right: document.documentElement.clientWidth - right,
    bottom: innerHeight - bottom,
  };
}

/** Expects the insets to move an element away from some edges by just their size. */
async function expectClearOnce(element, ...edges) {
  await setInsets({});
  const before = roomAround(element);
  await setInsets(INSETS);
  const after = roomAround(element);
  for (const edge of edges)
    expect(after[edge] - before[edge], edge).to.be.closeTo(INSETS[edge], 0.5);
}

withDevtools.describe('safe areas', () => {
  beforeEach(() =>
    onCleanup(() => devtools('Emulation.setSafeAreaInsetsOverride', { insets: {} })),
  );

  it('hold a floating panel, however wide and tall', async () => {
    await setInsets(INSETS);
    await mountPage(
      `<ui-navbar trigger="click"><ui-subnav id="all" label="All" mega style="--nv-subnav-larger-width: 2000px">${links(60)}</ui-subnav></ui-navbar>`,
    );
    await openByClick('all');
    const { left, right, bottom } = roomAround(part($('all'), 'panel'));
    expect([left, right, bottom].map(Math.round)).to.eql([48, 58, 28]);
  });

  for (const [menu, dir, side] of [
    ['drawer', 'ltr', 'left'],
    ['drawer', 'rtl', 'right'],
    ['drawer-end', 'ltr', 'right'],
    ['drawer-end', 'rtl', 'left'],
  ]) {
    it(`move the items of a ${menu} from the ${side} alone, ${dir}`, async () => {
      await mountPage(bar('bar', `dir="${dir}" breakpoint="always" menu="${menu}"`));
      await openByClick('bar');
      const { width } = box($('in-bar'));
      await expectClearOnce($('in-bar'), 'top', side);
      expect(box($('in-bar')).width).to.equal(width - INSETS[side]);
    });
  }

  for (const [attributes, side] of [
    ['menu="drawer-end"', 'right'],
    ['menu="drawer-end" dir="rtl"', 'left'],
    ['menu="overlay"', 'right'],
  ]) {
    it(`move the close button of ${attributes}`, async () => {
      await mountPage(bar('bar', `breakpoint="always" ${attributes}`));
      await openByClick('bar');
      await expectClearOnce(part($('bar'), 'close'), 'top', side);
    });
  }

  const expectInside = (element) => {
    const room = roomAround(element);
    for (const edge in INSETS) expect(room[edge], edge).to.be.at.least(INSETS[edge] - 0.5);
  };

  for (const [edge, farthest] of [
    ['top', 'item-30'],
    ['bottom', 'item-1'],
  ]) {
    it(`hold the far end of the long menu of a bar at the ${edge}`, async () => {
      await setInsets(INSETS);
      await mountPage(
        bar('bar', `position="fixed" edge="${edge}" breakpoint="always"`, links(30, '')),
      );
      await openByClick('bar');
      part($('bar'), 'menu').scrollTop = edge === 'top' ? 9999 : 0;
      expectInside($(farthest));
    });
  }

  it('hold the links of a full-width panel', async () => {
    await setInsets(INSETS);
    await mountPage(
      bar(
        'bar',
        'position="sticky"',
        `<ui-subnav id="all" mega="full" label="All">${link('Hats')}</ui-subnav>`,
      ),
    );
    await openByClick('all');
    expectInside($('hats'));
  });

  it('count once where the page keeps clear of them itself', async () => {
    await mountPage(
      `<div style="padding-left: env(safe-area-inset-left)">${bar('bar', 'position="sticky"')}${TALL}</div>`,
    );
    await expectClearOnce($('in-bar'), 'top', 'left');
  });

  it('stop the next bar when the first slides away', async () => {
    await setInsets(INSETS);
    await mountPage(
      bar('a', 'position="sticky" hide-on-scroll') + bar('b', 'position="sticky"') + TALL,
    );
    await scrollPage(600);
    expect([barBox('a').bottom, barBox('b').top]).to.eql([0, INSETS.top]);
  });

  it('hold a pinned side menu', async () => {
    await setInsets(INSETS);
    await mountPage(
      `<div style="display: flex">${bar('bar', 'vertical position="fixed"')}${TALL}</div>`,
    );
    await scrollPage(600);
    expect([barBox('bar').top, innerHeight - barBox('bar').bottom]).to.eql([
      INSETS.top,
      INSETS.bottom,
    ]);
    expectInside($('in-bar'));
    expect(barBox('bar').right - box($('in-bar')).right).to.be.below(INSETS.right);
  });

  for (const position of ['static', 'sticky', 'fixed']) {
    it(`count once for ${position} bars in a shell's fixed header and footer`, async () => {
      const attributes = `position="${position}" breakpoint="never"`;
      await mountPage(`<ui-shell fixed="header footer">${bar('a', `slot="header" ${attributes}`)}${TALL}
        ${bar('z', `slot="footer" edge="bottom" ${attributes}`)}</ui-shell>`);
      await scrollPage(600);
      await expectClearOnce($('in-a'), 'top', 'left');
      await expectClearOnce($('in-z'), 'bottom', 'left');
    });
  }

  const shell = (
    attributes,
  ) => `<ui-shell id="shell" ${attributes}>${bar('side', 'slot="sidebar" vertical')}
    <button id="open" data-toggle="sidebar">Menu</button>${TALL}<p id="note" slot="aside">Note</p></ui-shell>`;

  it("move a shell's fixed sides, which keep their width, and its skip link", async () => {
    await mountPage(shell('fixed="sidebar aside" breakpoint="never"'));
    await press('Tab');
    await expectClearOnce(part($('shell'), 'skip'), 'top', 'left');
    await scrollPage(600);
    await expectClearOnce(part($('shell'), 'sidebar'), 'top', 'left', 'bottom');
    await expectClearOnce($('note'), 'top', 'right');
    expect(box(part($('shell'), 'sidebar')).width).to.equal(200);
  });

  it("move the items of a shell's drawer", async () => {
    await mountPage(shell('breakpoint="always"'));
    await click($('open'));
    await settled();
    await expectClearOnce($('in-side'), 'top', 'left');
    expect(box(part($('shell'), 'close')).left).to.equal(box(part($('shell'), 'drawer')).right);
  });
});
