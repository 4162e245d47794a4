import {
  addStyles,
  box,
  expect,
  isOnTop,
  loadPage,
  part,
  press,
  settled,
  until,
} from '../helpers/index.js';
import {
  byId,
  change,
  FOOTER,
  LONG,
  mountAt,
  partBox,
  scrollPage,
  shellOf,
  SIDEBAR,
  WIDE,
} from '../elements/shell/fixtures.js';

const ALL = 'fixed="header sidebar aside footer"';
const offset = (edge) =>
  parseFloat(getComputedStyle(document.documentElement).getPropertyValue(`--nv-offset-${edge}`)) ||
  0;
const bar = (attributes) =>
  `<ui-navbar ${attributes}><a href="/a">A</a><a href="/b">B</a></ui-navbar>`;

describe('<ui-shell fixed>', () => {
  it('scrolls everything with the document by default', async () => {
    const shell = await mountAt(WIDE, shellOf('', LONG));
    await scrollPage(500);
    expect([partBox(shell, 'header').top, partBox(shell, 'sidebar').top, offset('top')]).to.eql([
      -500, -440, 0,
    ]);
  });

  it('holds every region, to the end of the page', async () => {
    const shell = await mountAt(WIDE, shellOf(ALL, LONG));
    for (const top of [0, 500, 9999]) {
      await scrollPage(top);
      expect(partBox(shell, 'header').top).to.equal(0);
      expect(partBox(shell, 'footer').bottom).to.be.closeTo(600, 1);
      for (const side of ['sidebar', 'aside']) {
        expect(partBox(shell, side).top).to.be.closeTo(60, 1);
        expect(partBox(shell, side).height).to.equal(500);
      }
    }
    expect([offset('top'), offset('bottom')]).to.eql([60, 40]);
    await change(shell, { fixed: 'sidebar' });
    expect([offset('top'), offset('bottom')]).to.eql([0, 0]);
    expect(partBox(shell, 'sidebar').top).to.be.closeTo(0, 1);
  });

  it('scrolls a long sidebar by itself, without lengthening the page', async () => {
    await addStyles('#plain { margin-bottom: 900px }');
    await mountAt(WIDE, shellOf('fixed="sidebar"'));
    expect(document.documentElement.scrollHeight).to.equal(600);
    byId('jump').focus();
    await until(() => isOnTop(byId('jump')));
  });

  it('keeps anchors and focus clear, as the header changes height', async () => {
    const shell = await mountAt(WIDE, shellOf(ALL, LONG));
    shell.firstElementChild.style.height = '90px';
    await until(() => offset('top') === 90);
    location.hash = 'target';
    await settled();
    expect(box(byId('target')).top).to.be.closeTo(90, 1);
    byId('target').blur();
    await scrollPage(scrollY + 60);
    byId('target').focus();
    await until(() => isOnTop(byId('target')));
  });

  it('uncovers what Shift+Tab reaches under the header', async () => {
    await mountAt(WIDE, shellOf('fixed="header"', LONG));
    await scrollPage(box(byId('first')).top - 20);
    byId('target').focus({ preventScroll: true });
    await press('Shift+Tab');
    await until(() => isOnTop(byId('first')));
  });

  it('does not scroll the page when focus moves in the header or sidebar', async () => {
    await mountAt(WIDE, shellOf(ALL, LONG));
    await scrollPage(700);
    byId('menu').focus();
    await press('Tab', 'Tab', 'Tab');
    expect(scrollY).to.equal(700);
  });

  for (const [name, fixed, header] of [
    ['a plain bar', 'header', bar('slot="header"')],
    ['a sticky bar', 'header', bar('slot="header" position="sticky"')],
    ['a fixed bar', 'header', bar('slot="header" position="fixed"')],
    [
      'a sticky bar above a notice',
      'header',
      `<header slot="header">${bar('position="sticky"')}<div>Notice</div></header>`,
    ],
    [
      'a sticky bar in a <header>',
      'header',
      `<header slot="header">${bar('position="sticky"')}</header>`,
    ],
    ['a sticky bar, though not fixed itself', '', bar('slot="header" position="sticky"')],
  ]) {
    it(`counts a header with ${name} once`, async () => {
      const shell = await mountAt(
        WIDE,
        `<ui-shell fixed="sidebar ${fixed}">${header}${SIDEBAR}${LONG}</ui-shell>`,
      );
      const { top } = partBox(shell, 'main');
      await scrollPage(500);
      expect(top).to.be.above(40);
      expect(offset('top')).to.be.closeTo(top, 0.1);
      expect(box(part(shell.querySelector('ui-navbar'), 'bar')).top).to.equal(0);
      expect(partBox(shell, 'sidebar').top).to.be.closeTo(top, 0.5);
    });
  }

  it('stacks with pinned bars above it and in its content', async () => {
    const content = `${bar('id="tabs" position="sticky"')}${LONG}`;
    const above = await mountAt(
      WIDE,
      bar('position="sticky"') + shellOf('fixed="header"', content),
    );
    const shell = above.nextElementSibling;
    await scrollPage(500);
    expect(partBox(shell, 'header').top).to.equal(box(above).bottom);
    expect(box(byId('tabs')).top).to.equal(partBox(shell, 'header').bottom);
    expect(offset('top')).to.equal(box(byId('tabs')).bottom);
    shell.remove();
    expect(offset('top')).to.equal(box(above).height);
  });

  it('claims no offset of the page inside a box that scrolls', async () => {
    const scroller = await mountAt(
      WIDE,
      `<div style="height: 400px; overflow: auto">${shellOf('fixed="header sidebar"', LONG)}</div>`,
    );
    byId('target').scrollIntoView();
    expect(box(byId('target')).top).to.be.closeTo(60, 1);
    expect(partBox(scroller.firstChild, 'sidebar').top).to.be.closeTo(60, 1);
    expect(offset('top')).to.equal(0);
  });

  it('uncovers the target of a page that is opened at a fragment', async () => {
    const { document } = await loadPage(`<body style="margin: 0">
      <ui-shell fixed="header"><div slot="header" style="height: 60px"></div>${LONG}${FOOTER}</ui-shell>
      <script>location.hash = 'target'</script>
      <script type="module" src="/src/elements/shell/index.ts"></script>`);
    expect(box(document.getElementById('target')).top).to.be.closeTo(60, 1);
  });
});
