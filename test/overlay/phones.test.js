// Stand-ins for what phones' browsers are documented to do. None of this has run on a device.
import {
  box,
  click,
  drag,
  except,
  expect,
  isShown,
  loadPage,
  part,
  press,
  settled,
  until,
} from '../helpers/index.js';
import { FAR_CORNER, MODAL_PLACES, openPlace } from './places.js';

const links = (count) =>
  Array.from({ length: count }, (_, n) => `<a id="n${n}" href="#${n}">Page ${n}</a>`).join('');
const withPanning = except(['firefox', 'webkit'], "only Chromium's driver scrolls by touch");
const SCRIPT = '<script type="module" src="/src/all.ts"></script>';

describe('where `overflow: hidden` does not hold the page, as on iOS,', () => {
  const UNLOCKED =
    '<style>:root:not(#none) { overflow: auto !important } * { overscroll-behavior: auto !important }</style>';

  for (const name of MODAL_PLACES) {
    withPanning.it(`a finger on the ${name} or its backdrop does not scroll it`, async () => {
      const place = await openPlace(name, links(3), UNLOCKED);
      for (const start of [FAR_CORNER, { x: 100, y: 500 }]) await drag(start, { y: -300 });
      await place.settled();
      expect([place.window.scrollY, place.isOpen()]).to.eql([0, true]);
    });
  }

  withPanning.it('a finger still scrolls a long drawer', async () => {
    const place = await openPlace('drawer', links(40), UNLOCKED);
    const { top } = box(place.$('#n10'));
    await drag(place.$('#n10'), { y: -200 });
    await until(() => box(place.$('#n10')).top < top - 100, 'the menu to scroll');
    expect(place.window.scrollY).to.equal(0);
  });

  for (const [who, field, expected] of [
    ['the keyboard', '#q', 0],
    ["the page's script", '#b', 300],
  ]) {
    it(`it ends at ${expected} if ${who} has scrolled it to 300`, async () => {
      const place = await openPlace(
        'drawer',
        '<div><input id="q"><button id="b">Go</button></div>',
        UNLOCKED,
      );
      await click(place.$(field));
      place.window.scrollTo(0, 300);
      await place.settled();
      await press('Escape');
      await place.closed();
      await place.settled();
      expect(place.window.scrollY).to.equal(expected);
    });
  }
});

describe('where rectangles follow the visual viewport, as in Safari,', () => {
  it('a panel stays at its toggle, and open, while the visitor pans', async () => {
    const { window, document } = await loadPage(`${SCRIPT}<body style="margin: 0">
      <ui-navbar trigger="click" justify="center"><ui-subnav label="Menu">${links(3)}</ui-subnav></ui-navbar>`);
    const subnav = document.querySelector('ui-subnav');
    await click(part(subnav, 'toggle'));
    await settled(document);
    const measure = window.Element.prototype.getBoundingClientRect;
    const before = measure.call(part(subnav, 'panel')).toJSON();

    const pan = { offsetLeft: 150, offsetTop: 90 };
    for (const [name, value] of Object.entries(pan))
      Object.defineProperty(window.visualViewport, name, { value });
    window.Element.prototype.getBoundingClientRect = function () {
      const { x, y, width, height } = measure.call(this);
      return new window.DOMRect(x - pan.offsetLeft, y - pan.offsetTop, width, height);
    };
    document.dispatchEvent(new window.Event('scroll'));
    await settled(document);
    expect([subnav.open, measure.call(part(subnav, 'panel')).toJSON()]).to.eql([true, before]);
  });
});

except('webkit', "its focus() scrolls a frame later, unlike Chrome's").describe(
  'where focus() ignores preventScroll, as in Chrome on Android,',
  () => {
    it("a drawer's button scrolls to its section, and the page stays there", async () => {
      const place = await openPlace(
        'drawer',
        '<button id="b" onclick="prices.scrollIntoView()">Prices</button>',
        `<h2 id="prices">Prices</h2><div style="height: 2000px"></div>
      <script>{ const { focus } = HTMLElement.prototype; HTMLElement.prototype.focus = function () { focus.call(this) } }</script>`,
      );
      await click(place.$('#b'));
      await place.closed();
      await place.settled();
      expect(box(place.$('#prices')).top).to.be.closeTo(0, 1);
    });
  },
);

describe('where fonts fire no loadingdone, as in Safari,', () => {
  it('a collapsed bar expands when a narrower font for its items arrives', async () => {
    const { document, window } = await loadPage(`${SCRIPT}
      <script>document.fonts.addEventListener('loadingdone', (event) => event.stopImmediatePropagation())</script>
      <style>a { font-family: Late, sans-serif !important }</style><body><div></div>`);
    const address =
      'url(/node_modules/@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?late)';
    document.fonts.add(
      new window.FontFace('Late', address, { sizeAdjust: '20%', display: 'swap' }),
    );
    document.querySelector('div').innerHTML = `<ui-navbar>${links(12)}</ui-navbar>`;
    const bar = document.querySelector('ui-navbar');
    await bar.updateComplete;
    await document.fonts.ready;
    await until(
      () => !bar.collapsed && isShown(document.getElementById('n11')),
      'the bar to expand',
    );
  });
});
