import '../../../src/all.js';
import {
  addStyles,
  box,
  click,
  expect,
  expectAccessible,
  followedLinks,
  hover,
  isOnTop,
  isShown,
  nextFrame,
  part,
  press,
  recordEvents,
  setMedia,
  settled,
  setViewport,
  tap,
  until,
  withMedia,
  withTouch,
} from '../../helpers/index.js';
import {
  $,
  expectInViewport,
  focusName,
  mountBar,
  openByClick,
  openIds,
  panelOf,
  toggleOf,
} from '../navbar/fixtures.js';

const linksOf = (key, count) =>
  Array.from(
    { length: count },
    (_, n) => `<a id="${key}${n}" href="/${key}/${n}">Link ${n}</a>`,
  ).join('');
const columns = (...contents) =>
  `<ui-row>${contents.map((content) => `<ui-col xs="6"><h3>Group</h3>${content}</ui-col>`).join('')}</ui-row>`;
const withParent = (key, content) =>
  `<ui-subnav id="${key}"><a id="all-${key}" slot="label" href="/${key}">All ${key}</a>${content}</ui-subnav>`;

const TABS = `<ui-subnav id="a" label="A">${columns(linksOf('a', 7), linksOf('x', 2))}</ui-subnav>
  ${withParent('b', linksOf('b', 2))}
  <ui-subnav id="c" label="C">${linksOf('c', 12)}</ui-subnav>
  <a id="sale" href="/sale">Sale</a>`;

const mountShop = (attributes = '', tabs = TABS) =>
  mountBar(
    `trigger="click" ${attributes}`,
    `<ui-subnav id="shop" label="Shop" mega="tabs">${tabs}</ui-subnav><a id="help" href="/help">Help</a>`,
  );
async function openShop(...options) {
  await mountShop(...options);
  await openByClick('shop');
}
const chosen = () =>
  openIds()
    .filter((id) => id !== 'shop')
    .join();
async function restOn(id) {
  await hover(toggleOf(id));
  await until(() => $(id).open, `${id} to be chosen`);
  await settled();
}
/** Presses keys in turn, and gives where focus is and what is chosen after each. */
async function walk(...keys) {
  const steps = [];
  for (const key of keys) {
    await press(key);
    await nextFrame();
    steps.push(`${focusName()}: ${chosen()}`);
  }
  return steps;
}
/** Outlasts the longest wait of a mouse that rests. */
const rest = () => new Promise((resolve) => setTimeout(resolve, 450));

