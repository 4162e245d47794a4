import { $, toggleOf } from '../elements/navbar/fixtures.js';
import {
  activeElement,
  addStyles,
  box,
  click,
  devtools,
  expect,
  expectAccessible,
  isOnTop,
  isShown,
  mount,
  part,
  press,
  settled,
  setViewport,
  takeWarnings,
  until,
  withDevtools,
} from '../helpers/index.js';
import { avatar, COLUMNS, insetsOf, linesOf, mountColumn, shareShown, svg } from './fixtures.js';

const LONG = 'Orders that wait for a second approval from the finance team';
const ICONS = [
  svg(),
  avatar(),
  '<i style="width: 16px; height: 16px"></i>',
  '<span aria-hidden="true">W</span>',
  `<span class="nv-icon">${svg()}</span>`,
];
const badge = (id, attributes = '') => `<span id="${id}" ${attributes} class="nv-badge">12</span>`;
const description = (id, attributes = '') =>
  `<small id="${id}" ${attributes} class="nv-description">All that is due</small>`;
const SIGN_OUT = `<form id="form" class="inline" action="/out" method="post" onsubmit="return !(this.title = 'sent')">
  <input type="hidden" name="token"><button id="out">Sign out</button></form>`;

beforeEach(() =>
  addStyles('* { margin: 0; padding: 0 } small { font-size: 9px } :root { --nv-duration: 0s }'),
);

for (const place of COLUMNS) {
  describe(`in the ${place}`, () => {
    for (const dir of ['ltr', 'rtl']) {
      it(`a label wraps beside its icon, over its description and before its badge, ${dir}`, async () => {
        await mountColumn(
          place,
          `${ICONS.map((icon, index) => `<a id="icon-${index}" href="#a">${icon} ${LONG}</a>`).join('')}
          <a id="mixed" href="#a">${svg()} <span>${LONG}</span></a>
          <a id="full" href="#a">${svg()} Orders ${description('about')} ${badge('count')}</a>
          <a id="bare" href="#a">Orders ${description('bare-about')}</a>
          <a id="counted" href="#a">Orders ${badge('bare-count')}</a>`,
          `dir="${dir}"`,
        );
        for (const item of document.querySelectorAll('[id^=icon-], #mixed')) {
          const starts = linesOf(item, 'Orders').map((line) => insetsOf(line, item).start);
          const iconEnd = box(item).width - insetsOf(box(item.firstChild), item).end;
          expect(starts.length, item.id).to.be.above(1);
          for (const start of starts)
            expect(start, item.id).to.be.within(iconEnd + 4, iconEnd + 12);
        }
        for (const [item, about] of [
          [$('full'), $('about')],
          [$('bare'), $('bare-about')],
        ]) {
          const [[label], [line]] = [linesOf(item, 'Orders'), linesOf(about, 'All')];
          expect(line.top).to.be.at.least(label.bottom);
          expect(insetsOf(line, item).start).to.be.closeTo(insetsOf(label, item).start, 1);
          expect(line.height).to.be.within(13, label.height - 1);
        }
        for (const count of [$('count'), $('bare-count')]) {
          expect(insetsOf(box(count), count.parentElement).end).to.be.closeTo(12, 1);
        }
      });
    }

    it('a one-button form is an item, for its look, the keys and closing', async () => {
      await addStyles('.inline { display: inline } button { border: 3px solid }');
      const bar = await mountColumn(
        place,
        `<a id="me" href="#me">Your profile page</a>${SIGN_OUT}`,
      );
      const lookOf = (item) => {
        const { padding, color, fontSize, borderTopWidth, textAlign } = getComputedStyle(item);
        const { left, width, height } = box(item);
        return [padding, color, fontSize, borderTopWidth, textAlign, left, width, height];
      };
      expect(lookOf($('out'))).to.eql(lookOf($('me')));
      $('me').focus();
      await press('ArrowDown');
      expect(activeElement()).to.equal($('out'));
      await press('Enter');
      expect($('form').title).to.equal('sent');
      if (!bar.vertical) await until(() => !isShown($('out')), 'the menu to close');
    });
  });
}

