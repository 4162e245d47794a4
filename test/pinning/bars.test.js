import {
  box,
  click,
  devtools,
  expect,
  isOnTop,
  loadPage,
  onCleanup,
  part,
  press,
  setMedia,
  settled,
  setViewport,
  takeWarnings,
  until,
  withDevtools,
  withMedia,
} from '../helpers/index.js';
import {
  $,
  link,
  links,
  mountBar,
  mountPage,
  openByClick,
  scrollPage,
  SITE,
  toggleOf,
} from '../elements/navbar/fixtures.js';

const barBox = (id = 'bar') => box(part($(id), 'bar'));
const offset = (edge) =>
  getComputedStyle(document.documentElement).getPropertyValue(`--nv-offset-${edge}`);
const isStuck = (id = 'bar') => $(id).matches(':state(stuck)');
const bar = (id, attributes) =>
  `<ui-navbar id="${id}" label="${id}" ${attributes}>${link(`In ${id}`)}</ui-navbar>`;
const TALL = '<main id="main" style="height: 3000px"></main>';

it('a fixed bar fits its items to the width that pinning gives it', async () => {
  await mountPage(
    `<div style="width: 120px"><ui-navbar id="bar" position="fixed">${SITE}</ui-navbar></div>`,
  );
  await until(() => !$('bar').collapsed);
  expect(barBox().width).to.equal(document.documentElement.clientWidth);
});

for (const position of ['sticky', 'fixed']) {
  describe(`position="${position}"`, () => {
    it('keeps its room, stays at the top, and is stuck only over content', async () => {
      await mountBar(`position="${position}"`);
      const shadow = () => getComputedStyle(part($('bar'), 'bar')).boxShadow;
      expect([box($('main')).top, isStuck(), shadow()]).to.eql([barBox().height, false, 'none']);
      await scrollPage(470);
      expect([barBox().top, isStuck(), isOnTop($('docs'))]).to.eql([0, true, true]);
      expect(shadow()).not.to.equal('none');
      await scrollPage(0);
      expect(isStuck()).to.equal(false);
    });

    it('holds the bottom edge, and covers nothing at the end of the page', async () => {
      await mountPage(TALL + bar('bar', `position="${position}" edge="bottom"`));
      expect([barBox().bottom, isStuck(), offset('bottom')]).to.eql([
        innerHeight,
        true,
        `${barBox().height}px`,
      ]);
      await scrollPage(5000);
      expect([box($('main')).bottom, isStuck()]).to.eql([barBox().top, false]);
    });

    it('gives its closed height to the root, and takes it back', async () => {
      const navbar = await mountBar(`position="${position}" breakpoint="always"`);
      const closed = `${barBox().height}px`;
      await openByClick('bar');
      expect([offset('top'), offset('bottom')]).to.eql([closed, '0px']);
      navbar.size = 'lg';
      await until(() => offset('top') === `${barBox().height}px` && offset('top') !== closed);
      navbar.hidden = true;
      await until(() => !offset('top'));
      navbar.hidden = false;
      await until(() => offset('top'));
      navbar.position = 'static';
      await until(() => !offset('top'));
      expect(document.documentElement.hasAttribute('style')).to.equal(false);
    });

    it('does not scroll the page when focus moves inside it', async () => {
      await mountBar(`position="${position}"`);
      await scrollPage(1000);
      $('acme').focus();
      await press('Tab', 'Tab', 'ArrowDown', 'ArrowDown', 'Escape', 'ArrowRight');
      await settled();
      expect(scrollY).to.equal(1000);
    });
  });
}

