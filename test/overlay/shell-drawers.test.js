import {
  activeElement,
  box,
  click,
  expect,
  expectAccessible,
  followedLinks,
  isOnTop,
  isShown,
  part,
  press,
  recordEvents,
  setViewport,
  settled,
  until,
} from '../helpers/index.js';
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
} from '../elements/shell/fixtures.js';

async function clickAndSettle(target) {
  await click(target);
  await settled();
}

async function openDrawer(attributes, content) {
  const shell = await mountAt(NARROW, shellOf(attributes, content));
  await clickAndSettle(byId('menu'));
  expect(shell.hasAttribute('sidebar-open')).to.equal(true);
  return shell;
}

const isLocked = () => getComputedStyle(document.documentElement).overflowY === 'hidden';
const log = (events) =>
  events.map(({ type, detail }) => [type, ...Object.values(detail)].join(' '));

describe('<ui-shell> drawers', () => {
  it('keeps closed sides out of sight and of the tab order', async () => {
    const shell = await mountAt(NARROW, shellOf());
    expect(partBox(shell, 'main')).to.include({ left: 0, width: NARROW });
    byId('more').focus();
    await press('Tab');
    expect(activeElement()).to.equal(byId('first'));
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`opens each side as a modal at its own edge, ${dir}`, async () => {
      const shell = await openDrawer(`dir="${dir}"`);
      const edgeOf = (name) =>
        partBox(shell, name).left === 0
          ? 'left'
          : partBox(shell, name).right === pageWidth() && 'right';
      expect(edgeOf('sidebar')).to.equal(dir === 'ltr' ? 'left' : 'right');
      expect(partBox(shell, 'sidebar').height).to.equal(600);
      expect([isOnTop(byId('bare')), isOnTop(byId('first')), isLocked()]).to.eql([
        true,
        false,
        true,
      ]);
      await expectAccessible();

      await change(shell, { asideOpen: true });
      expect(shell.hasAttribute('sidebar-open')).to.equal(false);
      expect(edgeOf('aside')).to.equal(dir === 'ltr' ? 'right' : 'left');
      await clickAndSettle(part(shell, 'close'));
      expect([shell.hasAttribute('aside-open'), isLocked()]).to.eql([false, false]);
    });
  }

  for (const mode of ['mini', 'compact', 'hidden']) {
    it(`shows a ${mode} sidebar in full`, async () => {
      await openDrawer(`sidebar="${mode}"`);
      expect(box(byId('bare')).width).to.be.above(250);
      expect(box(byId('bare')).height).to.equal(44);
      await clickAndSettle(byId('group'));
      expect(box(byId('sales')).right).to.be.at.most(320);
    });
  }

  it('closes the innermost level on Escape, and gives focus back', async () => {
    const shell = await openDrawer();
    await clickAndSettle(byId('group'));
    await press('Escape');
    expect([byId('group').open, shell.sidebarOpen]).to.eql([false, true]);
    await press('Escape');
    expect(shell.sidebarOpen).to.equal(false);
    expect(activeElement()).to.equal(byId('menu'));
  });

  it('keeps Tab inside', async () => {
    const shell = await openDrawer();
    expect(activeElement()).to.equal(part(shell, 'close'));
    await press('Shift+Tab');
    expect(activeElement()).to.equal(byId('jump'));
    await press('Tab', 'Tab');
    expect(activeElement()).to.equal(byId('brand'));
  });

  it('closes on a link or the backdrop, but not on other content', async () => {
    const shell = await openDrawer();
    byId('plain').ariaDisabled = 'true';
    for (const id of ['heading', 'plain', 'spanned']) await clickAndSettle(byId(id));
    expect(shell.sidebarOpen).to.equal(true);
    await clickAndSettle(byId('bare'));
    expect(shell.sidebarOpen).to.equal(false);
    expect(followedLinks()).to.eql([`${location.origin}/home`]);

    await clickAndSettle(byId('more'));
    await clickAndSettle(byId('note'));
    expect(shell.asideOpen).to.equal(false);
    await clickAndSettle(byId('menu'));
    await clickAndSettle({ x: 450, y: 300 });
    expect(shell.sidebarOpen).to.equal(false);
  });

  it('takes a fragment link to its target, clear of a fixed header', async () => {
    const shell = await openDrawer('fixed="header"', LONG);
    await clickAndSettle(byId('jump'));
    expect(shell.sidebarOpen).to.equal(false);
    expect(box(byId('target')).top).to.be.closeTo(60, 1);
  });

  it('leaves nothing behind when the window widens, or it is hidden or removed', async () => {
    const shell = await openDrawer();
    const events = recordEvents(shell, 'ui-toggle', 'ui-collapse');
    byId('bare').focus();
    await setViewport(WIDE);
    await until(() => !shell.hasAttribute('sidebar-open'));
    expect([isLocked(), isOnTop(byId('first')), partBox(shell, 'main').left]).to.eql([
      false,
      true,
      200,
    ]);
    expect(log(events)).to.eql(['ui-toggle sidebar false', 'ui-collapse false']);

    await change(shell, { breakpoint: 'always', sidebarOpen: true });
    expect(isLocked()).to.equal(true);
    shell.hidden = true;
    await until(() => !isLocked());
    await change(shell, { hidden: false, sidebarOpen: true });
    expect(isLocked()).to.equal(true);
    shell.remove();
    expect(isLocked()).to.equal(false);
  });

  it('opens from markup, but not for a side that is empty', async () => {
    const shell = await mountAt(
      NARROW,
      `<ui-shell sidebar-open aside-open="false">${SIDEBAR}</ui-shell>`,
    );
    expect(isOnTop(byId('bare'))).to.equal(true);
    await change(shell, { sidebarOpen: false, asideOpen: true });
    expect([shell.asideOpen, shell.hasAttribute('aside-open'), isLocked()]).to.eql([
      false,
      false,
      false,
    ]);
  });

  it('announces changes, and lets the page refuse those of the user', async () => {
    const shell = await mountAt(NARROW, shellOf());
    const events = recordEvents(shell, 'ui-beforetoggle', 'ui-toggle');
    await clickAndSettle(byId('more'));
    shell.addEventListener('ui-beforetoggle', (event) => event.preventDefault());
    await press('Escape');
    await change(shell, { asideOpen: false });
    expect(log(events)).to.eql([
      'ui-beforetoggle aside true',
      'ui-toggle aside true',
      'ui-beforetoggle aside false',
      'ui-toggle aside false',
    ]);
  });
});