describe('in a row', () => {
  for (const attributes of [
    '',
    'variant="underline" size="lg"',
    'variant="pills" size="sm" dir="rtl"',
  ]) {
    it(`an icon or picture alone is whole and square, with its badge on the corner: ${attributes}`, async () => {
      const alone = `<a href="#a" aria-label="Home">${svg()}</a>
        <button aria-label="Inbox">${svg()}${badge('')}</button>
        <a href="#a">${avatar('alt="Me"')}</a><a href="#a">${avatar('alt="Me"', 48)}</a>
        <a href="#a"><span class="nv-icon">W</span><span class="sr-only">Wiki</span></a>`;
      await addStyles('.sr-only { position: absolute; width: 1px; overflow: clip }');
      const bar = await mount(`<ui-navbar ${attributes} style="margin-top: 20px">${alone}
        ${alone.replace(/<(a|button) /g, '$&slot="actions" ')}</ui-navbar>`);
      for (const item of bar.children) {
        const [own, icon] = [box(item), box(item.firstChild)];
        expect(own.width, item.outerHTML).to.be.closeTo(own.height, 1);
        expect(icon.left + icon.right).to.be.closeTo(own.left + own.right, 1);
        expect(await shareShown(item.firstChild)).to.be.above(0.99);
      }
      for (const count of bar.querySelectorAll('.nv-badge')) {
        const [own, icon] = [box(count), box(count.previousSibling)];
        expect(own.top).to.be.below(icon.top);
        expect(own.bottom).to.be.within(icon.top + 2, icon.bottom - 2);
        expect(bar.dir ? icon.left - own.left : own.right - icon.right).to.be.within(2, 12);
      }
    });
  }

  for (const size of ['sm', 'md', 'lg']) {
    it(`a long count leaves two thirds of a lone icon, and its focus ring: ${size}`, async () => {
      await mount(`<ui-navbar size="${size}"><a id="cart" slot="actions" href="#a" aria-label="Cart">
        ${svg('id="icon"')}<span id="count" class="nv-badge">99+</span></a></ui-navbar>`);
      await press('Tab');
      const [item, icon, count] = ['cart', 'icon', 'count'].map((id) => box($(id)));
      const covered = (count.bottom - icon.top) * (icon.right - Math.max(count.left, icon.left));
      expect(covered / (icon.width * icon.height)).to.be.within(0, 1 / 3);
      const { outlineStyle, outlineOffset } = getComputedStyle($('cart'));
      expect(outlineStyle).to.equal('solid');
      const clearance = Math.min(count.top - item.top, item.right - count.right);
      expect(clearance + parseFloat(outlineOffset)).to.be.at.least(-0.1);
    });
  }

  it('an icon beside words is not taken to be alone, whatever names it', async () => {
    const bar = await mount(`<ui-navbar><a href="#a" aria-label="Cart, empty">${svg()} Cart</a>
      <a href="#a">${avatar('alt="English"', 20)} English</a></ui-navbar>`);
    for (const item of bar.children)
      expect(insetsOf(box(item.firstChild), item).start).to.equal(12);
    bar.firstChild.lastChild.remove();
    await settled();
    expect(box(bar.firstChild).width).to.equal(40);
  });

  it('a badge follows its label, a description is not shown, and no item grows', async () => {
    const bar = await mount(`<ui-navbar>
      <a href="#a">${svg()} Orders ${description('about')} ${badge('count')}</a>
      <ui-subnav label="Reports">${badge('new', 'slot="label"')}${description('more', 'slot="label"')}
        ${svg('slot="label" id="chart"')}<a href="#a">Sales</a></ui-subnav>
      <a href="#a">Empty <span id="none" class="nv-badge"></span>${badge('gone', 'hidden')}</a>${SIGN_OUT}</ui-navbar>`);
    expect(['about', 'more', 'none', 'gone'].map($).filter(isShown)).to.eql([]);
    expect(box($('count')).left - linesOf(bar, 'Orders')[0].right).to.be.within(2, 10);
    const [label] = linesOf(toggleOf(bar.children[1]), 'Reports');
    expect(label.left - box($('chart')).right).to.be.within(6, 10);
    expect(box($('new')).left - label.right).to.be.within(2, 10);
    for (const item of bar.children) expect(box(item).height).to.be.closeTo(40, 0.5);
    await expectAccessible();
  });

  it("nothing is cropped: an avatar in a toggle, or the page's own corner badge", async () => {
    await mount(`<ui-navbar style="margin-top: 20px">
      <ui-subnav slot="actions" toggle-label="Account">${avatar('id="me" slot="label" alt=""')}<a href="#a">A</a></ui-subnav>
      <ui-subnav slot="actions"><span slot="label">${avatar('id="you" alt=""', 36)} Ada</span><a href="#a">A</a></ui-subnav>
      <button slot="actions" style="position: relative">Cart<span id="dot"
        style="position: absolute; top: -9px; right: -9px; width: 16px; height: 16px"></span></button></ui-navbar>`);
    for (const id of ['me', 'you', 'dot']) expect(await shareShown($(id)), id).to.be.above(0.99);
    expect(isOnTop($('dot'))).to.equal(true);
  });

  const isCut = (item) => item.scrollWidth > item.clientWidth;

  it('a crowded phone bar cuts its longest label first', async () => {
    await setViewport(450);
    const bar =
      await mount(`<ui-navbar style="width: 360px"><a id="brand" slot="brand" href="/">Acme</a>
      <a href="#a">${LONG}</a><a id="en" slot="actions" href="#a">EN</a>
      <a id="me" slot="actions" href="#a">${avatar('alt="Me"')}</a>
      <a id="go" slot="actions" href="#a">Get started for free today</a></ui-navbar>`);
    expect([isCut($('en')), isCut($('go'))]).to.eql([false, true]);
    expect(isCut($('brand'))).to.equal(false);
    expect(box($('me')).width).to.equal(44);
    expect(box(toggleOf(bar)).right).to.be.at.most(box(bar).right);

    $('brand').textContent = 'The Acme Anvil and Rocket Company';
    $('go').textContent = 'Sign up';
    await settled();
    expect([isCut($('brand')), isCut($('go'))]).to.eql([true, false]);
  });

  const FORM = '<input id="query" type="search"> <button id="go">Go</button>';
  for (const [name, search] of Object.entries({
    'a field': '<input slot="actions" id="query" type="search">',
    'a form': `<form slot="actions">${FORM}</form>`,
    'a form in <search>': `<search slot="actions"><form>${FORM}</form></search>`,
  })) {
    for (const attributes of ['', 'layout="centered" toggle-position="start"']) {
      it(`${name} shrinks to fit a phone bar ${attributes}`, async () => {
        await setViewport(450);
        const bar = await mount(`<ui-navbar style="width: 390px" ${attributes}>
          <a id="brand" slot="brand" href="/">Acme</a><a href="#a">${LONG}</a>
          ${search}<a id="cart" slot="actions" href="#a">Cart</a></ui-navbar>`);
        const parts = [toggleOf(bar), ...bar.querySelectorAll('[id]')].map(box);
        let edge = box(bar).left;
        for (const { left, right } of parts.sort((a, b) => a.left - b.left)) {
          expect(left).to.be.at.least(edge - 0.5);
          edge = right;
        }
        expect(edge).to.be.at.most(box(bar).right);
        expect(box($('query')).width).to.be.above(48);
        expect([isCut($('brand')), isCut($('cart'))]).to.eql([false, false]);
      });
    }
  }
});

