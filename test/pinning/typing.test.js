import { box, click, expect, press, settled, type, until } from '../helpers/index.js';
import { $, mountPage, openByClick, scrollPage } from '../elements/navbar/fixtures.js';
import { bar, barBox, TALL } from './fixtures.js';

const INPUT = '<input id="field" aria-label="Search">';
const top = (content, attributes = 'position="sticky"') => bar('bar', attributes, content) + TALL;

describe('typing leaves the page where it is', () => {
  for (const [place, markup, menu] of [
    ['in a sticky bar', top(INPUT)],
    ['in a fixed bar', top(INPUT, 'position="fixed"')],
    ['in a bottom bar', TALL + bar('bar', 'position="sticky" edge="bottom"', INPUT)],
    ['in the second of two bars', bar('first', 'position="sticky"') + top(INPUT)],
    ['in an editable box', top('<div id="field" contenteditable style="width: 99px">-</div>')],
    ['in a drawer', top(INPUT, 'position="sticky" breakpoint="always" menu="drawer"'), 'bar'],
    [
      "in a shell's fixed header",
      `<ui-shell fixed="header"><div slot="header">${INPUT}</div>${TALL}</ui-shell>`,
    ],
    [
      'beside a bar in a header that the page pins',
      `<header style="position: sticky; top: 0; display: flex">${bar('bar', 'position="sticky" breakpoint="never"')}${INPUT}</header>${TALL}`,
    ],
    [
      "in another's toolbar, for which the page keeps room",
      `<style>:root { --nv-inset-top: 30px }</style>
      <div style="position: fixed; top: 0">${INPUT}</div>${top('')}`,
    ],
  ]) {
    it(place, async () => {
      await mountPage(markup);
      await scrollPage(1200);
      if (menu) await openByClick(menu);
      await click($('field'));
      await type('ab');
      await press('ArrowLeft', 'Backspace');
      await settled();
      expect($('field').value ?? $('field').textContent).to.match(/^-?b$/);
      expect(scrollY).to.equal(1200);
    });
  }

  it('with new lines in a text area', async () => {
    await mountPage(top('<textarea id="field" aria-label="Note"></textarea>'));
    await scrollPage(1200);
    await click($('field'));
    await press('a', 'Enter', 'Enter', 'ArrowUp');
    await settled();
    expect([$('field').value, scrollY]).to.eql(['a\n\n', 1200]);
  });

  it('in a field in a shadow root', async () => {
    await mountPage(top('<span id="widget"></span>'));
    const root = $('widget').attachShadow({ mode: 'open' });
    root.innerHTML = INPUT;
    await scrollPage(1200);
    await click(root.firstChild);
    await type('ab');
    await settled();
    expect([root.firstChild.value, scrollY]).to.eql(['ab', 1200]);
  });

  it('in a box that scrolls in place of the page', async () => {
    const scroller = await mountPage(
      `<div style="height: 400px; overflow: auto">${top(INPUT)}</div>`,
    );
    scroller.scrollTop = 1200;
    await settled();
    await click($('field'));
    await type('ab');
    await settled();
    expect([$('field').value, scroller.scrollTop]).to.eql(['ab', 1200]);
  });
});

describe('a search field in a pinned bar', () => {
  it('can scroll to a result on Enter, which is clear of the bar', async () => {
    await mountPage(`${top(INPUT)}<p id="result">Found</p>${TALL}`);
    $('field').onkeydown = ({ key }) => key === 'Enter' && $('result').scrollIntoView();
    await click($('field'));
    await press('a', 'Enter');
    await until(() => scrollY);
    await settled();
    expect(box($('result')).top).to.be.closeTo(barBox('bar').bottom, 1);
  });
});
