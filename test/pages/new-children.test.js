import '../../src/all.js';
import { click, expect, isShown, press, settled, until } from '../helpers/index.js';
import {
  $,
  focusName,
  link,
  mountBar,
  mountPage,
  openByClick,
  openIds,
} from '../elements/navbar/fixtures.js';

const FIELD = '<input id="field" aria-label="Field">';
const field = (slot = '') => Object.assign(document.createElement('input'), { id: 'field', slot });

async function expectToKeepFocus() {
  $('field').focus();
  expect(focusName(), 'at once').to.equal('field');
  await settled();
  expect(focusName(), 'once drawn').to.equal('field');
}

describe('a child that is focused as soon as it is added', () => {
  for (const [way, insert] of Object.entries({
    append: (bar) => bar.append(field()),
    appendChild: (bar) => bar.appendChild(field('actions')),
    prepend: (bar) => bar.prepend(field('brand')),
    insertBefore: (bar) => bar.insertBefore(field('end'), $('docs')),
    insertAdjacentElement: (bar) => bar.insertAdjacentElement('beforeend', field()),
    insertAdjacentHTML: (bar) => bar.insertAdjacentHTML('afterbegin', FIELD),
    replaceChild: (bar) => bar.replaceChild(field(), $('docs')),
    replaceChildren: (bar) => bar.replaceChildren(field()),
    innerHTML: (bar) => (bar.innerHTML = FIELD),
  })) {
    it(`has focus after the bar's ${way}`, async () => {
      insert(await mountBar('', link('Docs')));
      await expectToKeepFocus();
    });
  }

  it("can take it a microtask after a sibling's before()", async () => {
    await mountBar('', link('Docs'));
    $('docs').before(field('actions'));
    await Promise.resolve();
    await expectToKeepFocus();
  });

  it('has focus after a long run of others', async () => {
    const bar = await mountBar('vertical', '');
    for (let count = 0; count < 150; count++) bar.append(document.createElement('hr'));
    bar.append(field());
    await expectToKeepFocus();
  });

  for (const markup of [
    `<ui-navbar>${FIELD}</ui-navbar>`,
    '<ui-navbar><ui-subnav><a id="field" slot="label" href="#a">A</a></ui-subnav></ui-navbar>',
    `<ui-shell><div slot="header">${FIELD}</div></ui-shell>`,
    `<ui-row><ui-col>${FIELD}</ui-col></ui-row>`,
  ]) {
    it(`has focus in a new ${markup.match(/(?<=<)ui-\w+/g).join(' ')}`, async () => {
      document.body.insertAdjacentHTML('beforeend', markup);
      await expectToKeepFocus();
    });
  }

  it('has focus in an open drawer', async () => {
    const bar = await mountBar('breakpoint="always" menu="drawer"', link('Docs'));
    await openByClick('bar');
    bar.append(field('end'));
    await expectToKeepFocus();
  });

  it('has focus in a region of a shell that was empty', async () => {
    const shell = await mountPage('<ui-shell breakpoint="never"><p>Text</p></ui-shell>');
    shell.append(field('aside'));
    await expectToKeepFocus();
  });

  it('leaves what the methods return and throw as it is', async () => {
    const bar = await mountBar('', link('Docs'));
    const child = field();
    expect(bar.appendChild(child) === child).to.equal(true);
    expect(bar.innerHTML).to.equal(`${$('docs').outerHTML}${child.outerHTML}`);
    expect(() => bar.insertBefore(field(), document.body)).to.throw(DOMException);
  });
});

describe('a button that its own click replaces', () => {
  const REPLACED = 'id="button" onclick="this.replaceWith(this.cloneNode(true))"';

  for (const [place, attributes, menus] of [
    ['a floating panel', '', ['group']],
    ['a drawer', 'breakpoint="always" menu="drawer"', ['bar', 'group']],
  ]) {
    const mountWith = async (content) => {
      await mountBar(
        `trigger="click" ${attributes}`,
        `<ui-subnav id="group" label="Group">${link('First')}${content}${link('Last')}</ui-subnav>`,
      );
      await openByClick(...menus);
    };

    it(`leaves ${place} open if it is content, and its successor has focus`, async () => {
      await mountWith(`<div><button ${REPLACED}>Add</button></div>`);
      await click($('button'));
      await settled();
      expect([openIds(), focusName()]).to.eql([menus, 'button']);
      await press('Tab');
      expect([openIds(), focusName()]).to.eql([menus, 'last']);
    });

    it(`closes ${place} if it is an item, and Tab goes on from the bar`, async () => {
      await mountWith(`<button ${REPLACED}>Dark</button>`);
      $('button').focus();
      await press('Enter');
      await until(() => !openIds().length);
      await settled();
      await press('Tab');
      expect(focusName()).to.equal('after');
    });
  }

  it("opens a shell's drawer, and its successor gets focus back", async () => {
    await mountPage(`<ui-shell breakpoint="always"><nav slot="sidebar">${link('Docs')}</nav>
      <button data-toggle="sidebar" ${REPLACED}>Menu</button></ui-shell>`);
    await click($('button'));
    await until(() => isShown($('docs')));
    await press('Escape');
    await until(() => !isShown($('docs')));
    expect(focusName()).to.equal('button');
  });
});
