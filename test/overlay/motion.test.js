import {
  $,
  link,
  links,
  mountBar,
  openByClick,
  panelOf,
  SITE,
} from '../elements/navbar/fixtures.js';
import {
  activeElement,
  box,
  click,
  devtools,
  drag,
  expect,
  followedLinks,
  isOnTop,
  isShown,
  part,
  press,
  recordEvents,
  settled,
  until,
  withDevtools,
  withTouch,
} from '../helpers/index.js';
import { openPlace, PLACES } from './places.js';

const deepAnimations = (root) => [
  ...root.getAnimations(),
  ...[...root.querySelectorAll('*')].flatMap((node) =>
    node.shadowRoot ? deepAnimations(node.shadowRoot) : [],
  ),
];

describe('a closing menu', () => {
  for (const name of PLACES) {
    it(`stays in the picture and takes no input: the ${name}`, async () => {
      const place = await openPlace(
        name,
        '<a id="item" href="#a" onclick="choose()">An item of the menu</a>',
      );
      const item = place.$('#item');
      const { x, y, width, height } = box(item);
      place.document.documentElement.style.setProperty('--nv-duration', '60s');
      for (const animation of deepAnimations(place.document)) animation.finish();
      item.focus();
      await press('Escape');
      expect([place.isOpen(), place.guardsPage(), isShown(item)]).to.eql([false, false, true]);
      expect(activeElement()).to.equal(place.toggle);
      await press('Tab');
      expect(activeElement()).to.not.equal(item);
      await click({ x: x + width / 2, y: y + height / 2 });
      expect(place.choices()).to.equal(0);

      for (const animation of deepAnimations(place.document)) animation.finish();
      await until(() => !isShown(item));
    });

    it(`can be opened again at once: the ${name}`, async () => {
      const place = await openPlace(name, '<a id="item" href="#a">An item of the menu</a>');
      place.close();
      await new Promise(requestAnimationFrame);
      place.toggle.click();
      await place.settled();
      expect([place.isOpen(), isOnTop(place.$('#item')), place.guardsPage()]).to.eql([
        true,
        true,
        place.isModal,
      ]);
    });
  }

  it('gives the page its room back at once', async () => {
    const bar = await mountBar('breakpoint="always" open');
    bar.open = false;
    await bar.updateComplete;
    expect([isShown($('docs')), box($('main')).top]).to.eql([true, 57]);
  });

  it('is gone at once with no motion, and when the bar expands', async () => {
    for (const [attributes, change] of [
      ['style="--nv-duration: 0s"', { open: false }],
      ['', { breakpoint: 'never' }],
    ]) {
      const bar = await mountBar(`breakpoint="always" menu="drawer" open ${attributes}`);
      await Object.assign(bar, change).updateComplete;
      expect(bar.shadowRoot.querySelector(':popover-open')).to.equal(null);
      document.body.replaceChildren();
    }
  });
});

describe('a swipe', () => {
  const mountDrawer = (
    attributes = 'menu="drawer"',
    content = '<a id="away" href="/away">Away</a>',
  ) => mountBar(`breakpoint="always" open ${attributes}`, content + links(30, ''));

  for (const [attributes, x] of [
    ['menu="drawer"', -140],
    ['menu="drawer-end"', 140],
    ['menu="drawer" dir="rtl"', 140],
  ]) {
    withTouch.it(`drags the drawer and closes it, and follows no link: ${attributes}`, async () => {
      const bar = await mountDrawer(attributes);
      const events = recordEvents(bar, 'ui-beforetoggle', 'ui-toggle');
      const { left } = box($('away'));
      await drag($('away'), { x }, () => {
        expect(box($('away')).left - left).to.be.closeTo(x, 2);
        expect(events).to.eql([]);
      });
      await until(() => !isShown($('away')));
      expect([events.map(({ type }) => type), followedLinks()]).to.eql([
        ['ui-beforetoggle', 'ui-toggle'],
        [],
      ]);
    });
  }

  withTouch.it('springs back when it is short, inward, or refused', async () => {
    const bar = await mountDrawer();
    const { left } = box($('away'));
    for (const x of [-30, 120, -140]) {
      if (x === -140) bar.addEventListener('ui-beforetoggle', (event) => event.preventDefault());
      await drag($('away'), { x });
      await settled();
      expect([bar.open, box($('away')).left, followedLinks()], String(x)).to.eql([true, left, []]);
    }
  });

  withTouch.it('is not a scroll, nor the drag of a slider', async () => {
    const bar = await mountDrawer(
      'menu="drawer"',
      '<input id="range" type="range" aria-label="Volume">',
    );
    const { left } = box($('range'));
    const expectStill = () => expect(box($('range')).left).to.equal(left);
    await drag($('range'), { x: -140 }, expectStill);
    await drag($('item-9'), { x: -120, y: -300 }, expectStill);
    await settled();
    expect(bar.open).to.equal(true);
  });

  withTouch.it('is not the drag of a carousel, which has claimed sideways moves', async () => {
    const bar = await mountDrawer(
      'menu="drawer"',
      '<div style="touch-action: pan-y"><p id="card">Card</p></div>',
    );
    await drag($('card'), { x: -140 });
    await settled();
    expect(bar.open).to.equal(true);
  });

  withTouch.it("closes a shell's drawer", async () => {
    const place = await openPlace("shell's drawer", link('Docs'));
    await drag(place.$('#docs'), { x: -140 });
    await place.closed();
  });

  withDevtools.it('lays nothing out as it moves', async () => {
    await mountDrawer();
    await devtools('Performance.enable');
    const layouts = async () =>
      (await devtools('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount')
        .value;
    const before = await layouts();
    await drag($('away'), { x: -90 }, async () =>
      expect((await layouts()) - before).to.be.at.most(2),
    );
  });
});

describe('--nv-subnav-backdrop', () => {
  it('covers the page behind a panel but not the bar, and a click on it only closes', async () => {
    const bar = await mountBar('trigger="click" style="--nv-subnav-backdrop: rgb(1 2 3)"', SITE);
    const clicks = recordEvents($('after'), 'click');
    await openByClick('products', 'rockets');
    const backdropOf = (id) => getComputedStyle(panelOf(id), '::backdrop');
    expect(backdropOf('products').backgroundColor).to.equal('rgb(1, 2, 3)');
    expect(backdropOf('rockets').backgroundColor).to.equal('rgba(0, 0, 0, 0)');
    const covered = new Path2D(/"(.*)"/.exec(backdropOf('products').clipPath)[1]);
    const canvas = document.createElement('canvas').getContext('2d');
    const { bottom } = box(part(bar, 'bar'));
    expect([bottom - 2, bottom + 2].map((y) => canvas.isPointInPath(covered, 500, y))).to.eql([
      false,
      true,
    ]);

    await click($('after'));
    await until(() => !$('products').open);
    expect(clicks).to.eql([]);
    await click($('after'));
    expect(clicks).to.have.length(1);
  });
});
