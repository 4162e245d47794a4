import {
  box,
  click,
  expect,
  expectAccessible,
  isOnTop,
  isShown,
  part,
  press,
  settled,
  setViewport,
  takeWarnings,
} from '../../helpers/index.js';
import { linesOf, svg } from '../../menu/fixtures.js';
import {
  $,
  focusName,
  link,
  links,
  mountBar,
  openByClick,
  panelOf,
  setWidth,
  toggleOf,
} from './fixtures.js';

const header = (count = 2) => `${link('Acme', 'slot="brand" style="width: 80px"')}${links(count)}
  ${link('Login', 'slot="end"')}${link('Cart', 'slot="actions"')}`;
const middleOf = (element) => box(element).left + box(element).width / 2;

async function tabOrder(count) {
  const start = document.body.insertBefore(
    document.createElement('button'),
    document.body.firstChild,
  );
  start.focus();
  const names = [];
  while (names.length < count) {
    await press('Tab');
    names.push(focusName());
  }
  start.remove();
  return names;
}

/** The items and the toggle as they are read: line by line, from the start. */
function seenOrder(bar) {
  const along = (node) => (bar.dir === 'rtl' ? -middleOf(node) : middleOf(node));
  const line = (node) => Math.round((box(node).top + box(node).height / 2) / 30);
  return [...bar.querySelectorAll('a'), toggleOf(bar)]
    .filter(isShown)
    .sort((a, b) => line(a) - line(b) || along(a) - along(b))
    .map((node) => node.id.replace('controlled', '') || 'bar toggle');
}

function expectNoOverlap(bar) {
  const boxes = [...bar.children, toggleOf(bar), part(bar, 'more')].filter(isShown).map(box);
  for (const [index, one] of boxes.entries()) {
    expect(one.left).to.be.at.least(box(bar).left);
    expect(one.right).to.be.at.most(box(bar).right);
    for (const other of boxes.slice(index + 1)) {
      const across = Math.min(one.right, other.right) - Math.max(one.left, other.left);
      const down = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
      expect(Math.min(across, down)).to.be.below(0.5);
    }
  }
}

describe('a header', () => {
  for (const dir of ['ltr', 'rtl']) {
    for (const [attributes, expanded, collapsed] of [
      ['layout="centered"', 'item-1 item-2 acme login cart', 'acme cart bar toggle'],
      [
        'layout="two-rows" toggle-position="start"',
        'acme login cart item-1 item-2',
        'bar toggle acme cart',
      ],
      [
        'justify="center" toggle-position="start"',
        'acme item-1 item-2 login cart',
        'bar toggle acme cart',
      ],
    ]) {
      it(`has Tab follow what is seen: ${attributes}, ${dir}`, async () => {
        const bar = await mountBar(`${attributes} dir="${dir}" position="sticky"`, header());
        for (const [breakpoint, expected] of [
          ['never', expanded],
          ['always', collapsed],
          ['never', expanded],
        ]) {
          bar.breakpoint = breakpoint;
          await settled();
          const seen = seenOrder(bar);
          expect(seen.join(' ')).to.equal(expected);
          expect(await tabOrder(seen.length)).to.eql(seen);
        }
      });
    }

    for (const overflow of ['wrap', 'more']) {
      it(`keeps a centred brand in the middle at every width: ${overflow}, ${dir}`, async () => {
        const bar = await mountBar(
          `layout="centered" overflow="${overflow}" dir="${dir}"`,
          header(3),
        );
        const modes = new Set();
        for (const width of [780, 750, 640, 560, 480, 400, 320]) {
          await setWidth(bar, width);
          expect(middleOf($('acme')), `at ${width}`).to.be.closeTo(middleOf(bar), 1);
          expectNoOverlap(bar);
          modes.add(bar.collapsed ? 'collapsed' : isShown(part(bar, 'more')) ? 'more' : 'whole');
        }
        expect([...modes]).to.eql(['whole', ...(overflow === 'more' ? ['more'] : []), 'collapsed']);
      });

      it(`gives the items of two rows the whole width: ${overflow}, ${dir}`, async () => {
        const bar = await mountBar(
          `layout="two-rows" overflow="${overflow}" dir="${dir}"`,
          header(5),
        );
        await setWidth(bar, 550);
        expect([bar.collapsed, isOnTop($('item-5'))]).to.eql([false, true]);
        expect(box($('item-1')).top).to.be.at.least(box($('acme')).bottom);
        await setWidth(bar, 500);
        expect([bar.collapsed, isShown($('item-5'))]).to.eql([overflow === 'wrap', false]);
        expectNoOverlap(bar);
        await setWidth(bar, 220);
        expect([bar.collapsed, box(bar).height]).to.eql([true, 57]);
      });
    }

    it(`centres its items on the bar, room allowing, ${dir}`, async () => {
      const bar = await mountBar(
        `justify="center" dir="${dir}"`,
        header(3).replace('80px', '180px'),
      );
      expect(middleOf($('item-2'))).to.be.closeTo(middleOf(bar), 1);
      await setWidth(bar, 690);
      expect([bar.collapsed, Math.abs(middleOf($('item-2')) - middleOf(bar)) > 5]).to.eql([
        false,
        true,
      ]);
      expectNoOverlap(bar);
    });
  }

  for (const layout of ['centered', 'two-rows']) {
    it(`keeps its menus, its keys and focus: ${layout}`, async () => {
      const bar = await mountBar(
        `layout="${layout}" trigger="click" position="sticky"`,
        `${header(1)}<ui-subnav id="shop" label="Shop" mega="full">${link('Hats')}</ui-subnav>`,
      );
      await openByClick('shop');
      expect(box(panelOf('shop'))).to.include({ top: box(bar).bottom, width: box(bar).width });
      await expectAccessible();
      await press('Escape', 'ArrowRight');
      expect(focusName()).to.equal('login');
      bar.layout = 'row';
      await settled();
      expect(focusName()).to.equal('login');

      Object.assign(bar, { layout, breakpoint: 'always' });
      await settled();
      await click(toggleOf(bar));
      await settled();
      expect(box($('login')).top).to.be.above(box($('shop')).top);
      bar.breakpoint = 'never';
      await settled();
      expect(['item-1', 'acme', 'login'].map($).every(isOnTop)).to.equal(true);
      expectNoOverlap(bar);
    });
  }

  it('warns once of a value that cannot be read, and has the default', async () => {
    const bar = await mountBar(
      'layout="centre" toggle-position="left" icon-position="up"',
      header(),
    );
    expect(takeWarnings().map((warning) => /read ([\w-]+)/.exec(warning)[1])).to.have.members([
      'layout',
      'toggle-position',
      'icon-position',
    ]);
    expect(seenOrder(bar)).to.eql(['acme', 'item-1', 'item-2', 'login', 'cart']);
  });
});