describe('pinned bars', () => {
  const STACKS =
    bar('a', 'position="fixed" size="sm"') +
    bar('b', 'position="sticky"') +
    bar('c', 'position="fixed"') +
    TALL +
    bar('y', 'position="sticky" edge="bottom"') +
    bar('z', 'position="fixed" edge="bottom" size="lg"');

  it('stack in document order on each edge', async () => {
    await mountPage(STACKS);
    expect(box($('main')).top).to.equal(barBox('c').bottom);
    await scrollPage(800);
    expect(['a', 'b', 'c'].map((id) => barBox(id).top)).to.eql([
      0,
      barBox('a').bottom,
      barBox('b').bottom,
    ]);
    expect(['y', 'z'].map((id) => barBox(id).bottom)).to.eql([barBox('z').top, innerHeight]);
    expect([offset('top'), offset('bottom')]).to.eql([
      `${barBox('c').bottom}px`,
      `${innerHeight - barBox('y').top}px`,
    ]);
  });

  it('close up when one goes, and follow a new order', async () => {
    await mountPage(STACKS);
    await scrollPage(800);
    $('b').remove();
    $('c').after($('a'));
    await settled();
    expect([barBox('c').top, barBox('a').top]).to.eql([0, barBox('c').bottom]);
  });

  it('give the root its offsets again after the page has overwritten its sheets', async () => {
    const navbar = await mountBar('position="sticky"');
    document.adoptedStyleSheets = [];
    navbar.label = 'Other';
    await until(() => offset('top') === `${barBox().height}px`);
  });

  it('cover no focused element, tabbing either way', async () => {
    const fields = Array.from({ length: 24 }, () => '<p><input style="height: 20px"></p>').join('');
    await mountPage(
      bar('top', 'position="sticky"') + fields + bar('bottom', 'position="fixed" edge="bottom"'),
    );
    document.querySelector('input').focus();
    for (const key of [...Array(23).fill('Tab'), ...Array(23).fill('Shift+Tab')]) {
      await press(key);
      const clear = () =>
        box(document.activeElement).top >= barBox('top').bottom - 1 &&
        box(document.activeElement).bottom <= barBox('bottom').top + 1;
      await until(clear, 'the focused field to be clear of the bars');
    }
  });

  it('do not cover the fragment that a page is opened at, though the script comes later', async () => {
    const page = await loadPage(
      `<body style="margin: 0">${bar('bar', 'position="sticky"')}${TALL}<h2 id="far">Far</h2>${TALL}`,
    );
    page.window.location.hash = 'far';
    await until(() => page.window.scrollY);
    page.document.head.append(
      Object.assign(page.document.createElement('script'), {
        type: 'module',
        src: '/src/index.ts',
      }),
    );
    await page.window.customElements.whenDefined('ui-navbar');
    await settled(page.document);
    const [target, navbar] = ['far', 'bar'].map((id) => box(page.document.getElementById(id)));
    expect(target.top).to.be.closeTo(navbar.bottom, 1);
  });

  withMedia.it('are printed once, where they are written', async () => {
    await mountPage(STACKS);
    await setMedia({ print: true });
    for (const id of ['a', 'b', 'z']) {
      expect([$(id), part($(id), 'bar')].map((node) => getComputedStyle(node).position)).to.eql([
        'static',
        'static',
      ]);
    }
  });

  withDevtools.it('keep out of the safe-area insets', async () => {
    onCleanup(() => devtools('Emulation.setSafeAreaInsetsOverride', { insets: {} }));
    await mountPage(STACKS);
    const before = ['a', 'b', 'z'].map((id) => barBox(id).height);
    await devtools('Emulation.setSafeAreaInsetsOverride', {
      insets: { top: 30, bottom: 20, left: 40 },
    });
    await settled();
    expect(['a', 'b', 'z'].map((id, index) => barBox(id).height - before[index])).to.eql([
      30, 0, 20,
    ]);
    expect(barBox('b').top).to.equal(barBox('a').bottom);
    expect(box($('in-b')).left).to.be.above(40);
  });
});

