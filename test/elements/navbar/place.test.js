// The visitor keeps their place in a menu, and in the page.
import '../../../src/all.js';
import {
  box,
  click,
  expect,
  isOnTop,
  isShown,
  part,
  press,
  settled,
  setViewport,
  until,
  activeElement,
} from '../../helpers/index.js';
import { $, link, mountBar, mountPage, toggleOf } from './fixtures.js';

const pages = (name, count) =>
  Array.from(
    { length: count },
    (_, index) => `<a id="${name}${index}" href="#/${name}/${index}">Page ${index}</a>`,
  ).join('');
const group = (name, count, more = '') =>
  `<ui-subnav id="${name}" label="Part ${name}">${pages(name, count)}${more}</ui-subnav>`;
const openGroups = () => [...document.querySelectorAll('ui-subnav[open]')].map(({ id }) => id);

async function use(target) {
  await click(target);
  await settled();
}
async function bring(target) {
  target.scrollIntoView({ block: 'center', behavior: 'instant' });
  await settled();
}
async function goTo(route) {
  location.hash = route;
  await until(() => document.querySelector(`[href="#${route}"][aria-current]`));
  await settled();
}

beforeEach(() => setViewport(500, 600));
afterEach(() => localStorage.clear());

describe('a toggle that closes a long group above it', () => {
  const MENUS = {
    'a pinned side menu': 'vertical position="fixed" style="width: 14rem"',
    'a side menu in the page': 'vertical',
    'a drawer': 'breakpoint="always" menu="drawer" open',
    'an inline menu': 'breakpoint="always" open',
    "a pinned bar's menu": 'breakpoint="always" position="sticky" open',
  };
  for (const [name, attributes] of Object.entries(MENUS)) {
    it(`stays where it is in ${name}`, async () => {
      await mountBar(attributes, pages('top', 16) + group('a', 25) + group('b', 25));
      await bring(toggleOf('a'));
      await use(toggleOf('a'));
      await bring(toggleOf('b'));
      const { top } = box(toggleOf('b'));
      await use(toggleOf('b'));
      expect(openGroups()).to.eql(['b']);
      expect(box(toggleOf('b')).top).to.be.closeTo(top, 1.5);
    });
  }

  it('does not scroll the page for a menu that cannot follow', async () => {
    await mountBar(
      MENUS["a pinned bar's menu"].replace(' open', ''),
      group('a', 5) + group('b', 2),
    );
    scrollTo(0, 300);
    await use(toggleOf('bar'));
    await use(toggleOf('a'));
    await use(toggleOf('b'));
    expect(scrollY).to.equal(300);
  });
});

describe('a toggle that gets focus back', () => {
  it('is where it was, after Back in an inline drilldown', async () => {
    await mountBar('breakpoint="always" drilldown open', pages('top', 25) + group('a', 3));
    await bring(toggleOf('a'));
    const { top } = box(toggleOf('a'));
    await use(toggleOf('a'));
    await use(part($('a'), 'back'));
    expect(box(toggleOf('a')).top).to.be.closeTo(top, 1.5);
  });

  it('is in view, after Escape far down its group', async () => {
    await mountBar('vertical', pages('top', 3) + group('a', 60));
    await use(toggleOf('a'));
    $('a59').focus();
    await press('Escape');
    await settled();
    expect(activeElement()).to.equal(toggleOf('a'));
    expect(isOnTop(toggleOf('a'))).to.equal(true);
  });
});

describe('Tab into a field of a pinned bar', () => {
  const ITEMS =
    '<button id="start" slot="brand">Acme</button><input id="field" slot="actions" aria-label="Search">';
  const TALL = '<p style="height: 400vh"></p>';
  for (const [name, markup] of Object.entries({
    'a sticky bar': `<ui-navbar position="sticky">${ITEMS}</ui-navbar>${TALL}`,
    "a shell's header": `<ui-shell fixed="header"><ui-navbar slot="header">${ITEMS}</ui-navbar>${TALL}</ui-shell>`,
  })) {
    it(`leaves the page where it is, in ${name}`, async () => {
      await mountPage(markup);
      scrollTo(0, 900);
      await settled();
      $('start').focus({ preventScroll: true });
      await press('Tab');
      await settled();
      expect([activeElement(), scrollY]).to.eql([$('field'), 900]);
    });
  }

  it('still scrolls to a sticky bar that is out of view', async () => {
    await mountPage(
      `<button id="before">Go</button>${TALL}<ui-navbar position="sticky">${ITEMS}</ui-navbar>${TALL}`,
    );
    $('before').focus();
    await press('Tab');
    await until(() => isOnTop($('start')));
  });
});

