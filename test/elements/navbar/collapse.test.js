import { configure } from '../../../src/index.js';
import { bootstrap5 } from '../../../src/presets.js';
import {
  box,
  expect,
  isShown,
  loadPage,
  nextFrame,
  onCleanup,
  part,
  recordEvents,
  settled,
  setViewport,
  until,
} from '../../helpers/index.js';
import {
  $,
  focusName,
  link,
  links,
  mountBar,
  mountPage,
  openByClick,
  setWidth,
  SITE,
  toggleOf,
} from './fixtures.js';

// Five items of 100px, four gaps of 2px, and 16px of padding at each side.
const NATURAL = 540;

describe('breakpoint="auto"', () => {
  it('collapses at just the width where the items stop fitting, both ways', async () => {
    const bar = await mountBar('', links(5));
    const events = recordEvents(bar, 'ui-collapse');
    for (const width of [NATURAL, NATURAL - 1, NATURAL, 200, NATURAL - 1, 700]) {
      await setWidth(bar, width);
      const collapsed = width < NATURAL;
      expect(
        [
          bar.collapsed,
          bar.matches(':state(collapsed)'),
          isShown(toggleOf(bar)),
          isShown($('item-5')),
        ],
        `at ${width}`,
      ).to.eql([collapsed, collapsed, collapsed, !collapsed]);
    }
    expect(events.map(({ detail }) => detail.collapsed)).to.eql([true, false, true, false]);
  });

  it('is as tall collapsed as expanded', async () => {
    const bar = await mountBar();
    const { height } = box(bar);
    await setWidth(bar, 250);
    expect([bar.collapsed, box(bar).height]).to.eql([true, height]);
  });

  it('is in the right mode in the first frame of a new width', async () => {
    const bar = await mountBar('', links(5));
    for (const width of [300, 700, 300, 700]) {
      await new Promise(requestAnimationFrame);
      bar.style.cssText = '';
      document.body.style.width = `${width}px`;
      await new Promise((resolve) => setTimeout(resolve));
      expect(bar.collapsed).to.equal(width < NATURAL);
    }
  });

  it('follows items that come, go, hide and change', async () => {
    const bar = await mountBar('style="width: 600px"', links(5));
    const after = async (change) => {
      change();
      await settled();
      return bar.collapsed;
    };
    expect(
      await after(() => bar.insertAdjacentHTML('beforeend', link('Extra', 'style="width: 100px"'))),
    ).to.equal(true);
    expect(await after(() => ($('extra').hidden = true))).to.equal(false);
    expect(await after(() => $('item-1').removeAttribute('style'))).to.equal(false);
    expect(await after(() => ($('item-1').firstChild.data = 'Long '.repeat(20)))).to.equal(true);
    expect(await after(() => $('item-1').remove())).to.equal(false);
  });

  it("follows a subnav's label and the type size, also while collapsed", async () => {
    const bar = await mountBar();
    $('products').label = 'Long '.repeat(30);
    await until(() => bar.collapsed);
    $('products').label = 'Short';
    await until(() => !bar.collapsed);
    document.body.style.fontSize = '50px';
    await until(() => bar.collapsed);
    document.body.style.fontSize = '';
    await until(() => !bar.collapsed);
  });

  it('measures again when a wide font or a logo arrives', async () => {
    const bar = await mountBar(
      'style="font-family: Late, sans-serif"',
      `${SITE}<img id="logo" slot="brand" alt="">`,
    );
    const font = new FontFace(
      'Late',
      'url(/node_modules/@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf)',
      { sizeAdjust: '400%' },
    );
    onCleanup(() => document.fonts.delete(font));
    document.fonts.add(await font.load());
    await until(() => bar.collapsed, 'the font to count');
    document.fonts.delete(font);
    await until(() => !bar.collapsed, 'the font to stop counting');
    $('logo').src =
      `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="600" height="30"/>`;
    await until(() => bar.collapsed, 'the logo to count');
  });

  it('measures when the hidden tab that it starts in is shown', async () => {
    const tab = await mountPage(
      `<div hidden style="width: 300px"><ui-navbar id="bar" open>${links(5)}</ui-navbar></div>`,
    );
    tab.hidden = false;
    await until(() => $('bar').collapsed);
    expect($('bar').open).to.equal(true);
  });

  for (const display of [
    'flex',
    'grid; grid-template-columns: auto auto; justify-content: start',
  ]) {
    it(`leaves and comes back beside a title (${display.split(';')[0]})`, async () => {
      const header = await mountPage(`<header style="display: ${display}; width: 760px">
        <h1 id="title" style="width: 200px; flex: none">T</h1><ui-navbar id="bar">${links(5)}</ui-navbar></header>`);
      expect($('bar').collapsed).to.equal(false);
      await setWidth(header, 600);
      expect($('bar').collapsed).to.equal(true);
      expect(box(toggleOf('bar')).right).to.be.at.most(600);
      await setWidth(header, 760);
      expect($('bar').collapsed).to.equal(false);
      await setWidth($('title'), 400);
      expect($('bar').collapsed).to.equal(true);
      await setWidth($('title'), 100);
      expect($('bar').collapsed).to.equal(false);
    });
  }

  it('judges a scaled bar by its own width', async () => {
    const bar = await mountBar('style="scale: 0.5; width: 560px"', links(5));
    expect(bar.collapsed).to.equal(false);
    await setWidth(bar, 520);
    expect(bar.collapsed).to.equal(true);
  });

  it('does not oscillate where its mode decides whether the page has a scrollbar', async () => {
    const content = `${links(4)}<div style="width: 76px; height: 700px"></div>`;
    await mountBar('', '');
    const page = await loadPage(
      `<body style="margin: 0"><script type="module" src="/src/index.ts"></script><ui-navbar>${content}</ui-navbar>`,
      { width: 700, height: 400 },
    );
    const bar = page.document.querySelector('ui-navbar');
    for (let width = NATURAL + 20; width >= NATURAL - 4; width -= 4) {
      await page.resize(width);
      const events = recordEvents(bar, 'ui-collapse');
      for (let frame = 0; frame < 4; frame++) await nextFrame();
      expect(events, `at ${width}`).to.eql([]);
    }
    expect(bar.collapsed).to.equal(true);
  });

  it('never collapses a bar without items', async () => {
    const bar = await mountBar('style="width: 100px"', link('A long name', 'slot="brand"'));
    expect(bar.collapsed).to.equal(false);
  });

  it('never collapses a vertical bar', async () => {
    const bar = await mountBar('vertical style="width: 60px"');
    expect(bar.collapsed).to.equal(false);
  });
});