describe('a one-button form that comes later', () => {
  for (const [place, markup] of Object.entries({
    'the row': '<a id="link" href="#a">Home</a>',
    'a mega panel':
      '<ui-subnav label="Me" mega open><div><a id="link" href="#a">Home</a></div></ui-subnav>',
  })) {
    it(`looks like the link beside it, in ${place}`, async () => {
      await mount(`<ui-navbar style="--nv-item-margin: 3px">${markup}</ui-navbar>`);
      $('link').insertAdjacentHTML('afterend', SIGN_OUT);
      await settled();
      const look = (id, ...names) => names.map((name) => getComputedStyle($(id))[name]);
      const own = ['padding', 'color', 'fontSize', 'borderTopWidth'];
      expect(look('out', ...own)).to.eql(look('link', ...own));
      expect([look('form', 'margin'), look('out', 'margin')]).to.eql([
        look('link', 'margin'),
        ['0px'],
      ]);
    });
  }
});

describe("a subnav's label", () => {
  const TEXT_ICONS = [
    '<span slot="label" aria-hidden="true">📊</span>',
    '<span slot="label" class="material-symbols-outlined">bar_chart</span>',
    '<span slot="label" class="nv-icon">📊</span>',
    '<svg slot="label" viewBox="0 0 9 9"><title>chart</title></svg>',
  ];

  withDevtools.it("is the toggle's name, without an icon's text", async () => {
    await mount(`<ui-navbar vertical>
      ${TEXT_ICONS.map((icon) => `<ui-subnav label="Reports">${icon}</ui-subnav>`).join('')}
      <ui-subnav label="Orders">${badge('', 'slot="label"')}</ui-subnav>
      <ui-subnav><a slot="label" href="#a"><i>home</i> Shop ${badge('')}${description('')}</a></ui-subnav></ui-navbar>`);
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    const buttons = nodes.filter(({ role, ignored }) => !ignored && role.value === 'button');
    expect(buttons.map(({ name }) => name.value.trim())).to.have.members([
      ...TEXT_ICONS.map(() => 'Reports'),
      'Orders 12',
      'Shop',
    ]);
  });

  it('lines up with the links of a side menu, part for part', async () => {
    await mountColumn(
      'side menu',
      `<a id="link" href="#a">${svg()} Orders ${description('about')}</a>
      <ui-subnav id="group" label="${LONG}">${description('more', 'slot="label"')}${svg('slot="label"')}
        ${badge('count', 'slot="label"')}<a href="#a">Sales</a></ui-subnav>`,
    );
    const { left } = linesOf($('link'), 'Orders')[0];
    const lines = linesOf(toggleOf('group'), 'Orders');
    for (const line of [...lines, box($('more'))]) expect(line.left).to.be.closeTo(left, 1);
    expect(box($('more')).top).to.be.at.least(lines.at(-1).bottom);
    expect(box(part($('group'), 'caret')).left - box($('count')).right).to.be.within(2, 10);
  });
});

