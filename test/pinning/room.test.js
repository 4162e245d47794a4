// The room that pinned bars take, and the room that they leave.
import {
  box,
  click,
  expect,
  isOnTop,
  part,
  setViewport,
  settled,
  until,
} from '../helpers/index.js';
import { $, links, mountPage, openByClick, scrollPage } from '../elements/navbar/fixtures.js';
import { bar, barBox, offset, TALL } from './fixtures.js';

describe("insets for another's toolbars", () => {
  const INSETS = `<style>
    :root { --nv-inset-top: 2rem; --nv-inset-bottom: 20px }
    html { padding: 32px 0 20px }
  </style>`;

  for (const position of ['sticky', 'fixed']) {
    it(`hold ${position} bars off both edges, and count in the offsets`, async () => {
      await mountPage(`${INSETS}${bar('a', `position="${position}"`)}${bar('b', 'position="sticky"')}
        ${TALL}<p id="to-in-a">Here</p>${TALL}${bar('z', `position="${position}" edge="bottom"`)}`);
      await click($('in-a'));
      await until(() => $('a').matches(':state(stuck)'));
      expect([barBox('a').top, barBox('b').top, barBox('z').bottom]).to.eql([
        32,
        barBox('a').bottom,
        innerHeight - 20,
      ]);
      expect([offset('top'), offset('bottom')]).to.eql([
        barBox('b').bottom,
        innerHeight - barBox('z').top,
      ]);
      expect(box($('to-in-a')).top).to.be.closeTo(barBox('b').bottom, 1);
    });
  }

  it('are followed as they come, change and go', async () => {
    await mountPage(bar('a', 'position="fixed"') + TALL);
    for (const [value, top] of [
      ['46px', 46],
      ['calc(10vh + 1px)', 61],
      ['0', 0],
      ['5px', 5],
      ['', 0],
    ]) {
      document.documentElement.style.setProperty('--nv-inset-top', value);
      await until(() => barBox('a').top === top && offset('top') === barBox('a').bottom, value);
    }
  });

  it('let a bar that hides on scroll leave, and the next one stop under the toolbar', async () => {
    await mountPage(
      INSETS + bar('a', 'position="sticky" hide-on-scroll') + bar('b', 'position="sticky"') + TALL,
    );
    await scrollPage(600);
    expect([barBox('a').bottom, barBox('b').top]).to.eql([0, 32]);
  });

  it('bound a pinned side menu, with no bar on the page', async () => {
    await mountPage(`${INSETS}<div style="display: flex">
      ${bar('side', 'vertical position="sticky"', links(40))}${TALL}</div>`);
    await scrollPage(600);
    expect([barBox('side').top, barBox('side').bottom]).to.eql([32, innerHeight - 20]);
  });

  it("hold a shell's fixed regions", async () => {
    const shell =
      await mountPage(`${INSETS}<ui-shell breakpoint="never" fixed="header sidebar footer">
      <p slot="header">Top</p><p slot="sidebar">Side</p>${TALL}<p slot="footer">Foot</p></ui-shell>`);
    await scrollPage(600);
    const [header, sidebar, footer] = ['header', 'sidebar', 'footer'].map((name) =>
      box(part(shell, name)),
    );
    expect([header.top, footer.bottom]).to.eql([32, innerHeight - 20]);
    expect(sidebar.top).to.be.closeTo(header.bottom, 0.1);
  });

  it('do not reach into a box that scrolls', async () => {
    const scroller = await mountPage(
      `${INSETS}<div style="height: 400px; overflow: auto">${bar('a', 'position="sticky"')}${TALL}</div>`,
    );
    scroller.scrollTop = 600;
    await settled();
    expect(barBox('a').top).to.equal(box(scroller).top);
  });
});

describe('sticky bars in separate sections', () => {
  const section = (id) =>
    `<section id="${id}-section">${bar(id, 'position="sticky"')}${TALL}</section>`;

  it('each take the edge in turn, and count once in the offset', async () => {
    await mountPage(section('a') + section('b') + section('c'));
    for (const id of ['b', 'c', 'a']) {
      await scrollPage($(`${id}-section`).offsetTop + 500);
      expect([barBox(id).top, $(id).matches(':state(stuck)')], id).to.eql([0, true]);
    }
    expect(offset('top')).to.equal(barBox('a').height);
  });

  for (const position of ['sticky', 'fixed']) {
    it(`each stack under the page's ${position} bar`, async () => {
      await mountPage(bar('site', `position="${position}"`) + section('a') + section('b'));
      await scrollPage($('b-section').offsetTop + 500);
      expect([barBox('b').top, offset('top')]).to.eql([barBox('site').bottom, barBox('b').bottom]);
    });
  }

  it('do not stack side by side', async () => {
    await mountPage(`<div style="display: flex">${section('a')}${section('b')}</div>`);
    await scrollPage(500);
    expect([barBox('a').top, barBox('b').top]).to.eql([0, 0]);
  });

  it('do not stack at the bottom', async () => {
    const footed = (id) =>
      `<section>${TALL}${bar(id, 'position="sticky" edge="bottom"')}</section>`;
    await mountPage(footed('a') + footed('b'));
    expect(barBox('a').bottom).to.equal(innerHeight);
  });
});

describe('in a low window', () => {
  /** How many rows of pixels show the page's content. */
  const freeRows = () =>
    Array.from({ length: innerHeight }, (_, y) => document.elementFromPoint(150, y)).filter(
      (node) => node?.matches('div:not([slot])'),
    ).length;

  it('the bars that would take over half scroll away, and are pinned again with room', async () => {
    await setViewport(320, 256);
    await mountPage(
      bar('a', 'position="sticky"') +
        bar('b', 'position="fixed"') +
        bar('c', 'position="fixed" breakpoint="always"') +
        TALL +
        bar('z', 'position="sticky" edge="bottom"'),
    );
    await openByClick('c');
    expect(isOnTop($('in-c'))).to.equal(true);
    $('c').open = false;
    await scrollPage(1000);
    expect(freeRows()).to.be.at.least(128);
    expect([barBox('a').top, offset('top'), offset('bottom')]).to.eql([0, barBox('b').bottom, 0]);
    expect($('c').matches(':state(stuck)')).to.equal(false);

    await setViewport(320, 600);
    await until(() => barBox('c').top === barBox('b').bottom && barBox('z').bottom === 600);
  });

  it('a bar that wraps past half is let go, and a low one after it takes the edge', async () => {
    await setViewport(320, 256);
    await mountPage(
      bar('a', 'position="sticky" breakpoint="never"', links(12)) +
        bar('b', 'position="sticky"') +
        TALL,
    );
    await scrollPage(1000);
    expect([barBox('a').bottom < 0, barBox('b').top]).to.eql([true, 0]);
  });

  it("a shell's header and footer leave half too", async () => {
    await setViewport(320, 256);
    const shell = await mountPage(`<ui-shell fixed="header footer">
      <div slot="header" style="height: 90px"></div>${TALL}<div slot="footer" style="height: 90px"></div>
    </ui-shell>`);
    await scrollPage(1000);
    expect(freeRows()).to.be.at.least(128);
    expect(box(part(shell, 'header')).top).to.equal(0);
  });
});
