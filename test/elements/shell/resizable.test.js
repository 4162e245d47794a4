import '../../../src/elements/shell/features/resizable/index.ts';
import {
  activeElement,
  addStyles,
  box,
  click,
  devtools,
  drag,
  expect,
  expectAccessible,
  hover,
  isOnTop,
  loadPage,
  mouseDown,
  mouseUp,
  onCleanup,
  part,
  pixels,
  press,
  recordEvents,
  setMedia,
  settled,
  setViewport,
  until,
  withDevtools,
  withMedia,
  withTouch,
} from '../../helpers/index.js';
import {
  byId,
  change,
  LONG,
  mountAt,
  NARROW,
  partBox,
  scrollPage,
  shellOf,
  WIDE,
} from './fixtures.js';

const KEY = 'navgrid:sizes';
const stored = () => JSON.parse(localStorage.getItem(KEY));
const widthOf = (shell) => partBox(shell, 'sidebar').width;
const valuesOf = (shell) =>
  ['min', 'now', 'max'].map((name) =>
    Number(part(shell, 'resizer').getAttribute(`aria-value${name}`)),
  );
const widthsIn = (events) => events.map(({ detail }) => detail.width);

function gripOf(shell) {
  const { left, width } = partBox(shell, 'resizer');
  return { x: Math.round(left + width / 2), y: 300 };
}

async function pull(shell, by, whileDown) {
  const { x, y } = gripOf(shell);
  await hover({ x, y });
  await mouseDown();
  await hover({ x: x + by, y }, { steps: 4 });
  await whileDown?.();
  await mouseUp();
  await settled();
}

function remembering(entry) {
  onCleanup(() => localStorage.clear());
  if (entry) localStorage.setItem(KEY, typeof entry === 'string' ? entry : JSON.stringify(entry));
  return mountAt(WIDE, shellOf('resizable remember="sizes"'));
}

describe('a resizable sidebar', () => {
  for (const [attributes, outward] of [
    ['', 1],
    ['dir="rtl"', -1],
    ['layout="sidebar-first" fixed="header sidebar"', 1],
  ]) {
    it(`follows the pointer within its bounds, and tells of it once: ${attributes || 'plain'}`, async () => {
      const shell = await mountAt(WIDE, shellOf(`resizable ${attributes}`, LONG));
      const events = recordEvents(shell, 'ui-resize');
      const room = partBox(shell, 'main').width;
      await pull(shell, 100 * outward, () => {
        expect([widthOf(shell), partBox(shell, 'main').width]).to.eql([300, room - 100]);
        expect(events).to.eql([]);
      });
      expect(valuesOf(shell)).to.eql([160, 300, 480]);
      await pull(shell, 400 * outward);
      await pull(shell, -450 * outward);
      expect(widthsIn(events)).to.eql([300, 480, 160]);
      expect(String(getSelection())).to.equal('');
    });

    it(`takes the arrows, Home and End: ${attributes || 'plain'}`, async () => {
      const shell = await mountAt(WIDE, shellOf(`resizable ${attributes}`, LONG));
      const events = recordEvents(shell, 'ui-resize');
      byId('jump').focus();
      await press('Tab');
      expect(activeElement() === part(shell, 'resizer')).to.equal(true);
      const top = scrollY;
      await press('ArrowRight', 'ArrowLeft', 'End', 'End', 'Home');
      expect(widthsIn(events)).to.eql([200 + 16 * outward, 200, 480, 160]);
      expect([widthOf(shell), scrollY]).to.eql([160, top]);
    });
  }

  withTouch.it('follows a finger', async () => {
    const shell = await mountAt(WIDE, shellOf('resizable', LONG));
    await drag(gripOf(shell), { x: 120 });
    await until(() => valuesOf(shell)[1] === 320);
    expect(widthOf(shell)).to.equal(320);
  });

  it('goes back when Escape ends a drag', async () => {
    const shell = await mountAt(WIDE, shellOf('resizable'));
    const events = recordEvents(shell, 'ui-resize');
    await pull(shell, 80, () => press('Escape'));
    expect([widthOf(shell), events.length]).to.eql([200, 0]);
  });

  it('has the bars that it resized fit again once it is let go', async () => {
    const links = '<a href="/" style="width: 150px">Link</a>'.repeat(5);
    const shell = await mountAt(
      WIDE,
      `<ui-shell resizable><p slot="sidebar">Side</p><ui-navbar id="bar">${links}</ui-navbar></ui-shell>`,
    );
    await pull(shell, 280, () => expect(byId('bar').collapsed).to.equal(false));
    await until(() => byId('bar').collapsed);
  });

  it('takes its bounds from tokens in any unit, and keeps its handle on screen', async () => {
    await addStyles(
      'ui-shell { --nv-sidebar-min-width: calc(14rem + 6px); --nv-sidebar-max-width: 200vw }',
    );
    const shell = await mountAt(1000, shellOf('resizable breakpoint="never" aside="hidden"'));
    expect(valuesOf(shell)).to.eql([230, 230, 800]);
    await setViewport(500);
    await until(() => valuesOf(shell)[2] === 400);
  });

  it('is a named separator that stays in reach on a long page', async () => {
    const shell = await mountAt(WIDE, shellOf('resizable', LONG));
    const handle = part(shell, 'resizer');
    expect([handle.role, handle.ariaLabel]).to.eql(['separator', 'Resize sidebar']);
    await expectAccessible(document, { tags: ['best-practice'] });
    await change(shell, { resizeLabel: 'Breite' });
    await scrollPage(1200);
    expect([handle.ariaLabel, isOnTop(handle)]).to.eql(['Breite', true]);
  });

  it('has a handle only while it is full and beside the content, and drops no focus with it', async () => {
    const shell = await mountAt(WIDE, shellOf('resizable'));
    await pull(shell, 100);
    for (const sidebar of ['mini', 'compact', 'hidden']) {
      part(shell, 'resizer').focus();
      await change(shell, { sidebar });
      expect(part(shell, 'resizer')).to.equal(null);
      expect(activeElement() === document.body).to.equal(false);
      await change(shell, { sidebar: 'full' });
      expect(widthOf(shell)).to.equal(300);
    }
    await change(shell, { resizable: false });
    expect([part(shell, 'resizer'), widthOf(shell)]).to.eql([null, 200]);
    await setViewport(NARROW);
    await change(shell, { resizable: true, sidebarOpen: true });
    expect(part(shell, 'resizer')).to.equal(null);
    expect(widthOf(shell)).to.be.closeTo(partBox(shell, 'drawer').width, 1);
  });

  withMedia.it('can be seen in forced colours', async () => {
    await setMedia({ forcedColors: true });
    const shell = await mountAt(WIDE, shellOf('resizable'));
    const { left, top, height } = partBox(shell, 'resizer');
    const colourAt = await pixels();
    const y = top + height / 2;
    expect(colourAt({ x: left, y })).to.not.eql(colourAt({ x: left, y: y - 100 }));
  });
});

