import {
  click,
  expect,
  isOnTop,
  loadPage,
  onCleanup,
  part,
  press,
  settled,
  takeWarnings,
  until,
} from '../helpers/index.js';

// What the first release with `remember` stored. Every later one must open it, so never edit it.
const SAMPLE = await (await fetch('/test/pages/remembered-1.json')).text();
const KEY = 'navgrid:docs';
const stored = () => JSON.parse(localStorage.getItem(KEY));

const many = Array.from({ length: 40 }, (_, n) => `<a id="p${n}" href="/p${n}">Page ${n}</a>`).join(
  '',
);
const MENU = `<ui-subnav id="written" label="Written" open><a href="/w">W</a></ui-subnav>
  <ui-subnav label="Drinks"><ui-subnav><span slot="label">Hot/warm <b class="nv-badge">2</b></span><a id="tea" href="/tea">Tea</a></ui-subnav></ui-subnav>
  <ui-subnav label="Food"><a id="cake" href="/cake">Cake</a></ui-subnav>${many}`;

async function load({
  head = '',
  menu = MENU,
  attributes = 'remember="docs"',
  shell = '',
  bar = 'multiple',
} = {}) {
  const { window, document, frame } = await loadPage(`${head}<body style="margin: 0">
    <ui-shell ${shell} fixed="sidebar" breakpoint="never" ${attributes}>
      <div slot="header"><button id="side" data-toggle="sidebar">Menu</button><button id="more" data-toggle="aside">More</button></div>
      <ui-navbar slot="sidebar" vertical ${bar} ${attributes}>${menu}</ui-navbar><p slot="aside">Aside</p></ui-shell>`);
  const host = document.querySelector('ui-shell');
  const groups = [...document.querySelectorAll('ui-subnav')];
  const state = () => ({
    open: groups.map(({ open }) => Number(open)).join(''),
    scroll: Math.round(part(host, 'sidebar').scrollTop),
    sides: `${host.sidebar} ${host.aside}`,
  });
  // What the first frame with the script shows, and what moves in it.
  const first = new Promise((resolve) => {
    const look = () =>
      resolve({
        ...state(),
        moving: groups
          .flatMap((group) => group.shadowRoot.getAnimations())
          .filter(({ transitionProperty }) => transitionProperty !== 'flood-opacity')
          .map((motion) => motion.animationName ?? motion.transitionProperty),
      });
    window.customElements
      .whenDefined('ui-shell')
      .then(() => window.requestAnimationFrame(() => window.setTimeout(look)));
  });
  document.head.append(
    Object.assign(document.createElement('script'), { type: 'module', src: '/src/all.ts' }),
  );
  const firstFrame = await first;
  await settled(document);
  const toggle = async (index) => {
    await click(part(groups[index], 'toggle'));
    await settled(document);
  };
  return { document, frame, host, state, firstFrame, toggle };
}

