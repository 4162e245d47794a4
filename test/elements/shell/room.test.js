// When a side takes room, and how much.
import {
  addStyles,
  box,
  click,
  expect,
  isOnTop,
  isShown,
  loadPage,
  mount,
  part,
  press,
  setMedia,
  settled,
  setViewport,
  takeWarnings,
  withMedia,
} from '../../helpers/index.js';
import {
  ASIDE,
  byId,
  change,
  LONG,
  mountAt,
  pageWidth,
  partBox,
  scrollPage,
  shellOf,
  WIDE,
} from './fixtures.js';

const shownSides = (shell) =>
  ['sidebar', 'aside'].filter((name) => isShown(part(shell, name))).join();

describe('aside-breakpoint', () => {
  it('makes the aside a drawer while the sidebar stays', async () => {
    const shell = await mountAt(WIDE, shellOf('aside-breakpoint="xl"'));
    expect([shownSides(shell), shell.collapsed]).to.eql(['sidebar', false]);
    await click(byId('more'));
    await settled();
    expect([shell.asideOpen, shell.aside, isOnTop(byId('note'))]).to.eql([true, 'shown', true]);
    await press('Escape');
    await settled();
    expect(shownSides(shell)).to.equal('sidebar');

    await change(shell, { asideOpen: true, sidebarOpen: true });
    expect([shell.asideOpen, shell.sidebarOpen]).to.eql([true, false]);
    await setViewport(1250);
    await settled();
    expect([shownSides(shell), shell.asideOpen, partBox(shell, 'aside').width]).to.eql([
      'sidebar,aside',
      false,
      250,
    ]);
  });

  it('keeps the aside beside the content while the sidebar is a drawer', async () => {
    const shell = await mountAt(800, shellOf('aside-breakpoint="600px"'));
    expect([shownSides(shell), shell.collapsed]).to.eql(['aside', true]);
    await click(byId('more'));
    expect([shell.aside, shell.asideOpen]).to.eql(['hidden', false]);
  });

  it('falls back on breakpoint, with a warning', async () => {
    const shell = await mountAt(800, shellOf('breakpoint="md" aside-breakpoint="huge"'));
    expect(shownSides(shell)).to.equal('sidebar,aside');
    expect(takeWarnings().join()).to.include('aside-breakpoint="huge"');
  });

  for (const attributes of [
    'aside-breakpoint="xl"',
    'breakpoint="xl" aside-breakpoint="md"',
    'aside-breakpoint="always"',
    'aside-breakpoint="never"',
  ]) {
    it(`is laid out before the script: ${attributes}`, async () => {
      const placesWith = async (script) => {
        const { document, resize } =
          await loadPage(`<link rel="stylesheet" href="/dist/navgrid.css">${script}
          <body style="margin: 0"><ui-shell ${attributes}><p slot="sidebar">Side</p><div id="main">Text</div>${ASIDE}</ui-shell>`);
        const places = [];
        for (const width of [1300, 1100, 800, 500]) {
          await resize(width);
          const { left, right } = box(document.getElementById('main'));
          places.push([left, right]);
        }
        return places;
      };
      expect(await placesWith('')).to.eql(
        await placesWith('<script type="module" src="/src/all.ts"></script>'),
      );
    });
  }
});

describe('a fixed side', () => {
  const BANNER = '<div id="banner" style="height: 90px"></div>';
  for (const attributes of [
    'fixed="header sidebar aside"',
    'fixed="sidebar aside"',
    'fixed="sidebar aside" layout="sidebar-first"',
  ]) {
    it(`ends at the viewport's edge under a banner, however far the page is scrolled: ${attributes}`, async () => {
      await mountAt(WIDE, BANNER + shellOf(attributes, LONG));
      const shell = document.querySelector('ui-shell');
      for (const top of [0, 40, 120, 900, 0]) {
        await scrollPage(top);
        for (const side of ['sidebar', 'aside'])
          expect(partBox(shell, side).bottom, `${side} at ${top}`).to.be.closeTo(innerHeight, 1);
      }
    });
  }

  it('takes the room of a banner that goes', async () => {
    await addStyles('html, body { height: 100% }');
    await mountAt(WIDE, BANNER + shellOf('fixed="header sidebar"', LONG));
    byId('banner').remove();
    await settled();
    expect(partBox(document.querySelector('ui-shell'), 'sidebar').bottom).to.be.closeTo(
      innerHeight,
      1,
    );
  });

  it('shows a current link at its very end under a banner', async () => {
    await mountAt(
      WIDE,
      `${BANNER}<ui-shell fixed="sidebar"><ui-navbar slot="header"><a href="/">Home</a></ui-navbar>
        <ui-navbar slot="sidebar" vertical>${'<a href="/page">Page</a>'.repeat(40)}<a id="last" href="/last" aria-current="page">Last</a></ui-navbar>${LONG}</ui-shell>`,
    );
    expect(box(byId('last')).bottom).to.be.at.most(innerHeight);
  });
});

