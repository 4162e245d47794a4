// A form's fields shadow its properties, and named forms and images shadow the document's.
import '../../src/all.js';
import {
  box,
  click,
  expect,
  hover,
  isOnTop,
  isShown,
  loadPage,
  onCleanup,
  part,
  press,
  settled,
  type,
  until,
} from '../helpers/index.js';
import {
  $,
  focusName,
  link,
  mountBar,
  mountPage,
  openByClick,
  openIds,
  scrollPage,
} from '../elements/navbar/fixtures.js';

/** Every property of a class, and each method whose name is a plain word. */
function namesOf(prototype) {
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { get }]) => (get ? !name.startsWith('on') : /^[a-z]+$/.test(name)))
    .map(([name]) => name);
  return [...own, ...namesOf(Object.getPrototypeOf(prototype))];
}

const FIELDS = [...new Set([...namesOf(HTMLFormElement.prototype), 'host', 'position', 'open'])]
  .map((name) => `<input type="hidden" name="${name}">`)
  .join('');
const form = (content, attributes = '') => `<form ${attributes}>${FIELDS}${content}</form>`;
const field = (id) => `<input id="${id}" aria-label="${id}" size="4">`;

async function expectToTakeText(id) {
  await click($(id));
  await type('2');
  expect([focusName(), $(id).value]).to.eql([id, '2']);
}

describe('a form whose fields are named after DOM properties', () => {
  beforeEach(() => {
    // The test page's own click listener, on the window, would trip over these forms.
    const stop = (event) => event.stopPropagation();
    document.addEventListener('click', stop);
    onCleanup(() => document.removeEventListener('click', stop));
  });

  it('shows in the slot of the bar that it names, and Tab goes through it', async () => {
    await mountBar(
      'position="sticky" current="url" overflow="scroll" from-list',
      form(field('logo'), 'slot="brand"') +
        link('Docs') +
        form(field('among')) +
        link('Help') +
        form(field('last'), 'slot="actions"'),
    );
    await expectToTakeText('logo');
    await press('Tab', 'ArrowRight');
    expect(focusName()).to.equal('help');
    await press('Shift+Tab');
    expect(focusName()).to.equal('among');
    await expectToTakeText('last');
    expect(box($('last')).left).to.be.above(600);
  });

  for (const [place, attributes, menus] of [
    ['a floating panel', '', ['group']],
    ['the inline menu', 'breakpoint="always"', ['bar', 'group']],
    ['a drawer', 'breakpoint="always" menu="drawer"', ['bar', 'group']],
  ]) {
    it(`can be filled in, in ${place}`, async () => {
      await mountBar(
        `trigger="click" ${attributes}`,
        `<ui-subnav id="group" label="Book">${form(field('kids'))}${link('Terms')}</ui-subnav>`,
      );
      await openByClick(...menus);
      await expectToTakeText('kids');
      await press('Tab');
      expect([focusName(), openIds()]).to.eql(['terms', menus]);
      await press('Escape');
      expect(focusName()).to.equal('group toggle');
    });
  }

  it('goes under More', async () => {
    const bar = await mountBar(
      'overflow="more" trigger="click"',
      link('Docs', 'style="width: 600px"') + form(field('kids'), 'style="width: 250px"'),
    );
    expect(isShown($('kids'))).to.equal(false);
    await click(part(bar, 'more'));
    await settled();
    await expectToTakeText('kids');
  });

  it('passes its buttons on as items when it has no box', async () => {
    const out = form('<button id="out" type="button">Out</button>', 'style="display: contents"');
    await mountBar('', link('Docs') + out);
    expect(box($('out')).height).to.equal(box($('docs')).height);
    $('docs').focus();
    await press('ArrowRight');
    expect(focusName()).to.equal('out');
  });

  it('stays whole in an entry of a converted list', async () => {
    await mountBar(
      'from-list',
      `<ul><li>${link('Docs')}</li><li id="entry" class="search">${form(field('kids'))}</li></ul>`,
    );
    await expectToTakeText('kids');
    expect($('bar').querySelector(':scope > form#entry.search')).not.to.equal(null);
  });

  it('may wrap the whole page', async () => {
    await mountPage(
      `<div>${form(`<ui-navbar id="bar" position="sticky" trigger="click" current="scroll">
          <ui-subnav id="group" label="Group">${link('Rows')}</ui-subnav></ui-navbar>
        <ui-row measure="self" id="to-rows"><ui-col id="half" span="6">Half</ui-col></ui-row>
        <ui-pagination id="pager" pages="3"></ui-pagination><div style="height: 2000px"></div>`)}</div>`,
    );
    expect(box($('half')).width).to.be.closeTo(box($('to-rows')).width / 2, 20);
    await click(part($('pager'), 'next'));
    expect($('pager').page).to.equal(2);
    await scrollPage(500);
    await openByClick('group');
    expect([box($('bar')).top, isShown($('rows')), $('rows').ariaCurrent]).to.eql([
      0,
      true,
      'location',
    ]);
  });

  it('passes a row on to the columns in it', async () => {
    const row = await mountPage(
      `<ui-row style="width: 400px" gap="0">${form('<ui-col id="col" span="12 md:6">A</ui-col>', 'style="display: contents"')}</ui-row>`,
    );
    expect(box($('col')).width).to.be.closeTo(200, 0.1);
    row.measure = 'self';
    await until(() => box($('col')).width > 399.9);
  });

  it('works in every region of a shell', async () => {
    const toggle = '<button id="toggle" data-toggle="aside">Aside</button>';
    const shell = await mountPage(`<ui-shell breakpoint="never" fixed="header" sidebar="mini">
      ${form(field('top') + toggle, 'slot="header"')}
      <ui-navbar slot="sidebar" vertical>${link('Docs')}${form(field('side'))}</ui-navbar>
      ${form(field('content'))}${form(field('extra'), 'slot="aside"')}${form(field('foot'), 'slot="footer"')}
    </ui-shell>`);
    for (const id of ['top', 'content', 'extra', 'foot']) await expectToTakeText(id);
    $('content').after(document.createElement('p'));
    await hover($('docs'));
    await until(() => part(shell, 'tooltip').textContent === 'Docs');
    await click($('toggle'));
    await until(() => !isShown($('extra')));
  });
});

describe('forms and images named after properties of the document', () => {
  it('leave a bar working', async () => {
    const named = ['host', 'body', 'head', 'fonts', 'children', 'hidden', 'links', 'URL']
      .map((name, index) =>
        index % 2 ? `<img name="${name}" alt="">` : `<form name="${name}"></form>`,
      )
      .join('');
    const { document: page, window: view } = await loadPage(`
      <script type="module" src="/src/index.ts"></script>
      <ui-navbar position="sticky" trigger="click" current="scroll">
        <ui-subnav label="Group">${link('Docs')}</ui-subnav><a id="far">Far</a>
      </ui-navbar>
      <div id="end" style="height: 2000px">${named}</div>`);
    const [group, docs, far] = page.querySelectorAll('ui-subnav, a');
    far.href = `${view.location.href}#end`;
    view.scrollTo(0, 500);
    await until(() => far.ariaCurrent === 'location');
    await click(part(group, 'toggle'));
    await until(() => isOnTop(docs));
    await press('ArrowDown');
    group.open = false;
    await until(() => part(group, 'toggle').matches(':focus'));
  });
});