describe('a remembered width', () => {
  it('is stored when a drag ends, beside the other fields, and comes back', async () => {
    const before = { version: 1, groups: { '#a': true }, aside: 'hidden' };
    const shell = await remembering(before);
    await pull(shell, 120, () => expect(stored()).to.eql(before));
    expect(stored()).to.eql({ ...before, width: 320 });
    shell.remove();
    expect(widthOf(await remembering())).to.equal(320);
  });

  withDevtools.it('is forgotten on a double click', async () => {
    const shell = await remembering({ version: 1, width: 320 });
    shell.style.setProperty('--navgrid-sidebar-width', '320px');
    const events = recordEvents(shell, 'ui-resize');
    await click(gripOf(shell));
    for (const type of ['mousePressed', 'mouseReleased'])
      await devtools('Input.dispatchMouseEvent', {
        type,
        ...gripOf(shell),
        button: 'left',
        clickCount: 2,
      });
    await settled();
    expect([widthOf(shell), widthsIn(events), stored()]).to.eql([200, [200], { version: 1 }]);
  });

  for (const [width, expected] of [
    ['5', 160],
    ['1e300', 480],
    ['1e999', 200],
    ['-300', 200],
    ['"300px;color:red"', 200],
    ['null', 200],
    ['[300]', 200],
  ]) {
    it(`of ${width} is drawn as ${expected}, and left as it is`, async () => {
      const entry = `{"version":1,"aside":"hidden","width":${width}}`;
      const shell = await remembering(entry);
      expect([widthOf(shell), shell.aside, localStorage.getItem(KEY)]).to.eql([
        expected,
        'hidden',
        entry,
      ]);
    });
  }

  it('is the same before the script, given the custom property', async () => {
    await setViewport(WIDE);
    for (const [width, expected] of [
      [320, 320],
      [900, 480],
    ]) {
      for (const script of ['', '<script type="module" src="/src/all.ts"></script>']) {
        const { document } = await loadPage(`<html style="--navgrid-sidebar-width: ${width}px">
          <link rel="stylesheet" href="/dist/navgrid.css">${script}<body style="margin: 0">
          <ui-shell resizable><p slot="sidebar">Side</p><div id="main">Text</div></ui-shell>`);
        expect(box(document.getElementById('main')).left).to.equal(expected);
      }
    }
  });
});
