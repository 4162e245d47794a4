import {
  box,
  expect,
  isOnTop,
  isShown,
  part,
  settled,
  setViewport,
  until,
} from '../helpers/index.js';
import {
  $,
  expectInViewport,
  link,
  links,
  mountBar,
  mountPage,
  openByClick,
  openIds,
  panelOf,
  scrollPage,
  SITE,
  toggleOf,
} from '../elements/navbar/fixtures.js';

const GROUPS = `<ui-row>${['A', 'B', 'C'].map((name) => `<ui-col md="4"><h3>${name}</h3>${link(`Link ${name}`)}</ui-col>`).join('')}</ui-row>`;

describe('a floating panel', () => {
  for (const [dir, start, end] of [
    ['ltr', 'left', 'right'],
    ['rtl', 'right', 'left'],
  ]) {
    it(`lines up with the edge that placement names (${dir})`, async () => {
      await mountBar(`dir="${dir}" justify="center"`);
      await openByClick('products');
      expect(box(panelOf('products'))[start]).to.be.closeTo(box(toggleOf('products'))[start], 1);
      $('products').placement = 'end';
      await settled();
      expect(box(panelOf('products'))[end]).to.be.closeTo(box(toggleOf('products'))[end], 1);
    });

    it(`opens to the side when nested, level with its toggle (${dir})`, async () => {
      await mountBar(`dir="${dir}"`);
      await openByClick('products', 'rockets');
      expect(box(panelOf('rockets'))[start]).to.be.closeTo(box(toggleOf('rockets'))[end], 8);
      expect(box($('small')).top).to.be.closeTo(box(toggleOf('rockets')).top, 1);
    });

    it(`stays in the viewport at any depth (${dir})`, async () => {
      const depths = [1, 2, 3, 4, 5, 6];
      const nested = depths.reduceRight(
        (inner, depth) =>
          `<ui-subnav id="s${depth}" label="Level ${depth}">${link(`L${depth}`)}${inner}</ui-subnav>`,
        '',
      );
      await mountBar(`dir="${dir}" trigger="click"`, nested);
      for (const depth of depths) {
        await openByClick(`s${depth}`);
        expectInViewport(panelOf(`s${depth}`));
        expect(isOnTop($(`l${depth}`))).to.equal(true);
      }
      expect(document.documentElement.scrollWidth).to.equal(document.documentElement.clientWidth);
    });
  }

  for (const style of [
    'overflow: hidden',
    'contain: paint',
    'transform: translateX(10px); overflow: clip',
  ]) {
    it(`is whole and on top inside "${style}"`, async () => {
      await mountPage(`<div style="height: 60px; ${style}"><ui-navbar>${SITE}</ui-navbar></div>
        <div style="position: relative; z-index: 2147483647; height: 400px; background: red"></div>`);
      await openByClick('products', 'rockets');
      expect([isOnTop($('magnets')), isOnTop($('large'))]).to.eql([true, true]);
      expect(box(panelOf('products')).left).to.be.closeTo(box(toggleOf('products')).left, 1);
    });
  }

  it('scrolls when it is too tall, and gives the page no scrollbar', async () => {
    await mountPage(
      `<ui-navbar><ui-subnav id="long" label="Long">${links(40, '')}</ui-subnav></ui-navbar>`,
    );
    await openByClick('long');
    expectInViewport(panelOf('long'));
    expect(box(panelOf('long')).top).to.be.at.least(box(toggleOf('long')).bottom);
    expect(document.documentElement.scrollHeight).to.equal(document.documentElement.clientHeight);
    $('item-40').focus();
    await until(() => isOnTop($('item-40')));
  });

  it('goes below its toggle when nested with no room at either side', async () => {
    await setViewport(320);
    await mountBar(
      '',
      `<ui-subnav id="outer" label="A"><ui-subnav id="inner" label="B">${link('One')}</ui-subnav></ui-subnav>`,
    );
    await openByClick('outer', 'inner');
    expectInViewport(panelOf('inner'));
    expect(box(panelOf('inner')).top).to.be.at.least(box(toggleOf('inner')).bottom);
  });

  it('flips above a toggle near the bottom', async () => {
    await mountBar('style="margin-top: 520px"');
    await openByClick('products');
    expect(box(panelOf('products')).bottom).to.be.at.most(box(toggleOf('products')).top);
  });

  it('follows its toggle, and closes when that scrolls away', async () => {
    await mountBar('style="margin-top: 200px"');
    await openByClick('products');
    const { top } = box(panelOf('products'));
    await scrollPage(100);
    expect(box(panelOf('products')).top).to.be.closeTo(top - 100, 1);
    await scrollPage(600);
    expect(openIds()).to.eql([]);
    expect(scrollY).to.equal(600);
  });

  it('is placed again when the window or its content changes', async () => {
    await mountBar('justify="end" breakpoint="never" trigger="click"');
    await openByClick('products');
    await setViewport(640, 300);
    $('products').insertAdjacentHTML('beforeend', links(10, ''));
    await settled();
    expectInViewport(panelOf('products'));
  });

  it('closes when its subnav is hidden', async () => {
    await mountBar();
    await openByClick('products');
    $('products').hidden = true;
    await until(() => !$('products').open);
  });

  it('wraps a long item, which the bar would cut', async () => {
    const text = 'A label that goes on and on '.repeat(8);
    await mountBar(
      'breakpoint="never"',
      `<ui-subnav id="menu" label="Menu"><a id="inner" href="#">${text}</a></ui-subnav><a id="outer" href="#">${text}</a>`,
    );
    await openByClick('menu');
    expectInViewport($('outer'));
    expect(getComputedStyle($('outer')).textOverflow).to.equal('ellipsis');
    expect($('outer').scrollWidth).to.be.above($('outer').clientWidth);
    expect($('inner').scrollWidth).to.equal($('inner').clientWidth);
    expect(box($('inner')).height).to.be.above(box($('outer')).height * 2);
  });
});

