// Routers and sanitisers keep elements in documents that are never drawn. An error fails any test.
import '../../src/all.js';
import { box, click, expect, isOnTop, loadPage, part, settled, until } from '../helpers/index.js';
import {
  $,
  link,
  links,
  mountPage,
  openByClick,
  scrollPage,
  SITE,
} from '../elements/navbar/fixtures.js';

const APP = `<div id="app">
  <ui-navbar id="bar" position="sticky" hide-on-scroll current="url" overflow="more" trigger="click">${SITE}${links(9)}</ui-navbar>
  <ui-navbar id="phone" label="Phone" breakpoint="always" menu="drawer" current="scroll" from-list>
    <ul><li>${link('Listed')}</li></ul>
  </ui-navbar>
  <ui-shell breakpoint="never" fixed="header" sidebar="mini">
    <div slot="header">Title</div>
    <ui-navbar slot="sidebar" vertical label="Side">${link('Side')}</ui-navbar>
    <ui-container><ui-row id="row" gap="0"><ui-col id="half" span="6">Half</ui-col></ui-row></ui-container>
    <ui-pagination id="pager" pages="9"></ui-pagination>
    <div style="height: 2000px"></div>
  </ui-shell>
</div>`;

/** Has each element update and take a child, where it is now. */
async function change(app) {
  for (const node of app.querySelectorAll('*')) node.requestUpdate?.();
  app.querySelector('#bar').append(document.createElement('hr'));
  app.querySelector('#bar').size = 'sm';
  app.querySelector('#pager').page = 2;
  await settled();
}

async function expectToWorkHere(app) {
  for (const menu of app.querySelectorAll('[open]')) menu.open = false;
  document.body.append(app);
  await settled();
  expect(box($('half')).width).to.be.closeTo(box($('row')).width / 2, 1);
  await click(part($('pager'), 'next'));
  expect($('pager').page).to.equal(3);
  await openByClick('products');
  await scrollPage(300);
  expect([box($('bar')).top, isOnTop($('anvils'))]).to.eql([0, true]);
}

const rootStyle = () => getComputedStyle(document.documentElement);

describe('elements in a document with no window', () => {
  for (const [name, createHolder] of Object.entries({
    DOMParser: () => new DOMParser().parseFromString('', 'text/html').body,
    createHTMLDocument: () => document.implementation.createHTMLDocument().body,
    'a template': () => document.createElement('template').content,
  })) {
    it(`leave the page free, and work on their return from ${name}`, async () => {
      const app = await mountPage(APP);
      await openByClick('phone');
      createHolder().append(app);
      await change(app);
      expect([rootStyle().overflow, rootStyle().scrollPaddingTop]).to.eql(['visible', 'auto']);
      await expectToWorkHere(app);
    });
  }

  it('work when they were moved there before their first update', async () => {
    document.body.insertAdjacentHTML('beforeend', APP);
    const app = $('app');
    document.implementation.createHTMLDocument().body.append(app);
    await change(app);
    await expectToWorkHere(app);
  });

  for (const menu of ['products', 'phone']) {
    it(`work on their return from a frame that was removed with ${menu} open`, async () => {
      const app = await mountPage(APP);
      const { frame, document: page } = await loadPage('<body></body>');
      page.body.append(app);
      await settled(page);
      page.getElementById(menu).open = true;
      await until(() => isOnTop(page.getElementById(menu === 'phone' ? 'listed' : 'anvils')));
      // Leaves work waiting for the next frame.
      page.getElementById('half').append('More text');
      page.dispatchEvent(new Event('scroll'));
      frame.remove();
      await settled();
      await change(app);
      await expectToWorkHere(app);
    });
  }
});
