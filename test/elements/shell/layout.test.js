import { configure } from '../../../src/index.ts';
import { bootstrap5 } from '../../../src/presets.ts';
import {
  activeElement,
  addStyles,
  box,
  expect,
  expectAccessible,
  isShown,
  mount,
  onCleanup,
  part,
  press,
  settled,
  takeWarnings,
  until,
  withDevtools,
  devtools,
} from '../../helpers/index.js';
import {
  byId,
  change,
  HEADER,
  LONG,
  mountAt,
  NARROW,
  pageWidth,
  partBox,
  shellOf,
  SHORT,
  SIDEBAR,
  WIDE,
} from './fixtures.js';

const BEST_PRACTICE = { tags: ['best-practice'] };
const OWN_LANDMARKS = `<ui-shell>
  <header slot="header">Top</header>
  <nav slot="sidebar"><a href="/a">A</a></nav>
  <div><main><header><h1>Title</h1></header></main></div>
  <aside slot="aside">Notes</aside>
  <footer slot="footer">End</footer>
</ui-shell>`;

const rolesOf = (shell) =>
  [...shell.shadowRoot.querySelectorAll('.region[role]:not([hidden]), .main[role]')]
    .map((node) => node.role)
    .sort();

describe('<ui-shell> layout', () => {
  it('fills the viewport with its five regions', async () => {
    const shell = await mountAt(WIDE, shellOf());
    expect(partBox(shell, 'header')).to.include({ top: 0, left: 0, width: WIDE, height: 60 });
    expect(partBox(shell, 'sidebar')).to.include({ top: 60, left: 0, width: 200, bottom: 600 });
    expect(partBox(shell, 'main')).to.include({ top: 60, left: 200, right: 850, bottom: 560 });
    expect(partBox(shell, 'aside')).to.include({ top: 60, right: WIDE, width: 250, bottom: 600 });
    expect(partBox(shell, 'footer')).to.include({ left: 200, right: 850, bottom: 600 });
    expect(box(shell.querySelector('ui-navbar')).bottom).to.equal(600);
    expect(document.documentElement.scrollHeight).to.equal(600);
  });

  it('mirrors in right-to-left text', async () => {
    const shell = await mountAt(WIDE, shellOf('dir="rtl"'));
    expect(partBox(shell, 'sidebar').right).to.equal(pageWidth());
    expect(partBox(shell, 'aside').left).to.equal(0);
  });

  it('gives each sidebar mode its width, or its token', async () => {
    const shell = await mountAt(WIDE, shellOf());
    const widths = async () => {
      const found = [];
      for (const sidebar of ['full', ' Compact', 'MINI', 'hidden']) {
        await change(shell, { sidebar });
        found.push(partBox(shell, 'main').left);
      }
      return found;
    };
    expect(await widths()).to.eql([200, 150, 50, 0]);
    await addStyles(`body { --nv-sidebar-width: 240px; --nv-sidebar-compact-width: 120px;
      --nv-sidebar-mini-width: 64px; --nv-aside-width: 300px }`);
    expect(await widths()).to.eql([240, 120, 64, 0]);
    expect(partBox(shell, 'aside').width).to.equal(300);
  });

  it('gives an empty region no room, as children come, go and hide', async () => {
    const shell = await mountAt(WIDE, `<ui-shell>${SHORT}</ui-shell>`);
    expect(partBox(shell, 'main')).to.include({ left: 0, top: 0, width: WIDE, height: 600 });
    shell.insertAdjacentHTML('beforeend', '<p slot="sidebar">Side</p>');
    await until(() => partBox(shell, 'main').left === 200);
    shell.lastChild.hidden = true;
    await until(() => partBox(shell, 'main').left === 0);
  });

  it('takes regions that a component forwards, and ignores its empty slots', async () => {
    const app = await mountAt(WIDE, `<div>${SIDEBAR}${SHORT}</div>`);
    app.attachShadow({ mode: 'open' }).innerHTML = `<ui-shell sidebar="mini">
      <slot name="sidebar" slot="sidebar"></slot><slot></slot><slot name="aside" slot="aside"></slot>
    </ui-shell>`;
    await settled();
    expect(box(byId('content'))).to.include({ left: 50, right: pageWidth() });
    expect(box(byId('bare')).height).to.equal(40);
  });

  it('notices content that widens and changes no size around it', async () => {
    const shell = await mountAt(WIDE, shellOf('', '<div id="log" style="height: 40px"></div>'));
    byId('log').innerHTML = '<div style="width: 3000px">Wide</div>';
    await until(() => part(shell, 'main').tabIndex === 0);
    expect(document.documentElement.scrollWidth).to.equal(pageWidth());
  });

  it('scrolls wide content inside main, and lets content stick otherwise', async () => {
    const shell = await mountAt(WIDE, shellOf('', LONG));
    const main = part(shell, 'main');
    byId('content').insertAdjacentHTML(
      'beforeend',
      '<div id="wide" style="width: 3000px">Wide</div>',
    );
    await settled();
    expect(document.documentElement.scrollWidth).to.equal(pageWidth());
    expect(partBox(shell, 'sidebar').width).to.equal(200);
    main.scrollLeft = 100;
    expect(box(byId('wide')).left).to.equal(100);

    byId('wide').remove();
    byId('first').style.cssText = 'display: block; position: sticky; top: 0';
    await settled();
    scrollTo(0, 800);
    expect(box(byId('first')).top).to.be.closeTo(0, 0.5);
  });

  it('follows its breakpoint, and `configure`', async () => {
    const shell = await mountAt(800, shellOf());
    const collapsedAt = async (breakpoint) => {
      await change(shell, { breakpoint });
      expect(isShown(byId('bare'))).to.equal(!shell.collapsed);
      return shell.matches(':state(collapsed)');
    };
    for (const value of ['md', 800, '40rem', 'never'])
      expect(await collapsedAt(value)).to.equal(false);
    for (const value of [801, 'always', 'LG']) expect(await collapsedAt(value)).to.equal(true);
    onCleanup(() => configure(bootstrap5));
    configure({ breakpoints: { xs: 0, lg: 700 }, containers: {} });
    await until(() => !shell.collapsed);
  });

  it('warns of what it cannot read, and hides nothing', async () => {
    const shell = await mountAt(
      WIDE,
      shellOf(
        'sidebar="tiny" aside="no" fixed="header, top" breakpoint="huge"',
        '<p slot="main" id="stray">Text</p>',
      ),
    );
    const warnings = takeWarnings();
    expect(warnings).to.have.length(5);
    for (const text of [
      'sidebar="tiny"',
      'aside="no"',
      'fixed="header, top"',
      'breakpoint="huge"',
      'slot="main"',
    ]) {
      expect(warnings.join()).to.contain(text);
    }
    for (const id of ['bare', 'note', 'stray']) expect(isShown(byId(id)), id).to.equal(true);
    expect(getComputedStyle(part(shell, 'header')).position).to.equal('sticky');
  });

  it('is hidden by `hidden`', async () => {
    expect(isShown(await mount(shellOf('hidden')))).to.equal(false);
  });
});