describe('a set breakpoint', () => {
  for (const [value, width] of [
    ['md', 768],
    [' SM ', 576],
    ['700', 700],
    ['40rem', 640],
    ['450pt', 600],
  ]) {
    it(`"${value}" collapses below a viewport of ${width}px`, async () => {
      const bar = await mountBar(`breakpoint="${value}" style="width: 300px"`);
      await setViewport(width - 1);
      await until(() => bar.collapsed);
      await setViewport(width);
      await until(() => !bar.collapsed);
    });
  }

  it('with measure="self" is compared with the bar', async () => {
    const bar = await mountBar('breakpoint="20em" measure="self" style="font-size: 20px"');
    await setWidth(bar, 399);
    expect(bar.collapsed).to.equal(true);
    await setWidth(bar, 400);
    expect(bar.collapsed).to.equal(false);
  });

  it('can be always or never, and a number', async () => {
    const bar = await mountBar('breakpoint="always"');
    expect(bar.collapsed).to.equal(true);
    bar.breakpoint = 'never';
    await setWidth(bar, 250);
    expect(bar.collapsed).to.equal(false);
    bar.breakpoint = 900;
    await until(() => bar.collapsed);
  });

  it('follows configure', async () => {
    onCleanup(() => configure(bootstrap5));
    const bar = await mountBar('breakpoint="md"');
    expect(bar.collapsed).to.equal(false);
    configure({ breakpoints: { xs: 0, sm: 600, md: 900, lg: 1000, xl: 1200, xxl: 1400 } });
    await until(() => bar.collapsed);
  });
});

describe('a change of mode', () => {
  it('clears open on expanding, and says so', async () => {
    const bar = await mountBar('style="width: 300px"');
    await openByClick('bar', 'products');
    const events = recordEvents(bar, 'ui-beforetoggle', 'ui-toggle');
    await setWidth(bar, 780);
    expect([bar.open, bar.hasAttribute('open'), $('products').open]).to.eql([false, false, false]);
    expect(events.map(({ type, detail }) => [type, detail.open])).to.eql([['ui-toggle', false]]);
  });

  it('moves focus from a leaving item to the toggle, and from a leaving toggle to an item', async () => {
    const bar = await mountBar();
    await openByClick('products');
    $('anvils').focus();
    await setWidth(bar, 300);
    expect([focusName(), $('products').open]).to.eql(['bar toggle', false]);
    await setWidth(bar, 780);
    expect(focusName()).to.equal('docs');
  });

  it('keeps focus on an item that stays in view', async () => {
    const bar = await mountBar('menu="drawer" style="width: 300px"');
    await openByClick('bar');
    $('login').focus();
    await setWidth(bar, 780);
    expect(focusName()).to.equal('login');
  });

  it('is not what measuring is: an open menu keeps its focus and scroll position', async () => {
    const bar = await mountBar('position="sticky"', links(30));
    await openByClick('bar');
    $('item-30').focus();
    await settled();
    const { scrollTop } = part(bar, 'menu');
    await setWidth(bar, 700);
    expect(scrollTop).to.be.above(0);
    expect([bar.open, focusName(), part(bar, 'menu').scrollTop]).to.eql([
      true,
      'item-30',
      scrollTop,
    ]);
  });
});