describe('a side whose content is all hidden', () => {
  const shellWith = (content) =>
    mountAt(
      WIDE,
      `<ui-shell fixed="sidebar">${['sidebar', 'aside'].map((name) => content.replace('SLOT', `slot="${name}"`)).join('')}<p>Text</p></ui-shell>`,
    );
  const takenIn = (shell) => pageWidth() - partBox(shell, 'main').width;
  const CONTENTS = {
    'by a rule': '<p SLOT class="gone">Text</p>',
    'as a bar': '<ui-navbar SLOT vertical class="gone"><a href="/">Link</a></ui-navbar>',
    'in a wrapper': '<div SLOT> <div><p class="gone">Text</p></div><p hidden>More</p></div>',
  };

  for (const [name, content] of Object.entries(CONTENTS)) {
    it(`takes no room and is no landmark, until some shows: ${name}`, async () => {
      const style = document.head.appendChild(document.createElement('style'));
      const shell = await shellWith(content);
      for (const hides of [true, false, true]) {
        style.textContent = hides ? '.gone { display: none }' : '';
        await settled();
        expect([takenIn(shell), part(shell, 'aside').role]).to.eql(
          hides ? [0, null] : [450, 'complementary'],
        );
      }
      expect(shell.shadowRoot.elementFromPoint(20, 20).closest('.region')).to.equal(null);
    });

    withMedia.it(`takes none on paper, and some where only paper shows it: ${name}`, async () => {
      await addStyles(
        '@media print { .gone { display: none } } @media screen { .paper { display: none } }',
      );
      const shell = await shellWith(content);
      await setMedia({ print: true });
      await settled();
      expect(takenIn(shell)).to.equal(0);
      await setMedia({});
      for (const node of shell.querySelectorAll('.gone')) node.className = 'paper';
      await settled();
      expect(takenIn(shell)).to.equal(0);
      await setMedia({ print: true });
      await settled();
      expect(takenIn(shell)).to.equal(450);
    });
  }

  for (const content of [
    '<div SLOT></div>',
    '<div SLOT>Text<p hidden></p></div>',
    '<div SLOT><p hidden></p><hr></div>',
  ]) {
    it(`is not one with ${content}`, async () => {
      expect(takenIn(await shellWith(content))).to.equal(450);
    });
  }
});

describe('the groups of a sidebar that has been mini', () => {
  const group = (id, attributes = '') =>
    `<ui-subnav id="${id}" label="${id}" ${attributes}><a id="${id}1" href="/${id}">Page</a></ui-subnav>`;
  const openGroups = () =>
    [...document.querySelectorAll('ui-subnav[open]')].map(({ id }) => id).join('');
  const toggle = (id) => click(part(byId(id), 'toggle')).then(() => settled());
  async function shellWith(bar, groups = group('a') + group('b') + group('c'), sidebar = 'full') {
    await setViewport(WIDE);
    return mount(
      `<ui-shell sidebar="${sidebar}"><ui-navbar slot="sidebar" vertical ${bar}>${groups}</ui-navbar><p>Text</p></ui-shell>`,
    );
  }
  async function mark(id) {
    for (const link of document.querySelectorAll('a'))
      link.ariaCurrent = link.id === id ? 'page' : null;
    await settled();
  }

  it('are open again, nested ones too, whatever has flown out since', async () => {
    const shell = await shellWith(
      'multiple',
      `${group('a')}${group('b')}<ui-subnav id="c" label="c">${group('d')}</ui-subnav>`,
    );
    for (const id of 'acd') await toggle(id);
    await change(shell, { sidebar: 'mini' });
    expect(openGroups()).to.equal('');
    await toggle('b');
    await change(shell, { sidebar: 'hidden' });
    await change(shell, { sidebar: 'full' });
    expect([openGroups(), isOnTop(byId('d1'))]).to.eql(['acd', true]);
  });

  it('stay closed if the user had closed them, also around the current item', async () => {
    const shell = await shellWith('');
    await mark('a1');
    await toggle('c');
    await change(shell, { sidebar: 'mini' });
    await change(shell, { sidebar: 'full' });
    expect(openGroups()).to.equal('c');
  });

  it('give way to the group of a page that was chosen meanwhile', async () => {
    const shell = await shellWith('');
    await mark('a1');
    await change(shell, { sidebar: 'mini' });
    await mark('b1');
    await change(shell, { sidebar: 'full' });
    expect(openGroups()).to.equal('b');
  });

  it('include those that were written open', async () => {
    const shell = await shellWith('', group('a') + group('b', 'open'), 'mini');
    expect(openGroups()).to.equal('');
    await change(shell, { sidebar: 'full' });
    expect(openGroups()).to.equal('b');
  });
});
