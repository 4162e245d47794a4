import {
  box,
  click,
  expect,
  expectAccessible,
  hover,
  isShown,
  part,
  press,
  recordEvents,
  settled,
  setViewport,
  until,
} from '../../helpers/index.js';
import {
  byId,
  change,
  icon,
  LONG,
  mountAt,
  NARROW,
  partBox,
  scrollPage,
  shellOf,
  SHORT,
  WIDE,
} from './fixtures.js';

describe('layout="sidebar-first"', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`has a sidebar of full height, with the header beside it, ${dir}`, async () => {
      const shell = await mountAt(
        WIDE,
        shellOf(`layout="sidebar-first" fixed="header sidebar aside footer" dir="${dir}"`, LONG),
      );
      await scrollPage(700);
      const [sidebar, header, aside] = ['sidebar', 'header', 'aside'].map((name) =>
        partBox(shell, name),
      );
      expect([sidebar.top, sidebar.bottom, header.top, aside.top]).to.eql([0, innerHeight, 0, 60]);
      expect(header.width + sidebar.width).to.equal(box(shell).width);
      await press('Tab');
      expect(shell.shadowRoot.activeElement).to.equal(part(shell, 'skip'));
      await expectAccessible();

      await change(shell, { layout: 'header-first' });
      expect([partBox(shell, 'sidebar').top, partBox(shell, 'header').width]).to.eql([
        60,
        box(shell).width,
      ]);
    });
  }
});

describe("a shell's toggles", () => {
  const withState = (markup) => markup.replace(/data-toggle="sidebar"/, '$& aria-expanded="mixed"');

  for (const mode of ['hidden', 'mini', 'compact']) {
    it(`switch to ${mode} and back, and tell their state`, async () => {
      const shell = await mountAt(WIDE, withState(shellOf(`toggle-to="${mode}"`)));
      const events = recordEvents(shell, 'ui-toggle');
      const states = [];
      const note = () => states.push(`${shell.sidebar} ${byId('menu').ariaExpanded}`);
      for (const width of [WIDE, WIDE, NARROW]) {
        await setViewport(width);
        await settled();
        note();
        await click(byId('menu'));
        await settled();
      }
      note();
      expect(states).to.eql(['full true', `${mode} false`, 'full false', 'full true']);
      expect(events.map(({ detail }) => detail.open)).to.eql([false, true, true]);
      expect(byId('more').ariaExpanded).to.equal(null);
    });
  }

  it('tell their state wherever they are, and whenever they come', async () => {
    const button = (id) =>
      `<button id="${id}" data-toggle="aside" aria-expanded="false">Aside</button>`;
    const shell = (await mountAt(WIDE, `<div>${shellOf()}${button('outside')}</div>`)).firstChild;
    byId('content').insertAdjacentHTML('beforeend', button('late'));
    const states = () => ['outside', 'late'].map((id) => byId(id).ariaExpanded).join();
    await until(() => states() === 'true,true');
    byId('late').ariaExpanded = 'false';
    await until(() => states() === 'true,true');
    await change(shell, { aside: 'hidden' });
    expect(states()).to.equal('false,false');
  });
});

describe("a shell's side", () => {
  const bar = (slot, id) =>
    `<ui-navbar slot="${slot}" vertical label="${id}"><a id="${id}" href="#a">${icon()} A</a></ui-navbar>`;

  it('has two bars follow each other, inside one whole line', async () => {
    const shell = await mountAt(
      WIDE,
      `<ui-shell>${bar('sidebar', 'a')}${bar('sidebar', 'b')}${SHORT}${bar('aside', 'c')}</ui-shell>`,
    );
    expect(box(byId('b')).top - box(byId('a')).bottom).to.be.within(0, 20);
    expect(partBox(shell, 'sidebar').right - box(byId('a').parentNode).right).to.equal(1);
    expect(box(byId('c').parentNode).left - partBox(shell, 'aside').left).to.equal(1);
    for (const id of ['a', 'c']) {
      expect(getComputedStyle(part(byId(id).parentNode, 'bar')).borderRightWidth).to.equal('0px');
    }
  });

  it('keeps a dismissed mini label away until the pointer has been elsewhere', async () => {
    const shell = await mountAt(WIDE, shellOf('sidebar="mini"'));
    const isLabelled = () => isShown(part(shell, 'tooltip'));
    await hover(byId('bare'));
    await until(isLabelled);
    await press('Escape');
    await hover({ x: 27, y: box(byId('bare')).top + 15 });
    await settled();
    expect(isLabelled()).to.equal(false);
    await hover({ x: 500, y: 400 });
    await hover(byId('bare'));
    await until(isLabelled);
  });
});
