import {
  activeElement,
  addStyles,
  box,
  click,
  devtools,
  expect,
  expectAccessible,
  followedLinks,
  hover,
  isOnTop,
  isShown,
  part,
  press,
  settled,
  tap,
  until,
  withDevtools,
  withTouch,
  BOOTSTRAP_CSS,
  withStyles,
} from '../../helpers/index.js';
import { byId, change, icon, mountAt, partBox, shellOf, SHORT, SIDEBAR, WIDE } from './fixtures.js';

const mountMini = (attributes = '') =>
  mountAt(WIDE, shellOf(`sidebar="mini" fixed="sidebar" ${attributes}`));
const middle = ({ left, width }) => left + width / 2;
const labelOf = (shell) => isShown(part(shell, 'tooltip')) && part(shell, 'tooltip').textContent;

/** The box of the last text in an element. */
function textBox(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = new Range();
  while (walker.nextNode())
    if (walker.currentNode.data.trim()) range.selectNode(walker.currentNode);
  return range.getBoundingClientRect();
}

function expectIconsOnly(shell) {
  const rail = partBox(shell, 'sidebar');
  for (const id of ['brand', 'bare', 'wrapped', 'group', 'spanned', 'parent', 'jump']) {
    const svg = byId(id).querySelector('svg');
    expect(middle(box(svg)), id).to.be.closeTo(middle(rail), 1);
    expect(box(svg).width, id).to.be.within(16, 36);
    expect(isOnTop(svg), id).to.equal(true);
  }
  const labels = ['brand', 'bare', 'wrapped', 'parent', 'heading'].map(byId);
  for (const item of [...labels, byId('spanned').firstElementChild]) {
    const [text, cell] = [textBox(item), box(item.closest('a,h2,ui-subnav'))];
    expect(text.left >= cell.right - 1 || text.right <= cell.left + 1, item.textContent).to.equal(
      true,
    );
    const beside = document.elementFromPoint(
      text.left > cell.left ? cell.right + 2 : cell.left - 2,
      middle({ left: cell.top, width: cell.height }),
    );
    expect(item.contains(beside), `${item.textContent} is cut off`).to.equal(false);
  }
}