describe('a fixed bar', () => {
  const STYLES = `<style>@keyframes fade { from { opacity: 0 } } @keyframes drop { from { transform: translateY(-100%) } }
    main { position: relative; z-index: 1025; background: ivory }</style>`;
  const mountWith = (rule) =>
    mountPage(`${STYLES}<style>${rule}</style>${bar('bar', 'position="fixed"')}${TALL}`);

  for (const rule of [
    'ui-navbar { view-transition-name: top }',
    'ui-navbar { opacity: 0.9 }',
    'ui-navbar { animation: fade 1ms both }',
    'ui-navbar { animation: drop 1ms both }',
    'ui-navbar { backdrop-filter: blur(8px) }',
    'ui-navbar:state(stuck) { backdrop-filter: blur(8px) }',
    'ui-navbar { filter: drop-shadow(0 0 4px gray) }',
  ]) {
    it(`keeps its room, its place and its look under ${rule}`, async () => {
      await mountWith(rule);
      await scrollPage(500);
      expect([barBox().top, isOnTop($('in-bar'))]).to.eql([0, true]);
      expect(box($('main')).top).to.equal(barBox().height - 500);
      const [own, inner] = [$('bar'), part($('bar'), 'bar')].map((node) => getComputedStyle(node));
      expect([inner.backdropFilter, inner.filter]).to.eql([own.backdropFilter, own.filter]);
    });
  }

  it('has a box of its own without such effects, and once it is not fixed', async () => {
    await mountWith('.glass { backdrop-filter: blur(8px) }');
    await scrollPage(100);
    expect(box($('bar')).height).to.equal(barBox().height);
    $('bar').className = 'glass';
    await scrollPage(200);
    expect(barBox().top).to.equal(0);
    $('bar').position = 'sticky';
    await settled();
    expect(box($('bar'))).to.eql(barBox());
  });
});

describe('a sticky bar', () => {
  it('under a hero is stuck only once it reaches the edge', async () => {
    await mountPage(`<div style="height: 300px"></div>${bar('bar', 'position="sticky"')}${TALL}`);
    await scrollPage(200);
    expect(isStuck()).to.equal(false);
    await scrollPage(400);
    expect(isStuck()).to.equal(true);
  });

  for (const [name, markup] of [
    [
      '<header class="site">',
      `<header class="site">${bar('bar', 'position="sticky"')}</header>${TALL}`,
    ],
    [
      '<div id="wrap">',
      `<div id="wrap" style="overflow-x: hidden">${bar('bar', 'position="sticky"')}${TALL}</div>`,
    ],
  ]) {
    it(`that ${name} defeats warns once and claims no offset`, async () => {
      await mountPage(markup);
      $('bar').size = 'lg';
      await scrollPage(300);
      const warnings = takeWarnings();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('sticky').and.include(name);
      expect([offset('top'), isStuck()]).to.eql(['', false]);
    });
  }

  it('that is a collapsed side menu in a stacked column gives no warning', async () => {
    await mountPage(
      `<div>${bar('bar', 'position="sticky" vertical breakpoint="always"')}</div>${TALL}`,
    );
    expect([takeWarnings(), offset('top')]).to.eql([[], '']);
  });

  it('deep inside a header that the page pins gives no warning, and claims its offset', async () => {
    await mountPage(
      `<header style="position: sticky; top: 0"><div>${bar('bar', 'position="sticky"')}</div></header>${TALL}`,
    );
    await scrollPage(300);
    expect([isStuck(), offset('top')]).to.eql([true, `${barBox().height}px`]);
  });

  it('in an app that has yet to render its content gives no warning', async () => {
    const root = await mountPage(`<div>${bar('bar', 'position="sticky"')}</div>`);
    root.insertAdjacentHTML('beforeend', TALL);
    await scrollPage(300);
    expect([isStuck(), offset('top')]).to.eql([true, `${barBox().height}px`]);
  });

  it('in a scrolling box sticks there, and keeps its anchors clear', async () => {
    const scroller = await mountPage(`<div style="margin-top: 50px; height: 300px; overflow: auto">
      ${bar('bar', 'position="sticky"')}${TALL}<p id="to-in-bar">Here</p>${TALL}</div>`);
    await click($('in-bar'));
    await until(() => scroller.scrollTop && isStuck());
    expect([barBox().top, offset('top')]).to.eql([50, '']);
    expect(box($('to-in-bar')).top).to.be.closeTo(barBox().bottom, 1);
  });

  it('that is vertical stays below the top bars, scrolls itself, and claims no offset', async () => {
    await mountPage(`${bar('top', 'position="sticky"')}<div style="display: flex">
      <ui-navbar id="bar" vertical position="sticky">${links(40)}</ui-navbar>${TALL}</div>`);
    await scrollPage(700);
    expect([barBox().top, barBox().bottom]).to.eql([barBox('top').bottom, innerHeight]);
    expect(offset('top')).to.equal(`${barBox('top').height}px`);
    $('item-40').focus();
    await until(() => isOnTop($('item-40')));
  });
});

