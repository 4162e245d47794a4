import '../../../src/all.js';
import {
  click,
  expect,
  isOnTop,
  isShown,
  settled,
  setViewport,
  until,
} from '../../helpers/index.js';
import { $, focusName, link, links, mountPage, openIds, scrollPage, toggleOf } from './fixtures.js';

const page = (id) => `<a id="${id}" href="/${id}">${id}</a>`;
const MENU = `<ui-subnav id="written" label="Written" open>${page('one')}</ui-subnav>${links(30, '')}
  <ui-subnav id="drinks" label="Drinks">${page('milk')}<ui-subnav id="hot" label="Hot">${page('tea')}</ui-subnav></ui-subnav>
  <ui-subnav id="food" label="Food">${page('cake')}</ui-subnav>${link('Foot', 'slot="menu-footer"')}`;
const TALL = '<main style="flex: auto; height: 4000px"></main>';
const side = (attributes = '') =>
  `<div style="display: flex"><ui-navbar id="bar" vertical position="sticky" current="url" ${attributes}>${MENU}</ui-navbar>${TALL}</div>`;
const shell = (attributes) => `<ui-shell id="shell" fixed="sidebar" ${attributes}>
  <ui-navbar id="bar" slot="sidebar" vertical current="url">${MENU}</ui-navbar>${TALL}</ui-shell>`;

async function goTo(id) {
  history.pushState(null, '', `/${id}`);
  await until(() => $(id).ariaCurrent);
  await settled();
}

describe('reveal', () => {
  beforeEach(() => history.replaceState(null, '', '/tea'));

  for (const [name, markup] of Object.entries({
    'a pinned side menu': side(),
    'a shell': shell('breakpoint="never"'),
    "the page's own scroller": `<aside style="position: fixed; width: 220px; height: 400px; overflow: auto">
      <ui-navbar id="bar" vertical current="url">${MENU}</ui-navbar></aside>${TALL}`,
  })) {
    it(`shows the current item in ${name}, and moves neither the page nor focus`, async () => {
      await mountPage(markup);
      expect([isOnTop($('tea')), openIds()]).to.eql([true, ['written', 'drinks', 'hot']]);
      await scrollPage(300);
      for (const id of ['one', 'cake']) {
        await goTo(id);
        expect([isOnTop($(id)), scrollY, focusName()]).to.eql([true, 300, 'body']);
      }
      expect(openIds()).to.eql(['written', 'food']);
    });
  }

  it('never scrolls the page, or a box that holds its content', async () => {
    const app = await mountPage(
      `<div style="height: 300px; overflow: auto">${side().replace('position="sticky"', '')}</div>`,
    );
    expect([isShown($('tea')), app.scrollTop, scrollY]).to.eql([true, 0, 0]);
  });

  it('leaves closed what the user closes, until the item changes', async () => {
    await mountPage(side());
    await click(toggleOf('drinks'));
    $('tea').replaceWith($('tea').cloneNode(true));
    await setViewport(700);
    await settled();
    expect($('drinks').open).to.equal(false);
    await goTo('milk');
    expect(isOnTop($('milk'))).to.equal(true);
  });

  it('follows a mark that the page sets', async () => {
    await mountPage(side().replace('current="url"', ''));
    $('cake').ariaCurrent = 'page';
    await until(() => isOnTop($('cake')));
  });

  for (const attributes of ['reveal="none"', 'flyout', 'drilldown']) {
    it(`opens nothing with ${attributes}`, async () => {
      await mountPage(side(attributes).replace(' open', ''));
      expect(openIds()).to.eql([]);
    });
  }

  it('waits for a drawer to open, and for a mini sidebar to unfold', async () => {
    await mountPage(shell('breakpoint="always" sidebar="mini"'));
    $('shell').sidebarOpen = true;
    await until(() => isOnTop($('tea')));
    $('shell').breakpoint = 'never';
    await until(() => !openIds().length);
    $('shell').sidebar = 'full';
    await until(() => isOnTop($('tea')));
  });
});
