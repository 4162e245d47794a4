import '../../../src/all.js';
import {
  addStyles,
  box,
  click,
  engine,
  expect,
  expectAccessible,
  isOnTop,
  isShown,
  onCleanup,
  part,
  pixels,
  press,
  setMedia,
  settled,
  setViewport,
  takeWarnings,
  tap,
  until,
  withMedia,
  withTouch,
} from '../../helpers/index.js';
import { $, focusName, link, links, mountBar, openByClick, openIds, toggleOf } from './fixtures.js';

const BRAND = link('Acme', 'slot="brand"');
const END = link('Login', 'slot="end"') + link('Join', 'slot="end" class="nv-button"');
const many = (count = 30) => links(count, '');
const menu = () => part($('bar'), 'menu');
const close = () => part($('bar'), 'close');

async function mountPhone(attributes, content = BRAND + many() + END) {
  await setViewport(500, 600);
  await mountBar(`${attributes} menu="drawer" menu-keep="brand end"`, content);
}
async function openPhone(...options) {
  await mountPhone(...options);
  await openByClick('bar');
}
async function scrollMenu(top) {
  menu().scrollTop = top;
  await settled();
}

describe('menu-keep', () => {
  for (const attributes of [
    '',
    'menu="drawer-end"',
    'menu="overlay"',
    'dir="rtl"',
    'layout="centered" toggle-position="start"',
  ]) {
    it(`keeps the brand and the end in view, and the page still, with ${attributes || 'a drawer'}`, async () => {
      await addStyles('#acme { padding-block: 20px }');
      await mountPhone(attributes, BRAND + many() + END + link('Cart', 'slot="actions"'));
      const page = () => [$('bar'), $('cart'), toggleOf('bar'), $('main')].map(box);
      const [before, brand] = [page(), box($('acme'))];
      await openByClick('bar');
      expect(page()).to.eql(before);
      expect(box($('acme')).height).to.be.closeTo(brand.height, 1);
      expect([$('acme'), close(), $('item-1'), $('login'), $('join')].every(isOnTop)).to.equal(
        true,
      );
      const foot = box($('join'));
      expect(foot.bottom).to.be.within(innerHeight - 20, innerHeight);
      await scrollMenu(1e4);
      expect([$('acme'), $('item-30')].every(isOnTop)).to.equal(true);
      expect(box($('join')).top).to.be.closeTo(foot.top, 1);
      await expectAccessible();

      await press('Escape');
      await settled();
      expect([page(), box($('acme'))]).to.eql([before, brand]);
    });
  }

  it('keeps only what it names, and follows a change while open', async () => {
    await openPhone('menu-keep=" END "');
    const kept = () => ['acme', 'join'].filter((id) => isOnTop($(id)));
    expect(kept()).to.eql(['join']);
    $('bar').menuKeep = 'brand logo';
    await settled();
    expect(kept()).to.eql(['acme']);
    expect(takeWarnings().join()).to.match(/menu-keep="brand logo".*brand, end/);
    $('bar').removeAttribute('menu-keep');
    await settled();
    expect([kept(), openIds()]).to.eql([[], ['bar']]);
  });

  it('leaves an inline menu alone', async () => {
    await mountPhone('menu="inline"');
    const brand = box($('acme'));
    await openByClick('bar');
    expect(box($('acme'))).to.eql(brand);
    expect(box($('login')).top).to.be.above(box($('item-30')).top);
  });

  it('puts the end at the foot of a short menu, and above a footer', async () => {
    await openPhone('breakpoint="always"', BRAND + many(2) + END);
    expect(box($('join')).bottom).to.be.above(innerHeight - 20);
    $('bar').insertAdjacentHTML(
      'beforeend',
      `${many().replaceAll('id="', 'id="more-')}${link('Legal', 'slot="menu-footer"')}<input id="find" slot="menu-header" aria-label="Find">`,
    );
    await settled();
    expect(
      ['acme', 'find', 'item-1', 'login', 'join', 'legal'].filter((id) => !isOnTop($(id))),
    ).to.eql([]);
  });

  it('has Tab pass the brand, and keeps each item clear of the end', async () => {
    await openPhone('', BRAND + many(14) + END);
    await press('Tab');
    expect(focusName()).to.equal('acme');
    // Firefox stops at a box that scrolls.
    if (engine === 'firefox') await press('Tab');
    for (let item = 1; item <= 14; item++) {
      await press('Tab');
      expect(focusName()).to.equal(`item-${item}`);
      expect(box($(`item-${item}`)).bottom).to.be.at.most(box(part($('bar'), 'end')).top + 1);
    }
    await press('Tab', 'Tab', 'Tab');
    expect(focusName()).to.equal('bar close');
  });

  it('closes on a click on the brand', async () => {
    onCleanup(() => history.replaceState(null, '', location.pathname + location.search));
    await openPhone('');
    await click($('acme'));
    await settled();
    expect([openIds(), isOnTop($('acme'))]).to.eql([[], true]);
  });

  withTouch.it('takes a tap on the end', async () => {
    await openPhone('');
    await tap($('join'));
    await until(() => location.hash === '#to-join' && !$('bar').open);
  });

  it('gives the brand back when the bar expands, and follows one that is replaced', async () => {
    await openPhone('', BRAND + many(6) + END);
    $('acme').remove();
    await settled();
    expect(box($('item-1')).top).to.be.at.least(box(close()).bottom);
    $('bar').insertAdjacentHTML('afterbegin', BRAND);
    await settled();
    expect([openIds(), isOnTop($('acme'))]).to.eql([['bar'], true]);
    await setViewport(1200, 600);
    await until(() => !$('bar').collapsed);
    await settled();
    expect(isOnTop($('acme'))).to.equal(true);
    expect(box($('acme')).right).to.be.below(box($('item-1')).left);
  });

  it('keeps both at every level of a drilldown, and lets a group in the end have the menu', async () => {
    await openPhone(
      'drilldown breakpoint="always"',
      `${BRAND}<ui-subnav id="deep" label="Deep">${many()}</ui-subnav>${END}
      <ui-subnav id="account" slot="end" label="Account">${link('Orders')}</ui-subnav>`,
    );
    await openByClick('deep');
    expect([$('acme'), $('item-1'), $('join')].every(isOnTop)).to.equal(true);
    await openByClick('account');
    expect([isOnTop($('orders')), isShown($('join'))]).to.eql([true, false]);
  });

  it("reads on a menu of another colour than the bar's", async () => {
    await openPhone('breakpoint="always" style="--nv-expanded-bg: #102030"', BRAND + many(2) + END);
    const { left, top } = box($('acme'));
    expect((await pixels())({ x: left - 6, y: top })).to.eql([16, 32, 48]);
    await expectAccessible();
  });

  it('shows a guest of a button at the foot', async () => {
    await openPhone(
      '',
      `${BRAND}${many()}<button id="opener" slot="end" aria-haspopup="listbox" aria-controls="popup">Language</button>`,
    );
    $('main').insertAdjacentHTML(
      'beforeend',
      `<div id="popup" role="listbox" hidden
      style="position: fixed; z-index: 50; inset: auto auto 30px 20px; width: 100px; height: 90px; background: red"></div>`,
    );
    $('opener').onclick = () => ($('popup').hidden = false);
    await click($('opener'));
    await until(() => isOnTop($('popup')));
    expect([openIds(), isOnTop($('acme'))]).to.eql([['bar'], true]);
  });

  withMedia.it('hides the items under the end under forced colours', async () => {
    await setMedia({ forcedColors: true, reducedMotion: true });
    await openPhone('');
    expect(getComputedStyle(part($('bar'), 'end')).backgroundColor).to.equal('rgb(255, 255, 255)');
    expect([$('acme'), close(), $('join')].every(isOnTop)).to.equal(true);
  });
});