describe('a sticky side menu', () => {
  const MENU = `<ui-navbar id="bar" vertical position="sticky" style="min-width: 200px">${links(3)}</ui-navbar>`;
  const CONTENT =
    '<main id="main" style="position: relative; flex: 1 0 auto; height: 3000px"></main>';

  it('scrolls away above a single column, and sticks again beside the content', async () => {
    await mountPage(`<style>@media (width > 600px) { #page { display: flex } }</style>
      <div id="page">${MENU}${CONTENT}</div>`);
    await scrollPage(700);
    expect(barBox().top).to.equal(0);
    await setViewport(500);
    await until(() => barBox().bottom < 0 && barBox().bottom === box($('main')).top);
    await setViewport(800);
    await until(() => barBox().top === 0);
  });

  for (const [where, markup] of Object.entries({
    'above a widget in its own column': `<div style="display: flex"><div>${MENU}<p>Advert</p></div>${CONTENT}</div>`,
    'after the content': `<div style="display: flex">${CONTENT}${MENU}</div>`,
    'above a footer': `<div style="display: grid; grid-template-columns: auto 1fr">${MENU}${CONTENT}<p style="grid-column: 1 / 3">Footer</p></div>`,
    'as a float': `<style>#bar { float: left }</style><div>${MENU}${CONTENT}</div>`,
  })) {
    it(`sticks ${where}`, async () => {
      await mountPage(markup);
      await scrollPage(700);
      expect(barBox().top).to.equal(0);
    });
  }
});

describe('hide-on-scroll', () => {
  const isAway = () => barBox().bottom <= 0;

  for (const position of ['sticky', 'fixed']) {
    it(`sends a ${position} bar away going down, and back going up`, async () => {
      await mountBar(`position="${position}" hide-on-scroll`);
      await scrollPage(490);
      expect([isAway(), isOnTop($('after'))]).to.eql([true, true]);
      await scrollPage(470);
      expect(barBox().top).to.equal(0);
    });
  }

  it('sends a bottom bar down', async () => {
    await mountPage(TALL + bar('bar', 'position="fixed" edge="bottom" hide-on-scroll'));
    await scrollPage(500);
    expect(barBox().top).to.equal(innerHeight);
  });

  it('brings it back on focus, without scrolling, and keeps it for the keyboard', async () => {
    await mountBar('position="sticky" hide-on-scroll');
    await scrollPage(400);
    $('after').focus();
    await press('Shift+Tab');
    await settled();
    expect([barBox().top, scrollY]).to.eql([0, 400]);
    await scrollPage(900);
    expect(barBox().top).to.equal(0);
  });

  for (const [attributes, menu] of [
    ['', 'products'],
    ['breakpoint="always"', 'bar'],
  ]) {
    it(`keeps it while ${menu} is open`, async () => {
      await mountBar(`position="sticky" hide-on-scroll ${attributes}`, SITE);
      await openByClick(menu);
      await scrollPage(600);
      expect([barBox().top, $(menu).open]).to.eql([0, true]);
      await click(toggleOf(menu));
      await scrollPage(1200);
      expect(isAway()).to.equal(true);
    });
  }

  it('lets the next bar take its place, and is undone when turned off', async () => {
    await mountPage(
      bar('bar', 'position="sticky" hide-on-scroll') + bar('next', 'position="sticky"') + TALL,
    );
    await scrollPage(600);
    expect([isAway(), barBox('next').top]).to.eql([true, 0]);
    $('bar').hideOnScroll = false;
    await settled();
    expect([barBox().top, barBox('next').top]).to.eql([0, barBox().bottom]);
  });
});
