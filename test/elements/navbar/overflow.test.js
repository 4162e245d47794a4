import {
  box,
  click,
  expect,
  hover,
  isOnTop,
  isShown,
  part,
  press,
  settled,
  until,
} from '../../helpers/index.js';
import {
  $,
  expectInViewport,
  focusName,
  link,
  links,
  mountBar,
  mountPage,
  openByClick,
  openIds,
  setWidth,
  SITE,
  toggleOf,
} from './fixtures.js';

const shownItems = () => [...$('bar').querySelectorAll('[id^=item]')].filter(isShown).length;
const moreButton = () => part($('bar'), 'more');

describe('overflow="wrap"', () => {
  it('puts what does not fit on further lines', async () => {
    const bar = await mountBar('breakpoint="never" style="width: 400px"', links(7));
    expect(box($('item-4')).top).to.be.at.least(box($('item-1')).bottom);
    expect(box($('item-7')).bottom).to.be.below(box(bar).bottom);
    expect(box($('item-3')).right).to.be.below(400);
  });
});

describe('overflow="more"', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`keeps as many whole items as fit at every width (${dir})`, async () => {
      const bar = await mountBar(`overflow="more" dir="${dir}"`, links(7));
      for (const width of [780, 744, 743, 600, 505, 410, 330, 600, 744]) {
        await setWidth(bar, width);
        const more = isShown(moreButton()) ? box(moreButton()).width : 0;
        const room = width - 32;
        expect(shownItems(), `at ${width}`).to.equal(
          width >= 744 ? 7 : Math.floor((room - more) / 102),
        );
        expect(more > 0).to.equal(width < 744);
        expect(box($('item-1')).width).to.equal(100);
      }
    });
  }

  it('shows the rest in order under More, without touching them', async () => {
    const bar = await mountBar('overflow="more" more-label="Mehr" style="width: 780px"', links(7));
    const markup = bar.innerHTML;
    await setWidth(bar, 400);
    await click(moreButton());
    await until(() => shownItems() === 7);
    expect(moreButton().textContent).to.equal('Mehr');
    expect(box($('item-7')).top).to.be.above(box($('item-6')).top);
    expectInViewport(part(bar, 'more-panel'));
    expect(bar.innerHTML).to.equal(markup);
    await click($('item-7'));
    expect([location.hash, moreButton().ariaExpanded]).to.eql(['#to-item-7', 'false']);
  });

  it('collapses only when not one item fits', async () => {
    const bar = await mountBar('overflow="more" style="width: 260px"', links(7));
    expect([bar.collapsed, shownItems()]).to.eql([false, 1]);
    await setWidth(bar, 150);
    await openByClick('bar');
    expect([shownItems(), isShown(moreButton())]).to.eql([7, false]);
  });

  it('has a subnav under More work by pointer and keyboard', async () => {
    await mountBar('overflow="more" style="width: 480px"', links(2) + SITE);
    await hover(moreButton());
    await until(() => isShown(toggleOf('products')));
    await hover(toggleOf('products'));
    await until(() => isShown($('anvils')));
    expect(box($('anvils')).top).to.be.closeTo(box(toggleOf('products')).top, 1);
    await click($('anvils'));
    expect([location.hash, openIds()]).to.eql(['#to-anvils', []]);

    moreButton().focus();
    await press('ArrowDown', 'End', 'ArrowRight');
    expect(focusName()).to.equal('repair');
    await press('Escape', 'Escape');
    expect(focusName()).to.equal('more');
  });

  it('moves focus to More with its item, and keeps it on More while resizing', async () => {
    const bar = await mountBar('overflow="more" style="width: 780px"', links(7));
    $('item-7').focus();
    await setWidth(bar, 600);
    expect(focusName()).to.equal('more');
    await setWidth(bar, 400);
    expect(focusName()).to.equal('more');
    await press('ArrowDown', 'End');
    await setWidth(bar, 420);
    expect(focusName()).to.equal('item-7');
    await setWidth(bar, 780);
    expect(focusName()).to.equal('item-7');
  });

  it('marks More when the current item is under it', async () => {
    const bar = await mountBar('overflow="more" style="width: 400px"', links(7));
    const plain = getComputedStyle(moreButton()).backgroundColor;
    $('item-7').ariaCurrent = 'page';
    await until(() => getComputedStyle(moreButton()).backgroundColor !== plain);
    await setWidth(bar, 780);
    expect(isShown(moreButton())).to.equal(false);
  });

  it('leaves no divider dangling, and the end items in the bar', async () => {
    await mountBar(
      'overflow="more" style="width: 520px"',
      `${links(2)}<hr id="rule">${link('Wide', 'style="width: 300px"')}${link('Login', 'slot="end"')}`,
    );
    expect([isShown($('rule')), isShown($('login')), shownItems()]).to.eql([false, true, 2]);
    await click(moreButton());
    expect([isShown($('rule')), isShown($('wide'))]).to.eql([false, true]);
  });

  it('gives items back as a flex child beside a title', async () => {
    await mountPage(`<header style="display: flex"><h1 id="title" style="flex: none; width: 400px">T</h1>
      <ui-navbar id="bar" overflow="more">${links(6)}</ui-navbar></header>`);
    expect(shownItems()).to.equal(2);
    await setWidth($('title'), 50);
    expect(shownItems()).to.equal(6);
  });

  it('can be turned on and off', async () => {
    const bar = await mountBar('breakpoint="never" style="width: 400px"', links(7));
    bar.overflow = 'more';
    await until(() => shownItems() === 2);
    bar.overflow = 'wrap';
    await until(() => shownItems() === 7 && !moreButton());
  });

  it('brings every item back for printing', async () => {
    await mountBar('overflow="more" style="width: 400px"', links(7));
    dispatchEvent(new Event('beforeprint'));
    await settled();
    expect(shownItems()).to.equal(7);
    dispatchEvent(new Event('afterprint'));
    await until(() => shownItems() === 2);
  });
});

