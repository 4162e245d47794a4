import '../../../src/all.js';
import {
  addStyles,
  box,
  click,
  expect,
  hover,
  isOnTop,
  isShown,
  mouseDown,
  mouseUp,
  nextFrame,
  pixels,
  press,
  recordEvents,
  setMedia,
  settled,
  takeWarnings,
  tap,
  until,
  withMedia,
  withTouch,
} from '../../helpers/index.js';
import {
  $,
  focusName,
  link,
  links,
  mountBar,
  openByClick,
  openIds,
  panelOf,
  toggleOf,
} from './fixtures.js';

const SECONDS = 100;
const sized = (id, width, height, content = '') =>
  `<ui-subnav id="${id}" label="${id}" style="--nv-subnav-width: ${width}px">
    ${link(`In ${id}`)}${content}<div style="height: ${height}px"></div></ui-subnav>`;
const PANELS = `${sized('small', 150, 40)}${links(2)}
  ${sized('large', 300, 240, `<ui-subnav id="inner" label="Inner">${link('Deep')}</ui-subnav>`)}${sized('third', 200, 100)}`;

const roots = () => ['bar', 'small', 'large', 'third'].map((id) => $(id).shadowRoot);
const animations = () => roots().flatMap((root) => root.getAnimations());
const glider = () => $('bar').shadowRoot.querySelector('.glider');
const isGliding = () => !!glider() && isShown(glider());
const opacityOf = (node) => Number(getComputedStyle(node).opacity);

/** Opens the small panel, and then slows all motion, so that a test can say where it is. */
async function openSmall(attributes = '') {
  await addStyles('#bar { --nv-easing: linear; --nv-subnav-bg: #f0f; --nv-subnav-shadow: none }');
  await mountBar(`transition="morph" trigger="click" breakpoint="never" ${attributes}`, PANELS);
  await openByClick('small');
  await slowDown();
}
async function slowDown() {
  // A fade that has ended would be under way again if it got longer.
  $('bar').style.setProperty('--nv-duration', `${SECONDS}s`);
  for (const animation of animations()) animation.finish();
  await nextFrame();
}
async function holdAt(share) {
  await nextFrame();
  for (const animation of animations()) animation.pause();
  await Promise.allSettled(animations().map(({ ready }) => ready));
  for (const animation of animations()) animation.currentTime = share * SECONDS * 1000;
  await nextFrame();
}
async function morphTo(id, share) {
  await click(toggleOf(id));
  await holdAt(share);
}
async function finish() {
  for (const animation of animations()) animation.finish();
  await until(() => !isGliding());
  await settled();
}
function expectBox(actual, expected) {
  for (const side of ['left', 'top', 'right', 'bottom'])
    expect(actual[side], side).to.be.closeTo(expected[side], 1);
}
const between = (from, to) =>
  Object.fromEntries(Object.keys(from).map((side) => [side, (from[side] + to[side]) / 2]));
function expectColor(actual, expected) {
  for (const [index, value] of expected.entries())
    expect(actual[index], `${actual}`).to.be.closeTo(value, 4);
}