describe('of two links to one page', () => {
  const shared = (name) => `<a id="${name}-shared" href="#/shared">Shared</a>`;
  const MENU = group('a', 2, shared('a')) + group('b', 2, shared('b'));
  const marked = () => [...document.querySelectorAll('a[aria-current]')].map(({ id }) => id);

  async function clickSecond(attributes) {
    await mountBar(`vertical current="url" ${attributes}`, MENU);
    await use(toggleOf('b'));
    await use($('b-shared'));
    await until(() => marked().length);
  }
  async function reload(attributes) {
    $('bar').remove();
    await mountPage(`<ui-navbar id="bar" vertical current="url" ${attributes}>${MENU}</ui-navbar>`);
  }

  it('the one that was clicked is marked, and on the next page the first', async () => {
    await clickSecond('');
    expect([marked(), openGroups()]).to.eql([['b-shared'], ['b']]);
    await reload('');
    expect(marked()).to.eql(['a-shared']);
  });

  it('remember keeps it for the next page', async () => {
    await clickSecond('remember="twice"');
    await reload('remember="twice"');
    expect([marked(), openGroups()]).to.eql([['b-shared'], ['b']]);
  });

  for (const stored of ['7', '"x"', '["#/shared",9]', '["#/shared","length"]', '[null,1]']) {
    it(`a stored link of ${stored} changes nothing`, async () => {
      localStorage.setItem('navgrid:twice', `{"version":1,"link":${stored}}`);
      location.hash = '/shared';
      await mountBar('vertical current="url" remember="twice"', MENU);
      expect(marked()).to.eql(['a-shared']);
    });
  }
});

describe('a group that was revealed', () => {
  const MENU = group('a', 2) + group('b', 2) + group('c', 2);

  it('closes when another is, unless focus is in it', async () => {
    await mountBar('vertical current="url"', MENU);
    await goTo('/a/0');
    await goTo('/b/0');
    expect(openGroups()).to.eql(['b']);
    $('b1').focus();
    await goTo('/c/0');
    expect(openGroups()).to.eql(['b', 'c']);
  });

  it('stays open with multiple, and so does one that the visitor opened', async () => {
    await mountBar('vertical current="url" multiple', MENU);
    await goTo('/a/0');
    await goTo('/b/0');
    expect(openGroups()).to.eql(['a', 'b']);
  });
});

describe('reveal="drill"', () => {
  const MENU = group('a', 2) + group('b', 2, group('deep', 2));

  for (const menu of ['inline', 'drawer']) {
    it(`starts an ${menu} menu at the current level each time that it opens`, async () => {
      await mountBar(
        `breakpoint="always" menu="${menu}" drilldown reveal="drill" current="url"`,
        MENU,
      );
      await goTo('/deep/1');
      for (let time = 0; time < 2; time++) {
        await use(toggleOf('bar'));
        expect([isOnTop($('deep1')), isShown($('b0'))]).to.eql([true, false]);
        await use(part($('deep'), 'back'));
        expect(isOnTop($('b0'))).to.equal(true);
        $('bar').open = false;
        await settled();
      }
    });
  }

  it('follows the current item in a side menu, and leaves a level that the visitor chose', async () => {
    await mountBar('vertical drilldown reveal="drill" current="url"', MENU);
    await goTo('/deep/1');
    expect(isOnTop($('deep1'))).to.equal(true);
    await goTo('/a/0');
    expect([isOnTop($('a0')), openGroups()]).to.eql([true, ['a']]);
    await use(part($('a'), 'back'));
    $('bar').append(document.createElement('hr'));
    await settled();
    expect(openGroups()).to.eql([]);
  });
});

describe('current="scroll"', () => {
  const NAV = `<ui-navbar position="sticky" current="scroll" breakpoint="never">${['One', 'Two', 'Three'].map((name) => link(name)).join('')}</ui-navbar>`;
  const section = (name, height) =>
    `<section id="to-${name}" style="height: ${height}px; flex: 1"></section>`;
  async function markedAt(top) {
    scrollTo(0, top);
    await settled();
    return document.querySelector('a[aria-current]').id;
  }

  it('keeps a short first section marked until the next reaches the line', async () => {
    await mountPage(NAV + section('one', 120) + section('two', 900) + section('three', 900));
    expect([await markedAt(0), await markedAt(20), await markedAt(100)]).to.eql([
      'one',
      'one',
      'two',
    ]);
  });

  it('marks the first of two sections side by side', async () => {
    await mountPage(
      `${NAV}${section('one', 600)}<div style="display: flex">${section('two', 900)}${section('three', 900)}</div><p style="height: 900px"></p>`,
    );
    expect(await markedAt(700)).to.equal('two');
  });
});

it("a group's items start no earlier than a label that follows an icon", async () => {
  await mountBar(
    'vertical',
    `<ui-subnav open><svg slot="label" viewBox="0 0 8 8"></svg><span id="label" slot="label">Orders</span><a href="#a"><span id="inner">All</span></a></ui-subnav>`,
  );
  expect(box($('inner')).left).to.be.closeTo(box($('label')).left, 1);
});