describe('overflow="scroll"', () => {
  const arrows = () => [...$('bar').shadowRoot.querySelectorAll('.arrow')];

  for (const dir of ['ltr', 'rtl']) {
    it(`hints where there is more, and scrolls by the hint (${dir})`, async () => {
      const bar = await mountBar(`overflow="scroll" dir="${dir}" style="width: 400px"`, links(5));
      expect([bar.collapsed, ...arrows().map(isShown)]).to.eql([false, false, true]);
      expect(box($('item-5')).top).to.equal(box($('item-1')).top);
      await click(arrows()[1]);
      await until(() => isShown(arrows()[0]) && !isShown(arrows()[1]));
      expect(isOnTop($('item-5'))).to.equal(true);
      await setWidth(bar, 700);
      expect(arrows().map(isShown)).to.eql([false, false]);
    });

    it(`brings the current item into view without scrolling the page (${dir})`, async () => {
      await mountBar(
        `overflow="scroll" dir="${dir}" style="width: 400px"`,
        links(20) + link('Now', 'aria-current="page"'),
      );
      expect(isOnTop($('now'))).to.equal(true);
      $('now').ariaCurrent = null;
      $('item-9').ariaCurrent = 'page';
      await until(() => isOnTop($('item-9')));
      expect([scrollX, scrollY]).to.eql([0, 0]);
    });
  }

  it("keeps the user's scroll position when something else changes", async () => {
    const bar = await mountBar(
      'overflow="scroll" style="width: 400px"',
      link('Now', 'aria-current="page"') + links(20),
    );
    part(bar, 'items').scrollLeft = 500;
    bar.label = 'Other';
    await settled();
    expect(part(bar, 'items').scrollLeft).to.equal(500);
  });

  it('shows the focused item and whole panels', async () => {
    await mountBar('overflow="scroll" style="width: 500px"', links(8) + SITE);
    $('item-1').focus();
    await press('End', 'ArrowLeft', 'ArrowDown');
    await settled();
    expect([focusName(), isOnTop($('repair')), isOnTop(toggleOf('services'))]).to.eql([
      'repair',
      true,
      true,
    ]);
  });

  it('collapses only when not one item fits', async () => {
    const bar = await mountBar('overflow="scroll" style="width: 140px"', links(5));
    expect(bar.collapsed).to.equal(false);
    await setWidth(bar, 120);
    expect(bar.collapsed).to.equal(true);
  });
});