describe('transition="morph"', () => {
  for (const attributes of ['dir="ltr"', 'dir="rtl"', 'position="fixed" edge="bottom"']) {
    it(`glides one box from panel to panel, with ${attributes}`, async () => {
      await openSmall(attributes);
      const from = box(panelOf('small'));
      await morphTo('large', 0);
      expectBox(box(glider()), from);
      expect(['small', 'large'].map(panelOf).map(opacityOf)).to.eql([1, 0]);

      await holdAt(0.5);
      const midway = box(glider());
      for (const id of ['small', 'large']) expect(opacityOf(panelOf(id))).to.be.within(0.01, 0.99);
      const colorAt = await pixels();
      const y = midway.top + midway.height / 2 + 20;
      expectColor(colorAt({ x: midway.right - 4, y }), [255, 0, 255]);
      for (const x of [midway.left - 4, midway.right + 4])
        expectColor(colorAt({ x, y }), [255, 255, 255]);
      expect(document.elementFromPoint(midway.right + 4, y).id, 'what is cut off').to.equal('main');

      await finish();
      expectBox(midway, between(from, box(panelOf('large'))));
      expect([isShown(panelOf('small')), isOnTop($('in-large'))]).to.eql([false, true]);
      expect(getComputedStyle(panelOf('large')).backgroundColor).to.equal('rgb(255, 0, 255)');
    });
  }

  it('changes `open`, the events and focus at once', async () => {
    await openSmall();
    const events = ['small', 'large'].map((id) => recordEvents($(id), 'ui-toggle'));
    await morphTo('large', 0);
    expect([openIds(), focusName()]).to.eql([['large'], 'large toggle']);
    expect(events.flat().map(({ detail }) => detail.open)).to.eql([false, true]);
    await press('ArrowDown');
    expect(focusName()).to.equal('in-large');
  });

  it('gives a translucent panel one coat, over a page that stays as dim', async () => {
    await addStyles(
      '#bar#bar { --nv-subnav-bg: #0000ff80; --nv-subnav-backdrop: #0008 } ui-subnav::part(panel) { backdrop-filter: blur(2px) }',
    );
    await openSmall();
    const sample = async (panel) => {
      const colorAt = await pixels();
      const { left, top } = box(panel);
      return [colorAt({ x: left + 60, y: top + 60 }), colorAt({ x: 700, y: 550 })].flat();
    };
    const atRest = await sample(panelOf('small'));
    await morphTo('large', 0.1);
    expectColor(await sample(glider()), atRest);
    expect(getComputedStyle(glider()).backdropFilter).to.equal(
      getComputedStyle(panelOf('third')).backdropFilter,
    );
    await holdAt(0.45);
    expectColor((await sample(glider())).slice(3), atRest.slice(3));
    await holdAt(0.9);
    expectColor(await sample(glider()), atRest);
  });

  for (const next of ['third', 'small']) {
    it(`goes on from where it is when it is sent to the ${next} panel`, async () => {
      await openSmall();
      await morphTo('large', 0.5);
      const [midway, opacities] = [box(glider()), ['small', 'large'].map(panelOf).map(opacityOf)];
      await morphTo(next, 0);
      expectBox(box(glider()), midway);
      expect(['small', 'large'].map(panelOf).map(opacityOf)).to.eql(opacities);
      await finish();
      expect(['small', 'large', 'third'].filter((id) => isShown(panelOf(id)))).to.eql([next]);
      expect(opacityOf(panelOf(next))).to.equal(1);
    });
  }

  it('fades where it is on Escape, and leaves nothing behind', async () => {
    await openSmall();
    await morphTo('large', 0.5);
    await press('Escape');
    await holdAt(0.5);
    expect([openIds(), opacityOf(glider())]).to.eql([[], 0.5]);
    await finish();
    expect([glider(), isShown(panelOf('large')), animations()]).to.eql([null, false, []]);
  });

  it('ends at once for a panel that is to hang from it, and when it is turned off', async () => {
    await openSmall();
    await morphTo('large', 0.5);
    await press('ArrowDown', 'ArrowDown', 'ArrowRight');
    expect([openIds(), isGliding()]).to.eql([['large', 'inner'], false]);
    expect(box($('deep')).top).to.be.closeTo(box(toggleOf('inner')).top, 1);

    await morphTo('third', 0.5);
    expect(isGliding()).to.equal(true);
    $('bar').transition = 'fade';
    await until(() => !glider());
    expect([isOnTop($('in-third')), opacityOf(panelOf('third'))]).to.eql([true, 1]);
  });

  it('runs no script on its frames', async () => {
    await openSmall();
    await click(toggleOf('large'));
    await holdAt(0.1);
    await holdAt(0.2);
    let calls = 0;
    const { getComputedStyle: original } = window;
    const observer = new MutationObserver((records) => (calls += records.length));
    for (const root of roots()) observer.observe(root, { attributes: true, subtree: true });
    window.getComputedStyle = (...args) => (calls++, original(...args));
    const { left } = box(glider());
    for (const animation of animations()) animation.play();
    for (let frame = 0; frame < 10; frame++) await nextFrame();
    window.getComputedStyle = original;
    observer.disconnect();
    expect([box(glider()).left > left, calls]).to.eql([true, 0]);
  });

  it('starts from a whole panel after a slow press', async () => {
    await openSmall();
    await hover(toggleOf('large'));
    await mouseDown();
    await nextFrame();
    await nextFrame();
    expect(openIds()).to.eql(['small']);
    await mouseUp();
    await until(isGliding);
    expect(focusName()).to.equal('large toggle');
  });

  it('follows a hover, and a script', async () => {
    await openSmall();
    $('bar').trigger = 'hover';
    await nextFrame();
    await hover(toggleOf('large'));
    await until(isGliding);
    await finish();
    $('third').open = true;
    await until(isGliding);
    expect(openIds()).to.eql(['third']);
  });

  withTouch.it('follows a tap', async () => {
    await openSmall();
    await tap(toggleOf('large'));
    await until(isGliding);
    expect(openIds()).to.eql(['large']);
  });

  it('leaves both panels whole if the page refuses to close one', async () => {
    await openSmall();
    $('small').addEventListener('ui-beforetoggle', (event) => event.preventDefault());
    await morphTo('large', 0.5);
    expect([openIds(), isGliding(), isOnTop($('in-small'))]).to.eql([
      ['small', 'large'],
      false,
      true,
    ]);
  });

  it('shows a guest that is opened on the way', async () => {
    await openSmall();
    $('large').insertAdjacentHTML(
      'afterbegin',
      '<div><button id="opener" aria-controls="popup">Pick</button></div>',
    );
    $('main').insertAdjacentHTML(
      'beforeend',
      `<div id="popup" role="listbox" hidden
      style="position: fixed; z-index: 50; inset: 150px auto auto 380px; width: 100px; height: 40px; background: #0f0"></div>`,
    );
    $('opener').onclick = () => ($('popup').hidden = false);
    await morphTo('large', 0.8);
    await click($('opener'));
    await until(() => isOnTop($('popup')));
    expectColor((await pixels())({ x: 430, y: 170 }), [0, 255, 0]);
    expect(openIds()).to.eql(['large']);
  });

  it('only fades by default, and for a value that cannot be read', async () => {
    await openSmall();
    $('bar').setAttribute('transition', 'slide');
    await morphTo('large', 0.5);
    expect(glider()).to.equal(null);
    expect(takeWarnings().join()).to.match(/transition="slide".*fade, morph/);
  });

  withMedia.it('does not move under reduced motion', async () => {
    await setMedia({ reducedMotion: true });
    await openSmall();
    await click(toggleOf('large'));
    await nextFrame();
    expect([isGliding(), isShown(panelOf('small')), isOnTop($('in-large'))]).to.eql([
      false,
      false,
      true,
    ]);
  });

  withMedia.it('draws one outline under forced colours', async () => {
    await setMedia({ forcedColors: true });
    await openSmall();
    await morphTo('large', 0.2);
    const [colorAt, outer, inner] = [await pixels(), box(glider()), box(panelOf('small'))];
    const darkestNear = (x) =>
      Math.min(
        ...[-2, -1, 0].map((by) => colorAt({ x: Math.round(x) + by, y: inner.top + 60 })[0]),
      );
    expect(darkestNear(outer.right)).to.be.below(140);
    expect(darkestNear(inner.right)).to.equal(255);
  });
});
