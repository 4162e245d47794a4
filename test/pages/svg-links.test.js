// An SVG link's `href` is no string, and it has no `hash`, `pathname` or `click()`.
import { click, expect, press, until } from '../helpers/index.js';
import {
  $,
  focusName,
  link,
  mountBar,
  mountPage,
  openByClick,
  openIds,
} from '../elements/navbar/fixtures.js';

const map = (address, attribute = 'href') => `<svg width="60" height="30">
  <a id="region" ${attribute}="${address}"><rect width="60" height="30"/></a></svg>`;

describe('an SVG link', () => {
  for (const attribute of ['href', 'xlink:href']) {
    it(`with ${attribute} is followed, and closes its panel`, async () => {
      await mountBar(
        'trigger="click"',
        `<ui-subnav id="group" label="Map">${map('#north', attribute)}</ui-subnav>`,
      );
      await openByClick('group');
      await click($('region'));
      await until(() => location.hash === '#north' && !openIds().length);
    });
  }

  it('takes Tab and Enter in a drawer', async () => {
    await mountBar('breakpoint="always" menu="drawer"', link('Docs') + map('#south'));
    await openByClick('bar');
    $('docs').focus();
    await press('Tab');
    expect(focusName()).to.equal('region');
    await press('Enter');
    await until(() => location.hash === '#south' && !openIds().length);
    expect(focusName()).to.equal('bar toggle');
  });

  const mega = (current, address) => `<ui-navbar current="${current}">${link('Docs')}
    <ui-subnav label="Map" mega>${map(address)}</ui-subnav></ui-navbar>`;

  it('in a mega panel is marked by the address', async () => {
    history.replaceState(null, '', '/north/shops');
    await mountPage(mega('url', '/north'));
    expect($('region').getAttribute('aria-current')).to.equal('page');
  });

  it('in a mega panel is marked by its section', async () => {
    await mountPage(`${mega('scroll', '#east')}<p id="east">East</p>`);
    await until(() => $('region').getAttribute('aria-current') === 'location');
  });

  it('in the brand says where home is', async () => {
    history.replaceState(null, '', '/en/privacy');
    await mountBar(
      'current="url"',
      `<div slot="brand">${map('/en/')}</div><a id="home" href="/en/">Home</a>`,
    );
    expect($('home').ariaCurrent).to.equal(null);
    history.replaceState(null, '', '/en/');
    await until(() => $('home').ariaCurrent === 'page');
  });
});