describe('a mini sidebar', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`shows icons only, and flies subnavs out, ${dir}`, async () => {
      const shell = await mountMini(`dir="${dir}"`);
      expectIconsOnly(shell);
      await expectAccessible();
      await click(byId('group'));
      await settled();
      const distance = middle(box(byId('sales'))) - middle(partBox(shell, 'sidebar'));
      expect(dir === 'ltr' ? distance : -distance).to.be.above(100);
      expect(isOnTop(byId('sales'))).to.equal(true);
      expect(textBox(byId('sales')).left).to.be.within(
        box(byId('sales')).left,
        box(byId('sales')).right,
      );
      await expectAccessible();
    });
  }

  for (const [name, css] of [
    [
      'a bare reset',
      '* { margin: 0; padding: 0; border: 0 } svg { display: block } a { color: red; padding: 9px }',
    ],
    ['Bootstrap', BOOTSTRAP_CSS],
    ["the page's own flex items", 'ui-navbar a { display: flex; gap: 8px; padding: 12px }'],
  ]) {
    withStyles(css).it(`stands up to ${name}`, async () => {
      await addStyles(css);
      expectIconsOnly(await mountMini());
    });
  }

  it('tells icons from a picture that comes before the shell', async () => {
    expectIconsOnly(
      await mountAt(WIDE, `<div>${icon('height="1"')}${shellOf('sidebar="mini"')}</div>`).then(
        (page) => page.lastChild,
      ),
    );
  });

  withDevtools.it('keeps the labels as names', async () => {
    await mountMini();
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    const names = nodes
      .filter(({ role }) => /link|button|heading/.test(role?.value))
      .map(({ name }) => name.value.trim());
    expect(names).to.include.members([
      'Acme Corporation',
      'Home page',
      'Reports',
      'Teams',
      'Shop front',
      'Documentation',
    ]);
  });

  it('shows a label on hover, which the pointer can reach and Escape dismisses', async () => {
    const shell = await mountMini('');
    for (const [id, label] of [
      ['brand', 'Acme Corporation'],
      ['wrapped', 'Inbox 4'],
      ['heading', 'Manage things'],
      ['plain', 'Documentation'],
      ['bare', 'Home page'],
    ]) {
      await hover(byId(id));
      await until(() => labelOf(shell) === label, label);
      expect(isOnTop(part(shell, 'tooltip'))).to.equal(true);
      expect(partBox(shell, 'tooltip').left).to.be.at.least(50);
    }
    await hover(part(shell, 'tooltip'), { steps: 30 });
    expect(labelOf(shell)).to.equal('Home page');
    await press('Escape');
    expect(labelOf(shell)).to.equal(false);
    await hover(byId('bare'));
    await hover({ x: 500, y: 400 });
    expect(labelOf(shell)).to.equal(false);
  });

  it('shows a label on keyboard focus', async () => {
    const shell = await mountMini();
    byId('more').focus();
    const labels = [];
    for (let stop = 0; stop < 11; stop++) {
      await press('Tab');
      labels.push(labelOf(shell));
    }
    expect(labels).to.eql([
      'Acme Corporation',
      'Home page',
      'Inbox 4',
      'Reports',
      'Teams',
      'Shop front',
      'Shop front',
      'Documentation',
      'Administration',
      'Target',
      false,
    ]);
  });

  it('titles a flyout with its label, as text', async () => {
    const shell = await mountMini();
    await change(byId('group'), { label: 'Q1 "a"; \\ }' });
    await hover(byId('group'));
    await until(() => byId('group').open);
    await settled();
    const title = (id) => getComputedStyle(part(byId(id), 'panel'), '::before').content;
    expect(title('group')).to.contain('"Q1 \\"a\\"; \\\\ }"');
    expect(title('inner')).to.equal('none');
    expect(labelOf(shell)).to.equal(false);
  });

  it('enters and leaves a flyout by keyboard', async () => {
    await mountMini();
    byId('wrapped').focus();
    await press('ArrowDown', 'ArrowRight');
    expect(activeElement()).to.equal(byId('sales'));
    await press('Escape');
    expect(activeElement()).to.equal(part(byId('group'), 'toggle'));
  });

  it('shows the start of a label where there is no icon', async () => {
    await mountMini();
    expect(textBox(byId('plain')).left).to.be.within(0, 15);
    await click(byId('plain'));
    await click(byId('plain-group'));
    expect([followedLinks().length, byId('plain-group').open]).to.eql([1, true]);
  });

  withTouch.it('lets a finger reach a parent link and its children', async () => {
    await mountMini();
    await tap(byId('parent'));
    await tap(part(byId('split'), 'toggle'));
    await settled();
    await tap(byId('child'));
    await until(() => followedLinks().length === 2);
    expect(followedLinks().map((url) => new URL(url).pathname)).to.eql(['/shop', '/cart']);
  });

  it("changes nothing of the page's bar, and lets go of it", async () => {
    const shell = await mountAt(WIDE, shellOf());
    const bar = shell.querySelector('ui-navbar');
    const markup = shell.innerHTML;
    await change(shell, { sidebar: 'mini' });
    expectIconsOnly(shell);
    expect([shell.innerHTML, bar.flyout]).to.eql([markup, false]);

    byId('content').append(bar);
    await settled();
    await change(byId('group'), { open: true });
    expect(part(byId('group'), 'panel').matches(':popover-open')).to.equal(false);
    expect(box(byId('bare').firstChild).left - box(byId('bare')).left).to.equal(12);
  });

  it('does not start with a flyout over the page', async () => {
    await mountAt(WIDE, shellOf('sidebar="mini"').replace('id="group"', 'id="group" open'));
    expect(isShown(byId('sales'))).to.equal(false);
  });

  it('adapts a bar in a shadow root, and items in wrappers', async () => {
    const shell = await mountAt(
      WIDE,
      `<ui-shell sidebar="mini"><div slot="sidebar"></div>${SHORT}</ui-shell>`,
    );
    const holder = document.createElement('div');
    holder.attachShadow({ mode: 'open' }).innerHTML = SIDEBAR.replace(
      '<h2',
      `<span style="display: contents"><a id="routed" href="/r">${icon()} Routed</a></span><h2`,
    );
    shell.firstChild.append(holder);
    await settled();
    const link = holder.shadowRoot.getElementById('routed');
    expect(middle(box(link.firstChild))).to.be.closeTo(25, 1);
    await hover(link);
    await until(() => labelOf(shell) === 'Routed');
  });
});

describe('a compact sidebar', () => {
  it('puts icons above labels, and opens subnavs in place', async () => {
    const shell = await mountAt(WIDE, shellOf('sidebar="compact"'));
    for (const id of ['bare', 'wrapped', 'group', 'spanned', 'parent']) {
      expect(middle(box(byId(id).querySelector('svg'))), id).to.be.closeTo(75, 1);
    }
    expect(textBox(byId('bare')).top).to.be.at.least(box(byId('bare').firstChild).bottom);
    await click(byId('group'));
    await settled();
    expect(box(byId('sales')).right).to.be.at.most(partBox(shell, 'sidebar').right);
    await expectAccessible();
  });
});