describe('<ui-shell> landmarks', () => {
  it('makes one of each kind, and leaves navigation to a bar', async () => {
    const shell = await mountAt(WIDE, shellOf());
    expect(rolesOf(shell)).to.eql(['banner', 'complementary', 'contentinfo', 'main']);
    await expectAccessible(document.body, BEST_PRACTICE);
  });

  it('makes plain links in the sidebar a named navigation', async () => {
    const shell = await mountAt(
      WIDE,
      '<ui-shell sidebar-label="Sections"><a slot="sidebar" href="/a">A</a></ui-shell>',
    );
    expect(part(shell, 'sidebar')).to.include({ role: 'navigation', ariaLabel: 'Sections' });
  });

  it("gives way to the page's own, for as long as they are there", async () => {
    const shell = await mountAt(WIDE, OWN_LANDMARKS);
    expect(rolesOf(shell)).to.eql([]);
    await expectAccessible(document.body, BEST_PRACTICE);
    shell.querySelector('main').remove();
    await until(() => rolesOf(shell).join() === 'main');
  });

  it('makes none, and no skip link, inside another shell', async () => {
    const outer = await mountAt(WIDE, shellOf('', `<ui-shell>${HEADER}${SHORT}</ui-shell>`));
    const inner = outer.querySelector('ui-shell');
    expect(rolesOf(inner)).to.eql([]);
    expect(isShown(part(inner, 'skip'))).to.equal(false);
  });

  for (const [name, markup] of [
    ['its own', shellOf('', '<header><h1>Title</h1></header><footer>Notes</footer>')],
    ["the page's", OWN_LANDMARKS],
  ]) {
    withDevtools.it(`exposes one of each with ${name} landmarks`, async () => {
      await mountAt(WIDE, markup);
      const kinds = ['banner', 'complementary', 'contentinfo', 'main', 'navigation'];
      const { nodes } = await devtools('Accessibility.getFullAXTree');
      const roles = nodes.filter((node) => !node.ignored).map((node) => node.role.value);
      expect(roles.filter((role) => kinds.includes(role)).sort()).to.eql(kinds);
    });
  }

  for (const width of [WIDE, NARROW]) {
    it(`starts with a skip link to the content at ${width}px`, async () => {
      const shell = await mountAt(width, shellOf('skip-label="Zum Inhalt" fixed="header"', LONG));
      const skip = part(shell, 'skip');
      expect(box(skip).bottom).to.be.below(0);
      await press('Tab');
      expect(activeElement()).to.equal(skip);
      expect(skip.textContent).to.equal('Zum Inhalt');
      expect(box(skip).top).to.be.above(0);
      await press('Enter');
      expect(partBox(shell, 'main').top).to.equal(60);
      await press('Tab');
      expect(activeElement()).to.equal(byId('first'));
      expect(location.href).not.to.contain('#');
    });
  }
});