describe('mega="tabs"', () => {
  for (const dir of ['ltr', 'rtl']) {
    const [forward, back] =
      dir === 'ltr' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];

    it(`shows the first subnav beside the list, ${dir}`, async () => {
      await openShop(`dir="${dir}"`);
      expect(chosen()).to.equal('a');
      expect(box(panelOf('shop')).width).to.equal(box($('bar')).width);
      const list = [toggleOf('a'), $('all-b'), toggleOf('c'), $('sale')];
      expect([...list, $('a6'), $('x1')].every(isOnTop)).to.equal(true);
      expect(isShown($('b0'))).to.equal(false);
      const [row, content] = [box(toggleOf('a')), box(panelOf('a'))];
      expect(dir === 'ltr' ? content.left - row.right : row.left - content.right).to.be.above(0);
      expect(content.top).to.be.closeTo(row.top, 1);
      expect(box($('all-b')).top - row.bottom).to.be.within(0, 4);
      const turn = new DOMMatrix(
        getComputedStyle(part($('a'), 'caret').querySelector('span')).transform,
      );
      expect(Math.sign(turn.a), 'the caret points at the content').to.equal(dir === 'ltr' ? 1 : -1);
      await expectAccessible();
    });

    it(`keeps the arrows to the list or the content, ${dir}`, async () => {
      await mountShop(`dir="${dir}"`);
      toggleOf('shop').focus();
      expect(await walk('ArrowDown', 'ArrowDown', forward, 'ArrowDown', 'ArrowDown', back)).to.eql([
        'a toggle: a',
        'all-b: b',
        'b0: b',
        'b1: b',
        'b0: b',
        'all-b: b',
      ]);
      expect(
        await walk('ArrowDown', 'End', forward, back, 'Home', forward, 'End', back, back),
      ).to.eql([
        'c toggle: c',
        'sale: c',
        'c0: c',
        'c toggle: c',
        'a toggle: a',
        'a0: a',
        'x1: a',
        'a toggle: a',
        'a toggle: a',
      ]);
    });
  }

  it('goes through every link by Tab, enters by Enter, and closes on one Escape', async () => {
    await openShop('', withParent('b', linksOf('b', 1)) + withParent('d', linksOf('d', 1)));
    expect(await walk('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter', 'Escape')).to.eql([
      'all-b: b',
      'b toggle: b',
      'b0: b',
      'all-d: d',
      'd toggle: d',
      'd0: d',
      'shop toggle: ',
    ]);
    expect(openIds()).to.eql([]);
  });

  it('keeps the content that Tab has left for a screen reader, unseen and out of the way', async () => {
    await openShop();
    $('x1').focus();
    let left;
    $('b').addEventListener(
      'ui-toggle',
      () => {
        left = [
          $('x1').checkVisibility(),
          getComputedStyle(panelOf('a')).opacity,
          isOnTop($('x1')),
        ];
      },
      { once: true },
    );
    await press('Tab');
    expect(left).to.eql([true, '0', false]);
    expect(await walk('Shift+Tab')).to.eql(['a toggle: a']);
    await settled();
    expect([isOnTop($('x1')), getComputedStyle(panelOf('a')).opacity]).to.eql([true, '1']);
  });

  it('says which is chosen, and keeps it chosen under a second click', async () => {
    await openShop();
    const events = recordEvents($('c'), 'ui-beforetoggle', 'ui-toggle');
    await click(toggleOf('c'));
    await click(toggleOf('c'));
    await settled();
    expect(['a', 'b', 'c'].map((id) => toggleOf(id).ariaExpanded)).to.eql([
      'false',
      'false',
      'true',
    ]);
    expect(events.map(({ type, detail }) => `${type} ${detail.open}`)).to.eql([
      'ui-beforetoggle true',
      'ui-toggle true',
    ]);
  });

  it('starts at the subnav with the current item each time', async () => {
    await mountShop();
    $('c3').ariaCurrent = 'page';
    await openByClick('shop');
    expect(chosen()).to.equal('c');
    await restOn('b');
    await press('Escape');
    await openByClick('shop');
    expect(chosen()).to.equal('c');
  });

  it('has one chosen, whatever the page does', async () => {
    await addStyles('#a { display: none }');
    await openShop();
    const after = async (change) => {
      change();
      await settled();
      return chosen();
    };
    expect(chosen()).to.equal('b');
    expect(await after(() => ($('c').open = true))).to.equal('c');
    expect(await after(() => ($('c').open = false))).to.equal('b');
    $('b').addEventListener(
      'ui-beforetoggle',
      (event) => event.detail.open || event.preventDefault(),
    );
    await restOn('c');
    expect(chosen()).to.equal('c');
    await hover($('c0'));
    expect(await after(() => ($('c').hidden = true))).to.equal('b');
    expect(await after(() => ($('c').hidden = false))).to.equal('b');
    expect(await after(() => ($('b').disabled = true))).to.equal('c');
    expect(await after(() => ($('b').disabled = false))).to.equal('c');
    expect(await after(() => $('c').remove())).to.equal('b');
  });

  it('chooses where the mouse rests, and does not shrink until it closes', async () => {
    await openShop();
    const { height } = box(panelOf('shop'));
    await restOn('b');
    expect([chosen(), isOnTop($('b1')), isShown($('a0'))]).to.eql(['b', true, false]);
    expect(box(panelOf('shop')).height).to.be.closeTo(height, 1);
    await press('Escape');
    $('b0').ariaCurrent = 'page';
    await openByClick('shop');
    expect(box(panelOf('shop')).height).to.be.below(height - 50);
  });

  it('does not choose a row that the mouse crosses on its way to the content', async () => {
    await openShop();
    // Made up, as a real mouse that a test drives can be any time in getting there.
    const move = async (target, x) => {
      const { top, height } = box(target);
      const init = {
        bubbles: true,
        composed: true,
        pointerType: 'mouse',
        clientX: x,
        clientY: top + height / 2,
      };
      target.dispatchEvent(new PointerEvent('pointermove', init));
      await new Promise((resolve) => setTimeout(resolve, 100));
    };
    await move(toggleOf('a'), 30);
    await move($('all-b'), 100);
    await move(toggleOf('c'), 170);
    await move($('a4'), 260);
    await rest();
    expect(chosen()).to.equal('a');

    await move(toggleOf('a'), 30);
    await move($('all-b'), 30);
    expect(chosen(), 'straight down the list').to.equal('b');
    await move(toggleOf('c'), 150);
    await rest();
    expect(chosen(), 'stopping on the way').to.equal('c');
  });

  it('keeps focus in the panel when the mouse takes the content away', async () => {
    await openShop();
    $('a1').focus();
    await restOn('c');
    expect([chosen(), focusName()]).to.eql(['c', 'a toggle']);
  });

  it('follows a parent link at the first click of a mouse', async () => {
    await openShop();
    await click($('all-b'));
    await settled();
    expect([followedLinks().length, openIds()]).to.eql([1, []]);
  });

  withTouch.it(
    'chooses at the first tap on a parent link, and follows it at the second',
    async () => {
      await mountShop();
      await tap(toggleOf('shop'));
      await settled();
      await tap($('all-b'));
      await settled();
      expect([followedLinks(), openIds()]).to.eql([[], ['shop', 'b']]);
      await tap(toggleOf('c'));
      await until(() => chosen() === 'c');
      await tap($('all-b'));
      await until(() => chosen() === 'b');
      await tap($('all-b'));
      await until(() => !$('shop').open);
      expect(followedLinks()).to.have.length(1);
    },
  );

  it('stays in a short viewport, with short content in view beside a long list', async () => {
    await setViewport(800, 300);
    const many = Array.from(
      { length: 20 },
      (_, n) => `<ui-subnav id="t${n}" label="T">${linksOf(`t${n}-`, 2)}</ui-subnav>`,
    );
    await openShop(
      '',
      `<ui-subnav id="a" label="A">${columns(linksOf('a', 40))}</ui-subnav>${many.join('')}`,
    );
    expectInViewport(panelOf('shop'));
    await hover({ x: 700, y: 20 });
    await walk('ArrowDown', 'ArrowRight', 'End');
    expect(isOnTop($('a39'))).to.equal(true);
    await walk('ArrowLeft', 'End');
    await settled();
    expect([chosen(), isOnTop(toggleOf('t19')), isOnTop($('t19-0'))]).to.eql(['t19', true, true]);
    await setViewport(800, 220);
    await settled();
    expectInViewport(panelOf('shop'));
  });

  it('sets many bare links in columns', async () => {
    await openShop();
    await restOn('c');
    expect(box($('c8')).top).to.equal(box($('c0')).top);
    expect(box($('c7')).left).to.equal(box($('c0')).left);
  });

  it('keeps its content and its size while it fades', async () => {
    await openShop();
    const before = [panelOf('shop'), $('a0')].map(box);
    $('bar').style.setProperty('--nv-duration', '60s');
    $('shop').open = false;
    await nextFrame();
    expect(openIds()).to.eql([]);
    expect([panelOf('shop'), $('a0')].map(box)).to.eql(before);
  });

  it("shows a guest of the content's, and keeps that content under it", async () => {
    await openShop(
      '',
      `<ui-subnav id="a" label="A"><div><button id="opener" aria-controls="popup">Pick</button></div></ui-subnav>${withParent('b', linksOf('b', 1))}`,
    );
    $('main').insertAdjacentHTML(
      'beforeend',
      `<div id="popup" role="listbox" hidden
      style="position: fixed; z-index: 50; inset: 90px auto auto 400px; width: 150px; height: 40px; background: red"></div>`,
    );
    $('opener').onclick = () => ($('popup').hidden = false);
    await click($('opener'));
    await until(() => isOnTop($('popup')));
    await hover(toggleOf('b'));
    await rest();
    expect(chosen()).to.equal('a');
    $('popup').remove();
    await until(() => chosen() === 'b');
  });

  it('is ordinary groups when collapsed, and a full panel again without the value', async () => {
    await mountShop('breakpoint="always" open');
    await openByClick('shop');
    expect(openIds()).to.eql(['bar', 'shop']);
    await openByClick('b');
    expect(box($('b0')).top).to.be.at.least(box($('all-b')).bottom);
    await click(toggleOf('b'));
    await until(() => !$('b').open);

    $('bar').breakpoint = 'never';
    await settled();
    await openByClick('shop');
    expect(chosen()).to.equal('a');
    $('shop').mega = 'full';
    await settled();
    expect(chosen()).to.equal('');
    expect(box(toggleOf('a')).width).to.be.above(700);
  });

  it('works outside a bar, with tabs in a wrapper', async () => {
    await mountBar('hidden', '');
    $('bar').insertAdjacentHTML(
      'beforebegin',
      `<ui-subnav id="shop" label="Shop" mega="tabs" trigger="click"><div style="display: contents">${TABS}</div></ui-subnav>`,
    );
    await settled();
    await openByClick('shop');
    await restOn('b');
    expect(box($('b0')).left).to.be.above(box($('sale')).right);
  });

  withMedia.it(
    'outlines the chosen row under forced colours, and has no motion if that is reduced',
    async () => {
      await setMedia({ forcedColors: true, reducedMotion: true });
      await openShop('style="--nv-duration: 60s"');
      await restOn('c');
      const outlines = ['a', 'c'].map(
        (id) => getComputedStyle(toggleOf(id).parentElement).outlineStyle,
      );
      expect(outlines).to.eql(['none', 'solid']);
      expect(getComputedStyle(panelOf('c')).opacity).to.equal('1');
    },
  );
});
