import { Idiomorph } from '../libraries/idiomorph.js';
import '../../src/all.js';
import {
  click,
  engine,
  except,
  expect,
  isOnTop,
  part,
  press,
  settled,
  type,
} from '../helpers/index.js';
import {
  $,
  focusName,
  link,
  links,
  mountPage,
  openByClick,
  openIds,
  scrollPage,
} from '../elements/navbar/fixtures.js';

// As the manual gives it.
const KEEP_OPEN = { beforeAttributeUpdated: (name) => !/^(sidebar-|aside-)?open$/.test(name) };

const withMoveBefore = except(
  'moveBefore' in document ? [] : engine,
  'with no moveBefore(), a move resets focus and scrolling',
);

const mountApp = (markup) => mountPage(`<div id="app">${markup}</div>`);

async function morph(markup, callbacks = {}) {
  Idiomorph.morph($('app'), markup, {
    morphStyle: 'innerHTML',
    ignoreActiveValue: true,
    callbacks,
  });
  await settled();
}

/** The nearest box around an item that scrolls. */
function scrollerOf(item) {
  const outer = item.assignedSlot ?? item.parentElement ?? item.getRootNode().host;
  const scrolls = /auto|scroll/.test(getComputedStyle(outer).overflowY);
  return scrolls && outer.scrollHeight > outer.clientHeight ? outer : scrollerOf(outer);
}

const TALL = '<main id="main" style="height: 3000px"></main>';
const MANY = links(40, '');

describe("a morph to the server's markup", () => {
  const site = (attributes, count = 0) => `
    <ui-navbar id="bar" position="sticky" trigger="click" current="url" ${attributes}>
      <a id="docs" href="/docs">Docs ${count}</a>${count ? link('New') : ''}
      <ui-subnav id="group" label="Group">${MANY}<input id="query" aria-label="Query">${link('Last')}</ui-subnav>
    </ui-navbar>`;

  for (const [place, attributes, menus] of [
    ['a floating panel', '', ['group']],
    ['the inline menu', 'breakpoint="always"', ['bar', 'group']],
    ['a drawer', 'breakpoint="always" menu="drawer"', ['bar', 'group']],
  ]) {
    async function startTyping() {
      history.replaceState(null, '', '/docs');
      await mountApp(site(attributes) + TALL);
      await scrollPage(700);
      await openByClick(...menus);
      $('query').focus();
      await type('a');
      await settled();
    }
    const state = () => ({
      open: openIds(),
      focus: focusName(),
      page: scrollY,
      menu: scrollerOf($('query')).scrollTop > 300,
      fieldShows: isOnTop($('query')),
      current: $('docs').ariaCurrent,
    });
    const KEPT = {
      open: menus,
      focus: 'query',
      page: 700,
      menu: true,
      fieldShows: true,
      current: 'page',
    };

    it(`that spares \`open\` disturbs nothing in ${place}`, async () => {
      await startTyping();
      await morph(site(attributes, 1) + TALL, KEEP_OPEN);
      expect(state()).to.eql(KEPT);
      await type('b');
      expect([$('query').value, $('docs').text]).to.eql(['ab', 'Docs 1']);
    });

    withMoveBefore.it(`that moves the bar disturbs nothing in ${place}`, async () => {
      await startTyping();
      await morph(`<section>${site(attributes)}${TALL}</section>`, KEEP_OPEN);
      // Firefox takes every box that is moved back to its top, in a plain nav too.
      if (engine === 'firefox') $('query').scrollIntoView({ block: 'nearest' });
      expect(state()).to.eql(KEPT);
    });

    it(`that removes \`open\` closes ${place}, and focus goes to its toggle`, async () => {
      await startTyping();
      await morph(site(attributes, 1) + TALL);
      expect([openIds(), focusName(), scrollY]).to.eql([[], `${menus[0]} toggle`, 700]);
    });
  }

  it('keeps focus on an item while others change places around it', async () => {
    const bar = (...names) => `<ui-navbar>${names.map((name) => link(name)).join('')}</ui-navbar>`;
    await mountApp(bar('A', 'B', 'C'));
    $('c').focus();
    await morph(bar('C', 'D', 'A'));
    expect(focusName()).to.equal('c');
    await press('ArrowRight');
    expect(focusName()).to.equal('d');
  });

  it('moves the current mark off a link that the server marked', async () => {
    history.replaceState(null, '', '/docs');
    const bar = `<ui-navbar current="url">
      <a id="home" href="/" aria-current="page">Home</a><a id="docs" href="/docs">Docs</a></ui-navbar>`;
    await mountApp(bar);
    await morph(bar);
    expect([$('home').ariaCurrent, $('docs').ariaCurrent]).to.eql([null, 'page']);
  });

  it("keeps focus on a pagination's Next", async () => {
    const pager = (page) => `<ui-pagination id="pager" pages="40" page="${page}"></ui-pagination>`;
    await mountApp(pager(1));
    part($('pager'), 'next').focus();
    await morph(pager(20));
    expect([focusName(), part($('pager'), 'current').textContent]).to.eql(['pager next', '20']);
  });
});