describe('remember', () => {
  beforeEach(() => onCleanup(() => localStorage.clear(), { last: true }));

  it('opens what version 1 stored, by the first frame and with no motion', async () => {
    localStorage.setItem(KEY, SAMPLE);
    const { firstFrame } = await load();
    expect(firstFrame).to.eql({ open: '0110', scroll: 240, sides: 'compact hidden', moving: [] });
    expect(localStorage.getItem(KEY)).to.equal(SAMPLE);
  });

  const groupsAt = (page) =>
    ['a', 'b', 'c']
      .map(
        (id) =>
          `<ui-subnav label="${id}"><a href="/${id}" aria-current="${id === page}">${id}</a></ui-subnav>`,
      )
      .join('');

  for (const [bar, open] of [
    ['', '001'],
    ['multiple', '111'],
  ]) {
    it(`has ${open} open after a reader has passed through each group ${bar}`, async () => {
      for (const page of ['a', 'b']) (await load({ menu: groupsAt(page), bar })).frame.remove();
      const { state } = await load({ menu: groupsAt('c'), bar });
      expect(state().open).to.equal(open);
    });
  }

  it('leaves Escape to the drawer, but for the groups that the user has just opened', async () => {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, groups: { '/a': true } }));
    const { document, host, state, toggle } = await load({
      menu: groupsAt('b'),
      shell: 'breakpoint="always"',
    });
    await click(document.getElementById('side'));
    await settled(document);
    await toggle(2);
    for (const drawerIsOpen of [true, false]) {
      await press('Escape');
      await settled(document);
      expect([state().open, host.sidebarOpen]).to.eql(['110', drawerIsOpen]);
    }
    expect(stored().groups).to.eql({ '/a': true, '/b': true, '/c': false });
  });

  it('keeps groups, the position and the sides over a load, as the menu gains entries', async () => {
    const before = await load({ shell: 'toggle-to="compact"' });
    expect(localStorage.length).to.equal(0);
    for (const index of [1, 2, 0]) await before.toggle(index);
    await click(before.document.getElementById('side'));
    await click(before.document.getElementById('more'));
    part(before.host, 'sidebar').scrollTop = 240;
    await until(() => stored().scroll);
    const { groups, ...others } = JSON.parse(SAMPLE);
    delete groups['/Gone'];
    expect(stored()).to.eql({ ...others, groups });
    before.frame.remove();

    const after = await load({
      menu: `<ui-subnav label="New"></ui-subnav>${MENU}`,
      shell: 'toggle-to="compact"',
    });
    expect(after.state()).to.eql({ open: '00110', scroll: 240, sides: 'compact hidden' });
    await click(after.document.getElementById('side'));
    await until(() => after.host.sidebar === 'full');
  });

  it('gives way to the current item', async () => {
    localStorage.setItem(
      KEY,
      JSON.stringify({ version: 1, groups: { '/Food': false }, scroll: 900 }),
    );
    const { document } = await load({ menu: MENU.replace('id="cake"', '$& aria-current="page"') });
    expect(isOnTop(document.getElementById('cake'))).to.equal(true);
  });

  it("writes its own change alone, so that another tab's stays", async () => {
    const { toggle } = await load();
    localStorage.setItem(
      KEY,
      JSON.stringify({ version: 1, groups: { '/Food': true }, aside: 'hidden' }),
    );
    await toggle(1);
    expect(stored()).to.eql({
      version: 1,
      groups: { '/Food': true, '/Drinks': true },
      aside: 'hidden',
    });
  });

  it('catches up when the page is shown again, and only then', async () => {
    const { document, state } = await load();
    const show = async (persisted) => {
      document.defaultView.dispatchEvent(new PageTransitionEvent('pageshow', { persisted }));
      await settled(document);
      return state();
    };
    localStorage.setItem(KEY, SAMPLE);
    expect(await show(false)).to.eql({ open: '1000', scroll: 0, sides: 'full shown' });
    expect(await show(true)).to.eql({ open: '0110', scroll: 240, sides: 'compact hidden' });
    expect(stored()).to.eql(JSON.parse(SAMPLE));
  });

  it('stores no drawer, and nothing without a key', async () => {
    const { host, document, toggle } = await load({ attributes: '' });
    await toggle(1);
    Object.assign(host, { remember: 'docs', breakpoint: 'always' });
    await settled(document);
    await click(document.getElementById('side'));
    await until(() => host.sidebarOpen);
    host.remember = '';
    await settled(document);
    expect([localStorage.length, takeWarnings().length]).to.eql([0, 1]);
  });

  const refuse = (target) =>
    `<script>Object.defineProperty(${target}, { get() { throw new DOMException('No') } })</script>`;
  for (const [name, { text, head, kept }] of Object.entries({
    denied: { head: refuse("window, 'localStorage'") },
    full: { head: refuse("Storage.prototype, 'setItem'") },
    'no JSON': { text: '{"version":1,' },
    'of the wrong shapes': {
      text: '{"version":1,"groups":[7],"scroll":"x","sidebar":"huge","aside":{}}',
    },
    'of a version that is no number': { text: '{"version":{"toString":0},"scroll":240}' },
    'of a later version': { text: SAMPLE.replace('1', '2'), kept: true },
  })) {
    it(`changes nothing when storage is ${name}`, async () => {
      if (text) localStorage.setItem(KEY, text);
      const { state, toggle } = await load({ head });
      await toggle(1);
      expect(state()).to.eql({ open: '1100', scroll: 0, sides: 'full shown' });
      if (kept) expect(localStorage.getItem(KEY)).to.equal(text);
      else if (text) expect(stored().groups).to.eql({ '/Drinks': true });
    });
  }
});