describe('icon-position="top"', () => {
  const LABELS = ['Home', 'Explore', 'Messages', 'Saved'];
  const TABS = `${LABELS.map((text) => `<a href="#${text}">${svg()} ${text}</a>`).join('')}
    <ui-subnav id="you" label="Account">${svg('slot="label"')}<a id="inner" href="#a">${svg()} Profile</a></ui-subnav>`;

  it('is a tab bar whose five labels fit 320px, each under its icon', async () => {
    await setViewport(450);
    const bar = await mountBar(
      'icon-position="top" justify="fill" edge="bottom" style="width: 320px; margin-top: 200px"',
      TABS,
    );
    expect(bar.collapsed).to.equal(false);
    for (const [index, item] of [...bar.children].entries()) {
      const [label] = linesOf(LABELS[index] ? item : toggleOf(item), LABELS[index] ?? 'Account');
      const icon = item.querySelector('svg');
      expect(label.top).to.be.at.least(box(icon).bottom);
      expect(label.left + label.width / 2).to.be.closeTo(middleOf(icon), 1);
      expect(middleOf(icon)).to.be.closeTo(middleOf(item), 1);
      expect(label.width).to.be.below(box(item).width);
      expect(box(item).height).to.be.at.least(44);
    }
    expectNoOverlap(bar);

    await openByClick('you');
    expect(linesOf($('inner'), 'Profile')[0].left).to.be.above(box($('inner').firstChild).right);
  });
});

describe('menu-header and menu-footer', () => {
  const CONTENT = `${link('Head', 'slot="menu-header"')}${links(30, '')}${link('Foot', 'slot="menu-footer"')}`;

  it('are not shown in a row, and take no room from it', async () => {
    const bar = await mountBar(
      'style="width: 140px"',
      `${link('A very long heading', 'slot="menu-header"')}${links(1)}`,
    );
    expect([bar.collapsed, isShown(bar.firstElementChild)]).to.eql([false, false]);
  });

  for (const attributes of [
    'breakpoint="always" menu="drawer" open',
    'breakpoint="always" menu="overlay" open',
    'breakpoint="always" position="sticky" open',
    'vertical position="fixed" style="width: 200px"',
  ]) {
    it(`stay in view, and cover no focused item: ${attributes}`, async () => {
      await mountBar(attributes, CONTENT);
      $('item-1').focus();
      for (const key of ['End', 'ArrowUp', ...Array(15).fill('ArrowUp')]) {
        await press(key);
        const focused = document.activeElement;
        expect([$('head'), $('foot'), focused].map(isOnTop), focused.id).to.eql([true, true, true]);
      }
      expect(isOnTop($('item-1'))).to.equal(false);
    });
  }
});