describe('a scrolled menu whose items change', () => {
  const side = (attributes) => (items) =>
    `<ui-navbar id="bar" vertical ${attributes}>${items}</ui-navbar>`;
  const besideContent = (menu) =>
    `<div style="display: grid; grid-template-columns: 280px 1fr">${menu}${TALL}</div>`;
  const inShell = (attributes) => (items) =>
    `<ui-shell id="shell" ${attributes}>${side('slot="sidebar"')(items)}${TALL}</ui-shell>`;

  for (const [name, markup, open] of [
    [
      'More',
      (items) => `<ui-navbar id="bar" overflow="more" trigger="click">${items}</ui-navbar>`,
      () => click(part($('bar'), 'more')),
    ],
    [
      'a drawer that its items collapsed',
      (items) => `<ui-navbar id="bar" menu="drawer">${items}</ui-navbar>`,
      () => openByClick('bar'),
    ],
    ['a pinned side menu', (items) => besideContent(side('position="sticky"')(items))],
    [
      'a side menu that measures itself',
      (items) => besideContent(side('position="sticky" breakpoint="200" measure="self"')(items)),
    ],
    [
      "a box of the page's around a side menu",
      (items) =>
        `<div style="height: 400px; overflow: auto">${side('breakpoint="auto"')(items)}</div>`,
    ],
    [
      "a box of the page's in a side menu",
      (items) =>
        side('')(
          `<div style="height: 400px; overflow: auto; display: grid">${items.replaceAll('href', 'style="height: 40px" href')}</div>${items.includes('"new"') ? link('Also') : ''}`,
        ),
    ],
    ["a shell's sidebar", inShell('breakpoint="never" fixed="sidebar"')],
    ["a shell's drawer", inShell('breakpoint="always"'), () => ($('shell').sidebarOpen = true)],
  ]) {
    it(`keeps its position and its focus: ${name}`, async () => {
      await mountApp(markup(MANY));
      await open?.();
      await settled();
      const scroller = scrollerOf($('item-20'));
      scroller.scrollTop = 400;
      $('item-20').focus({ preventScroll: true });
      await morph(markup(MANY.replace('Item 30', 'Renamed') + link('New')), KEEP_OPEN);
      expect([scroller.scrollTop, focusName()]).to.eql([400, 'item-20']);
      $('new').remove();
      await settled();
      expect([scroller.scrollTop, focusName()]).to.eql([400, 'item-20']);
    });
  }

  it('keeps its position: a row that scrolls sideways', async () => {
    const bar = (items) => `<ui-navbar id="bar" overflow="scroll" current="url">
      <a href="/docs">Docs</a>${items}</ui-navbar>`;
    history.replaceState(null, '', '/docs');
    await mountApp(bar(MANY));
    part($('bar'), 'items').scrollLeft = 400;
    await morph(bar(MANY + link('New')));
    expect(part($('bar'), 'items').scrollLeft).to.equal(400);
  });
});
