import '../../../src/all.js';
import {
  box,
  click,
  expect,
  expectAccessible,
  followedLinks,
  isOnTop,
  isShown,
  part,
  pixels,
  press,
  recordEvents,
  setMedia,
  settled,
  tap,
  until,
  withMedia,
  withTouch,
} from '../../helpers/index.js';
import { $, focusName, link, mountBar, openByClick, openIds, toggleOf } from './fixtures.js';

const CONTENT = `<ui-subnav id="beds">
    <a id="parent" slot="label" href="/beds">Beds <span class="nv-badge">New</span></a>${link('Single')}</ui-subnav>
  <ui-subnav id="plain" label="Plain">${link('Other')}</ui-subnav>`;
const viewAll = () => part($('beds'), 'view-all');
const mountMenu = (attributes = '', content = CONTENT) =>
  mountBar(
    `${attributes} breakpoint="always" menu="drawer" open drilldown view-all-label="View all {label}"`,
    content,
  );
const onLabel = () => {
  const { x, y, width, height } = box($('parent'));
  return { x: x + width / 2, y: y + height / 2 };
};

describe('view-all-label', () => {
  for (const attributes of [
    'dir="ltr"',
    'dir="rtl"',
    'menu="inline"',
    'vertical breakpoint="never" style="width: 240px"',
  ]) {
    it(`drills down by the whole row, to a link for the page's own, with ${attributes}`, async () => {
      await mountMenu(attributes);
      const clicks = recordEvents(document, 'click');
      await expectAccessible();
      await click(onLabel());
      await settled();
      expect([$('beds').open, followedLinks(), isShown($('parent'))]).to.eql([true, [], false]);
      expect([viewAll().textContent, viewAll().href]).to.eql(['View all Beds', $('parent').href]);
      const tops = [part($('beds'), 'back'), viewAll(), $('single')].map((node) => box(node).top);
      expect(tops).to.eql(tops.toSorted((a, b) => a - b));
      await expectAccessible();

      await click(viewAll());
      await settled();
      expect(clicks.map(({ target }) => target.id)).to.eql(['beds', 'parent']);
      expect([followedLinks().length, $('bar').open]).to.eql([1, false]);
    });
  }

  it('is one stop for the keyboard, with a ring around the whole row', async () => {
    await mountMenu('style="--nv-focus-color: #f00"');
    await press('Tab');
    expect([focusName(), toggleOf('beds').ariaLabel]).to.eql(['beds toggle', 'Beds']);
    const { left, top, height } = box($('parent'));
    expect((await pixels())({ x: left + 2, y: top + height / 2 })).to.eql([255, 0, 0]);
    await press('Enter');
    await settled();
    await press('ArrowDown');
    expect(focusName()).to.equal('beds view-all');
    await press('Escape');
    await settled();
    expect([focusName(), isShown($('parent'))]).to.eql(['beds toggle', true]);
    await press('ArrowRight', 'Tab', 'Enter');
    await until(() => !$('bar').open);
    expect(followedLinks()).to.have.length(1);
  });

  withTouch.it('takes taps', async () => {
    await mountMenu();
    await tap(onLabel());
    await until(() => $('beds').open);
    await settled();
    await tap(viewAll());
    await until(() => followedLinks().length === 1);
  });

  it('follows the link and the text as they change, and keeps both as text', async () => {
    await mountMenu();
    await openByClick('beds');
    Object.assign($('parent'), { href: '/cots', textContent: '<b>$& cots' });
    $('bar').viewAllLabel = '{label}: alles';
    await settled();
    expect([viewAll().textContent, viewAll().pathname]).to.eql(['<b>$& cots: alles', '/cots']);
    $('parent').ariaCurrent = 'page';
    await until(() => viewAll().ariaCurrent === 'page');
    $('bar').viewAllLabel = undefined;
    await settled();
    expect([viewAll(), isOnTop($('parent'))]).to.eql([null, true]);
  });

  it('leaves the menu open for a link with nv-stay', async () => {
    await mountMenu('', CONTENT.replace('slot="label"', 'slot="label" class="nv-stay"'));
    await openByClick('beds');
    await click(viewAll());
    await settled();
    expect([followedLinks().length, openIds()]).to.eql([1, ['bar', 'beds']]);
  });

  it('adds nothing to a group with no parent link', async () => {
    await mountMenu();
    await openByClick('plain');
    expect(part($('plain'), 'view-all')).to.equal(null);
  });

  const LEFT_ALONE = {
    'in an expanded bar': () => ($('bar').breakpoint = 'never'),
    'without drilldown': () => ($('bar').drilldown = false),
    'in a disabled subnav': () => ($('beds').disabled = true),
    'beside another control': () =>
      $('parent').insertAdjacentHTML('afterend', '<button slot="label">Pin</button>'),
  };
  for (const [where, change] of Object.entries(LEFT_ALONE)) {
    it(`leaves the parent link a link ${where}`, async () => {
      await mountMenu();
      change();
      await settled();
      await click(onLabel());
      expect([followedLinks().length, viewAll()]).to.eql([1, null]);
    });
  }

  withMedia.it('shows its ring under forced colours', async () => {
    await setMedia({ forcedColors: true, reducedMotion: true });
    await mountMenu();
    await press('Tab');
    const { left, top, height } = box($('parent'));
    expect((await pixels())({ x: left + 2, y: top + height / 2 })).not.to.eql([255, 255, 255]);
  });
});
