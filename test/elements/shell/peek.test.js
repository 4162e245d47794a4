import '../../../src/elements/shell/features/peek/index.ts';
import {
  activeElement,
  box,
  click,
  expect,
  hover,
  isOnTop,
  isShown,
  mouseDown,
  mouseUp,
  part,
  pixels,
  press,
  recordEvents,
  setMedia,
  settled,
  setViewport,
  tap,
  type,
  until,
  withMedia,
  withTouch,
} from '../../helpers/index.js';
import { byId, change, icon, LONG, mountAt, NARROW, partBox, shellOf, WIDE } from './fixtures.js';

const isPeeking = (shell) => shell.matches(':state(peeking)');
const railOf = (attributes = '', content = undefined) =>
  mountAt(WIDE, shellOf(`sidebar="mini" peek ${attributes}`, content));
const CONTENT = { x: 600, y: 300 };

async function untilPeeking(shell, wanted = true) {
  await until(() => isPeeking(shell) === wanted, `peeking to be ${wanted}`);
  await settled();
}

/** Nothing shows that the sidebar has chosen not to widen, so its pause has to be sat out. */
async function expectToStayFolded(shell) {
  await new Promise((resolve) => setTimeout(resolve, 400));
  expect([isPeeking(shell), partBox(shell, 'sidebar').width]).to.eql([false, 50]);
}