describe('data-toggle', () => {
  it('hides a side on a wide screen, and brings it back as it was', async () => {
    const shell = await mountAt(WIDE, shellOf('sidebar="mini"'));
    const events = recordEvents(shell, 'ui-toggle');
    const markup = shell.outerHTML;
    for (const id of ['menu', 'more']) await clickAndSettle(byId(id));
    expect(partBox(shell, 'main')).to.include({ left: 0, width: WIDE });
    for (const id of ['menu', 'more']) await clickAndSettle(byId(id));
    expect(partBox(shell, 'main')).to.include({ left: 50, right: WIDE - 250 });
    expect(shell.outerHTML).to.equal(markup);
    expect(log(events)).to.eql(
      ['sidebar false', 'aside false', 'sidebar true', 'aside true'].map(
        (text) => `ui-toggle ${text}`,
      ),
    );
  });

  it('works in a shadow root, in a form and outside the shell', async () => {
    const content =
      '<p id="widget"></p><form><button id="in-form" data-toggle="Sidebar">A</button></form>';
    await mountAt(
      WIDE,
      `<button id="outside" data-toggle="sidebar">B</button>${shellOf('', content)}`,
    );
    const submits = recordEvents(document, 'submit');
    const root = byId('widget').attachShadow({ mode: 'open' });
    root.innerHTML = '<button data-toggle="sidebar"><b>C</b></button>';
    const shown = [];
    for (const button of [root.querySelector('b'), byId('in-form'), byId('outside')]) {
      await clickAndSettle(button);
      shown.push(isShown(byId('bare')));
    }
    expect(shown).to.eql([false, true, false]);
    expect(submits).to.eql([]);
  });

  it("leaves Bootstrap's values and other shells alone", async () => {
    const inner = `<ui-shell id="nested"><p slot="sidebar">Side</p>
      <button id="own" data-toggle="sidebar">A</button>
      <button id="named" data-toggle="aside" aria-controls="outer">B</button>
      <a id="theirs" href="/tab" data-toggle="collapse">C</a></ui-shell>`;
    const outer = await mountAt(WIDE, shellOf('id="outer"', inner));
    const states = () => [outer.sidebar, outer.aside, byId('nested').sidebar, byId('nested').aside];
    for (const id of ['theirs', 'own']) await clickAndSettle(byId(id));
    expect(followedLinks()).to.have.length(1);
    expect(states()).to.eql(['full', 'shown', 'hidden', 'shown']);
    for (const id of ['named', 'menu']) await clickAndSettle(byId(id));
    expect(states()).to.eql(['hidden', 'hidden', 'hidden', 'shown']);
  });

  it('moves focus out of a side that leaves', async () => {
    const side = '<button slot="sidebar" id="hide" data-toggle="sidebar">Hide</button>';
    await mountAt(WIDE, `<ui-shell>${HEADER}${side}${SHORT}</ui-shell>`);
    byId('hide').focus();
    await press('Enter', 'Tab');
    expect(activeElement()).to.equal(byId('first'));
  });
});