describe('a mega panel', () => {
  it('holds a row of link groups', async () => {
    await mountBar('justify="end"', `<ui-subnav id="mega" label="Shop" mega>${GROUPS}</ui-subnav>`);
    await openByClick('mega');
    expectInViewport(panelOf('mega'));
    expect(box(panelOf('mega')).width).to.be.above(600);
    expect(box($('link-c')).top).to.equal(box($('link-a')).top);
  });

  it('is as wide as the bar with "full"', async () => {
    await mountBar(
      'style="margin: 0 40px"',
      `<ui-subnav id="mega" label="Shop" mega="FULL">${GROUPS}</ui-subnav>`,
    );
    await openByClick('mega');
    const [panel, bar] = [box(panelOf('mega')), box(part($('bar'), 'bar'))];
    expect([panel.left, panel.right, panel.top]).to.eql([bar.left, bar.right, bar.bottom]);
  });

  it("with full lines its links up with the bar's container", async () => {
    await setViewport(1100);
    await mountBar(
      'container',
      `${link('Acme', 'slot="brand"')}<ui-subnav id="mega" label="Shop" mega="full">${GROUPS}</ui-subnav>`,
    );
    await openByClick('mega');
    expect(box($('link-a')).left + 12).to.be.closeTo(box($('acme')).left, 0.5);
  });

  it('opens in place in a collapsed menu', async () => {
    await mountBar(
      'breakpoint="always" style="width: 400px"',
      `<ui-subnav id="mega" label="Shop" mega="full">${GROUPS}</ui-subnav>`,
    );
    await openByClick('bar', 'mega');
    expect(box($('link-c')).right).to.be.at.most(400);
    expect(box($('link-c')).bottom).to.be.at.most(box($('bar')).bottom);
  });
});

describe('subnavs that open in place', () => {
  it('push what follows down, and close their siblings', async () => {
    await mountBar('vertical');
    await openByClick('products');
    expect(box($('services-page')).top).to.be.at.least(box($('magnets')).bottom);
    await openByClick('services');
    expect(openIds()).to.eql(['services']);
  });

  it('leave their siblings open with multiple, and stay open on a click', async () => {
    await mountBar('vertical multiple');
    await openByClick('products', 'services');
    $('repair').click();
    await settled();
    expect(openIds()).to.eql(['products', 'services']);
  });

  it('can be written open', async () => {
    await mountBar(
      'vertical',
      `<ui-subnav label="A" open><ui-subnav label="B" open>${link('Deep')}</ui-subnav></ui-subnav>`,
    );
    expect(isShown($('deep'))).to.equal(true);
  });

  it('close when they become floating', async () => {
    await mountBar('vertical');
    await openByClick('products');
    $('bar').flyout = true;
    await until(() => !openIds().length);
  });

  it('do not include a subnav among the actions', async () => {
    await mountBar(
      'breakpoint="always"',
      `${SITE}<ui-subnav id="user" slot="actions" label="Me">${link('Profile')}</ui-subnav>`,
    );
    const { height } = box($('bar'));
    await openByClick('user');
    expectInViewport(panelOf('user'));
    expect(box($('bar')).height).to.equal(height);
  });
});
