import {
  activeElement,
  addStyles,
  box,
  click,
  expect,
  expectAccessible,
  isOnTop,
  isShown,
  nextFrame,
  part,
  press,
  setMedia,
  settled,
  tap,
  withMedia,
  withTouch,
} from '../../helpers/index.js';
import {
  $,
  focusName,
  link,
  links,
  mountBar,
  openByClick,
  openIds,
  panelOf,
  SITE,
  toggleOf,
} from './fixtures.js';

const backOf = (id) => part($(id), 'back');
const shownLinks = () =>
  [...$('bar').querySelectorAll('a:not([slot=brand])')].filter(isShown).map(({ id }) => id);
const TOP = ['docs', 'services-page', 'login'];

const PLACES = {
  'inline menu': 'breakpoint="always" open',
  drawer: 'breakpoint="always" menu="drawer" open',
  'overlay menu': 'breakpoint="always" menu="overlay" open',
  'side menu': 'vertical multiple style="width: 240px"',
};

describe('drilldown', () => {
  for (const [place, attributes] of Object.entries(PLACES)) {
    it(`goes in and out by pointer and keys in the ${place}`, async () => {
      await addStyles('ui-subnav { position: relative }');
      await mountBar(`drilldown back-label="Zurück" ${attributes}`, SITE);
      const { top } = box($('docs'));
      await openByClick('products');
      expect([shownLinks(), focusName()]).to.eql([['anvils', 'magnets'], 'products back']);
      expect([backOf('products').textContent, backOf('products').ariaLabel]).to.eql([
        'Products',
        'Zurück: Products',
      ]);
      expect(box(backOf('products')).top).to.be.closeTo(top, 1);
      await expectAccessible();

      await press('Tab', 'Tab', 'Enter');
      await settled();
      expect([shownLinks(), focusName()]).to.eql([['small', 'large'], 'rockets back']);
      expect([$('large'), backOf('rockets')].every(isOnTop)).to.equal(true);
      await press('ArrowUp');
      expect(focusName()).to.equal('large');

      await press('Escape');
      await settled();
      expect([shownLinks(), focusName()]).to.eql([['anvils', 'magnets'], 'rockets toggle']);
      await click(backOf('products'));
      await settled();
      expect([shownLinks(), focusName()]).to.eql([TOP, 'products toggle']);
    });
  }

  it('is as tall as the level that shows, as that changes', async () => {
    const bar = await mountBar(`drilldown ${PLACES['inline menu']}`, links(9) + SITE);
    await openByClick('products');
    expect(box(bar).bottom - box($('magnets')).bottom).to.be.within(0, 12);
    $('products').insertAdjacentHTML('beforeend', link('Added'));
    await settled();
    expect(box(bar).bottom - box($('added')).bottom).to.be.within(0, 12);
  });

  for (const [dir, inward, outward] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`keeps a parent link in reach, and follows the arrows, ${dir}`, async () => {
      await mountBar(`drilldown dir="${dir}" ${PLACES.drawer}`, SITE);
      toggleOf('services').focus();
      await press(inward);
      await settled();
      expect(shownLinks()).to.eql(['services-page', 'repair']);
      await press('Tab');
      expect([focusName(), isOnTop(activeElement())]).to.eql(['services-page', true]);
      await press(outward);
      await settled();
      expect(shownLinks()).to.eql(TOP);
    });
  }

  it('starts a level at its top, and comes back to where the list was', async () => {
    const group = `<ui-subnav id="group" label="Group">${links(30).replaceAll('item-', 'inner-')}</ui-subnav>`;
    const bar = await mountBar(`drilldown ${PLACES.drawer}`, links(30) + group);
    part(bar, 'menu').scrollTop = 9999;
    const { top } = box(toggleOf('group'));
    await openByClick('group');
    expect(isOnTop($('inner-1'))).to.equal(true);
    await press('Escape');
    await settled();
    expect(box(toggleOf('group')).top).to.be.closeTo(top, 1);
  });

  for (const [change, act] of Object.entries({
    expanding: (bar) => (bar.breakpoint = 'never'),
    'removing the open group': () => $('products').remove(),
    'turning it off': (bar) => (bar.drilldown = false),
    'closing the menu and opening it again': async (bar) => {
      bar.open = false;
      await settled();
      bar.open = true;
    },
  })) {
    it(`leaves nothing hidden after ${change}`, async () => {
      const bar = await mountBar(`drilldown ${PLACES.drawer}`, SITE);
      await openByClick('products', 'rockets');
      await act(bar);
      await settled();
      expect(shownLinks()).to.eql(TOP);
      expect(TOP.map($).every(isOnTop)).to.equal(true);
    });
  }

  it('works from the end slot and through a wrapper, and takes no focus unasked', async () => {
    await mountBar(
      `drilldown ${PLACES['side menu']}`,
      `${link('Docs')}<div slot="end" style="display: contents">${link('Help')}
        <ui-subnav id="me" label="Me" open>${link('Profile')}</ui-subnav></div>`,
    );
    expect([shownLinks(), isOnTop($('profile')), focusName()]).to.eql([['profile'], true, 'body']);
  });

  withTouch.it('goes in and out by touch', async () => {
    await mountBar(`drilldown ${PLACES.drawer}`, SITE);
    await tap(toggleOf('products'));
    await settled();
    expect(openIds()).to.eql(['bar', 'products']);
    await tap(backOf('products'));
    await settled();
    expect(shownLinks()).to.eql(TOP);
  });

  withMedia.it('slides, unless motion is reduced', async () => {
    await mountBar(`drilldown ${PLACES['side menu']}`, SITE);
    const offsets = [];
    for (const reducedMotion of [false, true]) {
      await setMedia({ reducedMotion });
      $('products').open = true;
      await $('products').updateComplete;
      offsets.push(box(panelOf('products')).left > 50);
      $('products').open = false;
      await nextFrame();
    }
    expect(offsets).to.eql([true, false]);
  });
});
