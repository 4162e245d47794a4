// One rule says what a child is, whichever element reads it.
import '../../src/all.js';
import {
  activeElement,
  addStyles,
  box,
  click,
  expect,
  isOnTop,
  isShown,
  loadPage,
  mount,
  part,
  settled,
  takeWarnings,
  until,
  withDevtools,
} from '../helpers/index.js';
import { STYLESHEET } from '../pages/example.js';

const $ = (id) => document.getElementById(id);
const paddingOf = (id) => getComputedStyle($(id)).paddingLeft;
const links = (count) =>
  Array.from({ length: count }, (_, n) => `<a id="n${n}" href="/${n}">Page ${n}</a>`).join('');

/** How the page makes a wrapper of a box: its attributes, its rule, and a box that only looks like it. */
const WRAPPERS = {
  'a class that ends like a placeholder': [
    'class="menu-item-form item-nodes classed-box row-wrappers"',
    '.item-nodes',
    'class="card"',
  ],
  'a class with signs in it': [`class="md:a$&amp;b"`, '[class^=md]', ''],
  'an id': ['id="w"', '#w', 'class="card"'],
  'an attribute': ['class="box" data-bare', '[data-bare]', 'class="box"'],
  "an attribute's value": ['data-kind="bare"', '[data-kind=bare]', 'data-kind="card"'],
  'its position': ['', '#host > div:first-of-type', ''],
  'our class': ['class="nv-contents"', '#none', ''],
};

describe('a wrapper that is chosen by', () => {
  for (const [how, [attributes, selector, lookalike]] of Object.entries(WRAPPERS)) {
    const boxes = (inner) =>
      `<div ${attributes}>${inner('wrapped')}</div><div ${lookalike}>${inner('boxed')}</div>`;

    it(`${how} passes on its items, and a box beside it does not`, async () => {
      await addStyles(`${selector} { display: contents }`);
      await mount(
        `<ui-navbar id="host"><a id="plain" href="/">Plain</a>${boxes((id) => `<a id="${id}" href="/${id}">Link</a>`)}</ui-navbar>`,
      );
      expect(['plain', 'wrapped', 'boxed'].map(paddingOf)).to.eql(['12px', '12px', '0px']);
    });

    it(`${how} passes on its columns, and a card beside it does not`, async () => {
      await addStyles(
        `#host > div { display: flex } :is(${selector}, .nv-contents):not(#a):not(#b) { display: contents }`,
      );
      await mount(
        `<ui-row id="host" cols="4" gap="0">${boxes((id) => `<p id="${id}">i</p>`)}</ui-row>`,
      );
      expect(box($('wrapped')).width).to.be.closeTo(box($('host')).width / 4, 0.1);
      expect(box($('boxed')).width).to.be.below(10);
    });
  }
});

describe('before the script, and after it,', () => {
  const BAR = (inside) =>
    `<ui-navbar breakpoint="never"><a href="/a">A</a>${inside}<a data-same href="/z">Z</a></ui-navbar>`;
  const CELL = '<p data-same>Cell</p>';

  for (const [what, markup] of Object.entries({
    'a form with a submit input is an item': BAR(
      '<form><input type="hidden"><input data-same type="submit" value="Sign out"></form>',
    ),
    'a submit input is an item': BAR('<input data-same type="submit" value="Send">'),
    'a form with a script in it is an item': BAR(
      '<form><script></script><button data-same>Sign out</button></form>',
    ),
    'a form with two buttons is content': BAR(
      '<form><button>Yes</button><button>No</button></form>',
    ),
    'a wrapper passes on its items': BAR(
      '<div style="display: contents"><a data-same href="/b">B</a></div><div slot="end" class="nv-contents"><a data-same href="/c">C</a></div>',
    ),
    'a dialog and what is hidden until found take no room': BAR(
      '<dialog>Text</dialog><a href="/u" hidden="until-found">Old</a>',
    ),
    'a row in a row is one of its cols': `<ui-row cols="3">${CELL}<ui-row data-same cols="2">${CELL}<ui-row data-same cols="4">${CELL}</ui-row></ui-row>${CELL}</ui-row>`,
    "a row in a row's wrapper is one of its cols": `<ui-row cols="3"><div style="display: contents">${CELL}<ui-row data-same cols="2">${CELL}</ui-row></div>${CELL}</ui-row>`,
    "a breadcrumb's list is its steps":
      '<ui-breadcrumb><ol><li><a data-same href="/">Home</a><meta></li><li><a data-same href="/b">Books</a></li><li><a data-same href="/c">Cats</a></li></ol></ui-breadcrumb>',
    "a breadcrumb's wrapped links are its steps":
      '<ui-breadcrumb><span><a data-same href="/">Home</a></span><meta><span><a data-same href="/b">Books</a></span></ui-breadcrumb>',
  })) {
    it(what, async () => {
      const { document, window } = await loadPage(
        `${STYLESHEET}<style>* { animation: none !important }</style>${markup}`,
      );
      const measure = () =>
        [...document.querySelectorAll('[data-same]')].flatMap((node) => [
          box(node).x,
          box(node).width,
        ]);
      const before = measure();
      document.head.append(
        Object.assign(document.createElement('script'), { type: 'module', src: '/src/all.ts' }),
      );
      await window.customElements.whenDefined('ui-shell');
      await settled(document);
      measure().forEach((length, index) =>
        expect(length, `length ${index}`).to.be.closeTo(before[index], 0.6),
      );
    });
  }
});

