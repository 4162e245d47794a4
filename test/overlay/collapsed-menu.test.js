import {
  addStyles,
  box,
  click,
  expect,
  isOnTop,
  isShown,
  part,
  press,
  recordEvents,
  settled,
  setViewport,
  until,
  wheel,
} from '../helpers/index.js';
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
  OUTSIDE,
  scrollPage,
  setWidth,
  SITE,
  toggleOf,
} from '../elements/navbar/fixtures.js';

const MODAL = ['drawer', 'drawer-end', 'overlay'];
const menuOf = () => part($('bar'), 'menu');
const isLocked = () =>
  [document.documentElement, document.body].some(
    (node) => getComputedStyle(node).overflowY === 'hidden',
  );

describe('the inline menu', () => {
  it('opens under the bar and pushes the page down', async () => {
    await mountBar('breakpoint="always"');
    const { bottom } = box(toggleOf('bar'));
    await openByClick('bar');
    expect(toggleOf('bar').ariaExpanded).to.equal('true');
    expect(box($('docs')).top).to.be.above(bottom);
    expect(box($('main')).top).to.be.at.least(box($('login')).bottom);
    await click(toggleOf('bar'));
    await settled();
    expect([toggleOf('bar').ariaExpanded, isShown($('docs'))]).to.eql(['false', false]);
  });

  it('has touch targets of 44px', async () => {
    await mountBar('breakpoint="always" size="sm"');
    await openByClick('bar', 'products');
    for (const target of [
      toggleOf('bar'),
      $('docs'),
      toggleOf('products'),
      $('anvils'),
      $('services-page'),
      toggleOf('services'),
    ]) {
      expect(Math.min(box(target).width, box(target).height)).to.be.at.least(44);
    }
  });

  it('has a burger that turns into an X, unless a slot replaces it', async () => {
    const bar = await mountBar('breakpoint="always"');
    const burger = part(bar, 'toggle-icon').querySelector('slot > *');
    const slant = (line) => new DOMMatrix(getComputedStyle(burger, line).transform).b;
    expect([slant('::before'), slant('::after')]).to.eql([0, 0]);
    await openByClick('bar');
    expect(slant('::before')).to.be.closeTo(Math.SQRT1_2, 0.01);
    expect(slant('::after')).to.be.closeTo(-Math.SQRT1_2, 0.01);
    bar.insertAdjacentHTML('beforeend', '<span id="own" slot="toggle-icon">M</span>');
    await settled();
    expect([isShown(burger), isShown($('own'))]).to.eql([false, true]);
  });

  it('closes on a click outside, which still reaches its target', async () => {
    await mountBar('breakpoint="always"', link('One'));
    await openByClick('bar');
    const clicks = recordEvents($('after'), 'click');
    await click($('after'));
    expect([openIds(), clicks.length]).to.eql([[], 1]);
  });

  it('starts afresh, but for a side menu, whose groups stay open', async () => {
    const bar = await mountBar('breakpoint="always"');
    await openByClick('bar', 'products');
    await click(toggleOf('bar'));
    expect(openIds()).to.eql([]);
    bar.vertical = true;
    await openByClick('bar', 'products');
    await click(toggleOf('bar'));
    expect(openIds()).to.eql(['products']);
  });

  for (const style of [
    'overflow: hidden',
    'contain: paint',
    'transform: scale(1); overflow: clip',
  ]) {
    it(`is whole inside a low box with "${style}"`, async () => {
      await mountPage(
        `<div style="height: 60px; ${style}"><ui-navbar id="bar" breakpoint="always">${SITE}</ui-navbar></div>`,
      );
      await openByClick('bar');
      expect(isOnTop($('login'))).to.equal(true);
    });
  }

  it('is wide enough to read under a bar that is not', async () => {
    await mountBar('style="width: 80px; margin-left: auto"', links(3));
    await openByClick('bar');
    expectInViewport(menuOf());
    expect(box(menuOf()).width).to.be.at.least(200);
  });

  it('lies over the page under a pinned bar, and closes when focus leaves', async () => {
    await mountBar('breakpoint="always" position="sticky"');
    const { top } = box($('main'));
    await openByClick('bar');
    expect(box($('main')).top).to.equal(top);
    $('login').focus();
    await press('Tab');
    expect([focusName(), openIds()]).to.eql(['after', []]);
  });

  it('opens upward from a bottom bar', async () => {
    await mountBar('breakpoint="always" position="fixed" edge="bottom"');
    await openByClick('bar');
    expectInViewport(menuOf());
    expect(box(menuOf()).bottom).to.be.at.most(box(toggleOf('bar')).top);
  });
});