describe('a mini sidebar', () => {
  it('shows the marked icon with the badge on its corner, and no description', async () => {
    await setViewport(1100);
    const shell = await mount(`<ui-shell sidebar="mini"><ui-navbar slot="sidebar" vertical>
      <a href="#a"><b id="one" class="nv-icon">W</b> Wiki ${svg()} ${description('about')}${badge('count')}</a>
      <ui-subnav label="Reports">${svg('id="two" slot="label"')}${badge('new', 'slot="label"')}
        ${description('more', 'slot="label"')}<a id="inner" href="#a">Sales ${description('shown')}</a></ui-subnav>
      </ui-navbar></ui-shell>`);
    for (const [icon, count] of [
      ['one', 'count'],
      ['two', 'new'],
    ]) {
      const [own, corner] = [box($(icon)), box($(count))];
      expect(own.left + own.width / 2).to.be.closeTo(25, 1);
      expect(corner.right).to.be.within(36, 50);
      expect(corner.top).to.be.below(own.top + own.height / 2 - 12);
      expect(await shareShown($(count))).to.be.above(0.99);
    }
    expect(['about', 'more'].map($).filter(isShown)).to.eql([]);
    await click(toggleOf(shell.querySelector('ui-subnav')));
    await until(() => isShown($('shown')));
  });
});

describe('a phone menu', () => {
  for (const menu of ['inline', 'drawer', 'overlay']) {
    it(`has no hole under an open group: ${menu}`, async () => {
      await mount(`<ui-navbar breakpoint="xxl" menu="${menu}" open><ui-subnav label="Help" open>
        <a href="#a">Find a store</a><a id="last" href="#b">Where is my order</a></ui-subnav><a id="next" href="#c">Blog</a></ui-navbar>`);
      expect(box($('next')).top - box($('last')).bottom).to.be.within(0, 6);
    });
  }
});

describe('nv-keep', () => {
  const item = (id, attributes = '') =>
    `<a id="${id}" href="#a" style="width: 100px" ${attributes}>${id}</a>`;

  for (const dir of ['ltr', 'rtl']) {
    it(`is the last to go under More, and the order holds, ${dir}`, async () => {
      const bar = await mount(`<ui-navbar overflow="more" trigger="click" dir="${dir}">
        ${item('a')}${item('b')}${item('c', 'class="nv-keep"')}${item('d')}
        <ui-subnav id="e" class="nv-keep" label="e" style="width: 100px">${item('inner')}</ui-subnav></ui-navbar>`);
      const rows = [];
      for (const width of [560, 450, 350, 250]) {
        bar.style.width = `${width}px`;
        await settled();
        const shown = [...bar.children].filter(isShown);
        shown.sort((one, other) => insetsOf(box(one), bar).start - insetsOf(box(other), bar).start);
        rows.push(shown.map(({ id }) => id).join(''));
      }
      expect(rows).to.eql(['abcde', 'ace', 'ce', 'c']);
      await click(part(bar, 'more'));
      await settled();
      const tops = ['a', 'b', 'd', 'e'].map((id) => box($(id)).top);
      expect(tops).to.eql(tops.toSorted((one, other) => one - other));
    });
  }
});

describe("a background from the page's class", () => {
  it('gets a warning that names --nv-bg, also when the class comes later', async () => {
    await addStyles('.dark { background: #123 } .both { --nv-bg: #123; background: #123 }');
    await mount('<ui-navbar class="both"></ui-navbar>');
    const bar = await mount('<ui-navbar><a href="#a">Tea</a></ui-navbar>');
    expect(takeWarnings()).to.eql([]);
    bar.className = 'dark';
    await settled();
    expect(takeWarnings().join()).to.include('--nv-bg');
  });
});