describe('a rail with peek', () => {
  for (const attributes of [
    '',
    'dir="rtl"',
    'fixed="header sidebar"',
    'fixed="header sidebar" layout="sidebar-first"',
  ]) {
    it(`widens over content that stays put, while the pointer is on it: ${attributes || 'plain'}`, async () => {
      const shell = await railOf(attributes, LONG);
      byId('content').style.cssText = 'position: relative; z-index: 10';
      const places = () => ['header', 'main', 'footer'].map((name) => partBox(shell, name));
      const [before, rail] = [places(), partBox(shell, 'sidebar')];
      const events = recordEvents(shell, 'ui-toggle', 'ui-beforetoggle');
      await hover(byId('bare'));
      await untilPeeking(shell);
      const edge = shell.dir ? 'right' : 'left';
      expect(partBox(shell, 'sidebar')).to.include({ width: 200, [edge]: rail[edge] });
      expect(places()).to.eql(before);
      expect(['brand', 'wrapped'].map(byId).every(isOnTop)).to.equal(true);
      expect([
        shell.sidebar,
        shell.matches(':state(mini)'),
        isShown(part(shell, 'tooltip')),
      ]).to.eql(['mini', false, false]);

      await hover(CONTENT);
      await untilPeeking(shell, false);
      expect([partBox(shell, 'sidebar'), places(), events]).to.eql([rail, before, []]);
    });
  }

  for (const dir of ['ltr', 'rtl']) {
    it(`starts to unfold from the rail, ${dir}`, async () => {
      const shell = await railOf(`dir="${dir}" style="--nv-duration: 1000s; --nv-bg: #f00"`);
      const rail = partBox(shell, 'sidebar');
      await hover(byId('bare'));
      await until(() => isPeeking(shell));
      const colourAt = await pixels();
      const inRail = { x: rail.left + 25, y: 500 };
      const beside = { x: inRail.x + (dir === 'rtl' ? -150 : 150), y: 500 };
      expect([colourAt(inRail), colourAt(beside)]).to.eql([
        [255, 0, 0],
        [255, 255, 255],
      ]);
    });
  }

  it('widens for the keyboard, until Escape or Tab leaves it', async () => {
    const shell = await railOf();
    byId('more').focus();
    await press('Tab');
    await untilPeeking(shell);
    await press('Escape');
    await untilPeeking(shell, false);
    await press('Tab');
    expect(activeElement().id).to.equal('bare');
    await expectToStayFolded(shell);

    await press('Shift+Tab', 'Shift+Tab', 'Tab');
    await untilPeeking(shell);
    byId('jump').focus();
    await press('Tab');
    await untilPeeking(shell, false);
  });

  it('folds at the first Escape from inside a group, which is open again next time', async () => {
    const shell = await railOf();
    byId('more').focus();
    await press('Tab');
    await untilPeeking(shell);
    part(byId('group'), 'toggle').focus();
    await press('Enter', 'Tab');
    expect(activeElement().id).to.equal('sales');
    await press('Escape');
    await untilPeeking(shell, false);
    expect(activeElement() === part(byId('group'), 'toggle')).to.equal(true);
    await hover(byId('bare'));
    await untilPeeking(shell);
    expect(isOnTop(byId('sales'))).to.equal(true);
  });

  it('leaves an Escape to a search field that has text', async () => {
    const shell = await railOf();
    byId('bare').insertAdjacentHTML('beforebegin', '<input type="search" aria-label="Find">');
    await settled();
    shell.querySelector('input').focus();
    await untilPeeking(shell);
    await type('a');
    await press('Escape');
    expect(isPeeking(shell)).to.equal(true);
  });

  it('stays folded after Escape until the pointer has been away', async () => {
    const shell = await railOf();
    await hover(byId('bare'));
    await untilPeeking(shell);
    await hover({ x: 20, y: 100 });
    await press('Escape');
    await hover({ x: 22, y: 102 });
    await expectToStayFolded(shell);
    await hover(CONTENT);
    await hover(byId('bare'));
    await untilPeeking(shell);
  });

  it('is not held open by a link that was clicked', async () => {
    const shell = await railOf();
    await hover(byId('bare'));
    await untilPeeking(shell);
    await click(byId('bare'));
    await hover(CONTENT);
    await untilPeeking(shell, false);
  });

  it('does not widen for a pointer that drags across it', async () => {
    const shell = await railOf();
    await hover(CONTENT);
    await mouseDown();
    await hover({ x: 20, y: 300 }, { steps: 3 });
    await expectToStayFolded(shell);
    await mouseUp();
  });

  it('opens no flyout on the way', async () => {
    const shell = await railOf();
    const events = recordEvents(byId('group'), 'ui-toggle');
    await hover(part(byId('group'), 'toggle'));
    await untilPeeking(shell);
    expect(events).to.eql([]);
  });

  it('folds for its own toggle, though the pointer is still on it', async () => {
    const shell = await mountAt(
      WIDE,
      `<ui-shell peek toggle-to="mini"><button slot="sidebar" data-toggle="sidebar">Fold</button><p>Text</p></ui-shell>`,
    );
    await click({ x: 20, y: 10 });
    await hover({ x: 22, y: 12 });
    await expectToStayFolded(shell);
  });

  it('keeps the item under the pointer there, as a group opens above it', async () => {
    const links = (count) => `<a href="/page">${icon()} Page</a>`.repeat(count);
    const shell = await mountAt(
      WIDE,
      `<ui-shell sidebar="mini" peek fixed="sidebar"><ui-navbar slot="sidebar" vertical>
        <ui-subnav label="Long" open>${links(20)}</ui-subnav>
        <a id="below" href="/below">${icon()} Below</a>${links(20)}
      </ui-navbar><p>Text</p></ui-shell>`,
    );
    const { top } = box(byId('below'));
    await hover(byId('below'));
    await untilPeeking(shell);
    expect(shell.querySelector('ui-subnav').open).to.equal(true);
    expect(box(byId('below')).top).to.be.closeTo(top, 1);
  });

  it('ends when the sidebar is unfolded, becomes a drawer or loses the attribute', async () => {
    const shell = await railOf();
    for (const end of [
      () => change(shell, { sidebar: 'full' }),
      () => change(shell, { peek: false }),
      () => setViewport(NARROW),
    ]) {
      await hover(CONTENT);
      await change(shell, { sidebar: 'mini', peek: true });
      await hover(byId('bare'));
      await untilPeeking(shell);
      await end();
      await untilPeeking(shell, false);
      if (!shell.collapsed) expect(partBox(shell, 'main').left).to.equal(shell.peek ? 200 : 50);
    }
  });

  withTouch.it('leaves a finger the flyouts', async () => {
    const shell = await railOf();
    await tap(part(byId('group'), 'toggle'));
    await expectToStayFolded(shell);
    expect(isOnTop(byId('sales'))).to.equal(true);
  });

  withMedia.it('moves only where motion is wanted', async () => {
    const shell = await railOf();
    for (const reducedMotion of [false, true]) {
      await setMedia({ reducedMotion });
      const starts = recordEvents(part(shell, 'sidebar'), 'animationstart');
      await hover(byId('bare'));
      await untilPeeking(shell);
      expect(starts.length).to.equal(reducedMotion ? 0 : 1);
      await hover(CONTENT);
      await untilPeeking(shell, false);
    }
  });
});