for (const menu of ['inline', ...MODAL]) {
  describe(`menu="${menu}"`, () => {
    it('closes on a fragment link, leaving the section clear of a pinned bar', async () => {
      await mountBar(`breakpoint="always" position="sticky" menu="${menu}"`);
      $('main').insertAdjacentHTML(
        'beforeend',
        '<h2 id="to-docs" style="margin-top: 900px">Docs</h2>',
      );
      await openByClick('bar');
      await click($('docs'));
      await until(() => scrollY > 0);
      await settled();
      expect(openIds()).to.eql([]);
      expect(box($('to-docs')).top).to.be.closeTo(box($('bar')).bottom, 1);
    });

    it('scrolls to its last button in a low window', async () => {
      await setViewport(600, 320);
      await mountBar(
        `position="fixed" menu="${menu}"`,
        `${links(30, '')}<button id="last">Last</button>`,
      );
      await openByClick('bar');
      expectInViewport(menuOf());
      // Firefox gives a turn to the page until its compositor has heard of the menu.
      const firstTop = box($('last')).top;
      await until(async () => {
        await wheel(menuOf(), { y: 40 });
        return box($('last')).top < firstTop;
      });
      scrollTo(0, 0);
      await until(async () => {
        await wheel(menuOf(), { y: 800 });
        return box($('last')).bottom <= innerHeight && isOnTop($('last'));
      });
      expect(scrollY).to.equal(0);
    });
  });
}

describe('a modal menu', () => {
  for (const [menu, dir, side] of [
    ['drawer', 'ltr', 'left'],
    ['drawer', 'rtl', 'right'],
    ['drawer-end', 'ltr', 'right'],
    ['drawer-end', 'rtl', 'left'],
  ]) {
    it(`${menu} is at the ${side} in ${dir}, and closes by its backdrop`, async () => {
      await mountPage(
        `<ui-navbar id="bar" breakpoint="always" menu="${menu}" dir="${dir}">${SITE}</ui-navbar>`,
      );
      await openByClick('bar');
      const drawer = box(menuOf());
      expect([drawer[side], drawer.height, drawer.width]).to.eql([
        side === 'left' ? 0 : innerWidth,
        innerHeight,
        320,
      ]);
      await click({ x: drawer.left + 100, y: 550 });
      expect(openIds()).to.eql(['bar']);
      await click({ x: 400, y: 300 });
      expect([openIds(), focusName()]).to.eql([[], 'bar toggle']);
    });
  }

  for (const menu of MODAL) {
    it(`${menu} holds focus, stills the page, and gives both back`, async () => {
      await mountBar(
        `breakpoint="always" position="sticky" menu="${menu}" close-label="Schließen"`,
      );
      await scrollPage(300);
      await openByClick('bar');
      const close = part($('bar'), 'close');
      expect([focusName(), close.ariaLabel]).to.eql(['bar close', 'Schließen']);
      await press('Shift+Tab');
      expect(focusName()).to.equal('login');
      await press('Tab');
      $('after').focus();
      expect(focusName()).to.equal('bar close');
      await wheel({ x: 400, y: 500 }, { y: 300 });
      await press('PageDown');
      await click(close);
      expect([openIds(), focusName(), scrollY, isLocked()]).to.eql([[], 'bar toggle', 300, false]);
    });
  }

  for (const css of [
    '',
    ':root { scrollbar-gutter: stable }',
    ':root { overflow-y: scroll }',
    'html, body { height: 100% } body { overflow-x: hidden }',
  ]) {
    it(`shifts nothing on a page with "${css}"`, async () => {
      await addStyles(css || 'x {}');
      await mountBar('breakpoint="always" position="fixed" menu="drawer"');
      await scrollPage(200);
      const boxes = () => [box($('main')), box(toggleOf('bar'))];
      const before = boxes();
      await openByClick('bar');
      expect(isLocked()).to.equal(true);
      expect(boxes()).to.eql(before);
    });
  }

  for (const [how, undo] of [
    ['expanding', (bar) => setWidth(bar, 780)],
    ['removal', (bar) => bar.remove()],
    ['hiding', (bar) => (bar.hidden = true)],
    ['hiding an ancestor', (bar) => (bar.parentElement.style.display = 'none')],
    ['becoming inline', (bar) => (bar.menu = 'inline')],
  ]) {
    it(`leaves no lock or inert page after ${how}`, async () => {
      await mountPage(`<div><ui-navbar id="bar" menu="drawer" style="width: 300px">${SITE}</ui-navbar></div>
        <button id="after" style="margin: 100px 400px 2000px">After</button>`);
      await openByClick('bar');
      await undo($('bar'));
      await settled();
      $('after').focus();
      expect([isLocked(), focusName(), isOnTop($('after'))]).to.eql([false, 'after', true]);
    });
  }

  it('stays open and modal when the page refuses to let it close', async () => {
    const bar = await mountBar('breakpoint="always" menu="drawer"');
    await openByClick('bar');
    bar.addEventListener('ui-beforetoggle', (event) => event.preventDefault());
    await press('Escape', 'Escape');
    await click(OUTSIDE);
    expect([bar.open, isOnTop($('docs')), isLocked()]).to.eql([true, true, true]);
  });

  it("returns focus to the page's own button that opened it", async () => {
    const bar = await mountBar('breakpoint="always" menu="drawer"');
    $('after').onclick = () => (bar.open = true);
    $('after').focus();
    await press('Enter');
    await until(() => isShown($('docs')));
    await press('Escape');
    expect(focusName()).to.equal('after');
  });
});