describe('a child', () => {
  it("that is a fieldset follows a row's cols, however wide its content", async () => {
    const row = await mount(
      '<ui-row cols="2" gap="0" style="width: 300px"><fieldset id="set"><input size="40"></fieldset><p id="next">Text</p></ui-row>',
    );
    expect([box($('set')).width, box($('next')).left - box(row).left].map(Math.round)).to.eql([
      150, 150,
    ]);
  });

  for (const tag of ['ui-navbar vertical', 'ui-subnav open', 'ui-breadcrumb']) {
    const mountWith = (inside) => mount(`<${tag} label="Menu">${inside}</${tag.split(' ')[0]}>`);

    it(`of <${tag}> takes focus at once, also after thousands of others`, async () => {
      const host = await mountWith(links(100));
      for (let count = 0; count < 200; count++) {
        host.insertAdjacentHTML('beforeend', '<a href="/new">New</a>');
        if (count % 199) continue;
        host.lastChild.focus();
        expect(activeElement() === host.lastChild, `focus on number ${count}`).to.equal(true);
      }
      await settled();
      expect(activeElement() === host.lastChild, 'focus once drawn').to.equal(true);
      if (host.open) expect(scrollY, 'the page under a panel').to.equal(0);
    });

    withDevtools.it(`of <${tag}> that is hidden until found is found by a link to it`, async () => {
      await mountWith(
        `${links(2)}<div id="old" hidden="until-found"><a id="found" href="/old">Archive</a></div><a id="gone" href="/" hidden>Gone</a>`,
      );
      expect([box($('old')).height, getComputedStyle($('old')).display === 'none']).to.eql([
        0,
        false,
      ]);
      location.hash = '#found';
      await until(() => isShown($('found')) && isOnTop($('found')), 'the link to show');
      expect(isShown($('gone'))).to.equal(false);
    });
  }

  it('that is a popover opens from an action while the menu is closed, and its links are no items', async () => {
    await mount(`<ui-navbar breakpoint="always"><button id="help" slot="actions" popovertarget="tips">Help</button>
      <ui-subnav label="All" mega><div id="tips" popover><a id="tip" href="/tip">Tip</a></div></ui-subnav>
      <div id="notes" popover><a id="note" href="/note">Note</a></div></ui-navbar>`);
    $('help').popoverTargetElement = $('notes');
    await click($('help'));
    expect([isOnTop($('note')), paddingOf('note'), paddingOf('tip')]).to.eql([true, '0px', '0px']);
  });
});

describe('past a limit, every link shows, and one warning names it:', function () {
  this.timeout(120_000);
  const expectOneWarning = (pattern) =>
    expect(takeWarnings().map((text) => pattern.test(text))).to.eql([true]);

  it('20,000 links in one element', async () => {
    const bar = await mount(
      `<ui-navbar vertical>${'<a href="/">A</a>'.repeat(20_001)}</ui-navbar>`,
    );
    expect([bar.firstChild, bar.lastChild].every(isShown)).to.equal(true);
    expectOneWarning(/20,000/);
  });

  it('1,000 items with More', async () => {
    const bar = await mount(
      `<ui-navbar breakpoint="never" overflow="more">${links(1000)}</ui-navbar>`,
    );
    expect([isShown(part(bar, 'more')), takeWarnings()]).to.eql([true, []]);
    bar.insertAdjacentHTML('beforeend', '<a href="/last">Last</a>');
    await settled();
    expect([[...bar.children].every(isShown), part(bar, 'more')]).to.eql([true, null]);
    expectOneWarning(/1,000 items/);
  });

  it('1,000 steps', async () => {
    const crumb = await mount(`<ui-breadcrumb>${links(1000)}</ui-breadcrumb>`);
    expect([isShown(part(crumb, 'more')), takeWarnings()]).to.eql([true, []]);
    crumb.insertAdjacentHTML('beforeend', '<a href="/last">Last</a>');
    await settled();
    expect(
      [...crumb.children].every((step) => isShown(step) && box(step).right <= innerWidth),
    ).to.equal(true);
    expectOneWarning(/1,000 steps/);
  });

  it('100 levels, whose indentation leaves room for the labels', async () => {
    const nest = (
      levels,
    ) => `<ui-navbar vertical style="width: 280px">${'<ui-subnav label="Part">'.repeat(levels)}
      <a id="leaf" href="/x" aria-current="page">Leaf</a>${'</ui-subnav>'.repeat(levels)}</ui-navbar>`;
    for (const levels of [100, 103]) {
      expect(takeWarnings()).to.eql([]);
      const bar = await mount(nest(levels));
      await until(() => isShown($('leaf')), 'the deepest link');
      expect(box($('leaf')).width).to.be.above(100);
      expect(box($('leaf')).right).to.be.at.most(280);
      expect(bar.firstChild.matches(':state(current)')).to.equal(true);
      bar.remove();
    }
    expectOneWarning(/100 levels/);
  });
});
