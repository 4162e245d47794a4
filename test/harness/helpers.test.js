import {
  activeElement,
  addStyles,
  box,
  click,
  expect,
  expectAccessible,
  followedLinks,
  hold,
  hover,
  isOnTop,
  isShown,
  loadPage,
  mount,
  mouseDown,
  parts,
  press,
  recordEvents,
  setMedia,
  setViewport,
  takeErrors,
  takeWarnings,
  tap,
  type,
  until,
  wheel,
  withMedia,
  withTouch,
} from '../helpers/index.js';
import { warn } from '../../src/core/warn.js';

describe('test helpers', () => {
  it('press real keys', async () => {
    const link = await mount('<a href="/a">A</a><input aria-label="B"><button>C</button>');
    const clicks = recordEvents(document.querySelector('button'), 'click');
    await press('Tab');
    expect(activeElement()).to.equal(link);
    await press('Tab');
    await type('Hi 1');
    await press('Tab', 'Space', 'Enter', 'Shift+Tab');
    expect(activeElement().value).to.equal('Hi 1');
    expect(clicks.map((event) => event.isTrusted)).to.eql([true, true]);
  });

  for (const round of [1, 2]) {
    it(`start Tab at the top, though focus left the page before (${round})`, async () => {
      const first = await mount('<button>A</button><button>B</button>');
      await press('Tab');
      expect(activeElement()).to.equal(first);
      expect(first.matches(':focus-visible')).to.equal(true);
      await press('Tab', 'Tab');
    });
  }

  it('move and click a real mouse, and hold links back', async () => {
    const link = await mount('<a href="/away">Away</a>');
    const clicks = recordEvents(link, 'click');
    await hover(link, { steps: 3 });
    expect(link.matches(':hover')).to.equal(true);
    expect(matchMedia('(hover: hover)').matches).to.equal(true);
    await hold('Shift', () => click(link));
    expect(clicks.map((event) => event.shiftKey)).to.eql([true]);
    expect(followedLinks()).to.eql([`${location.origin}/away`]);
  });

  it('turn the wheel', async () => {
    await mount('<div style="height: 3000px"></div>');
    await wheel({ x: 100, y: 100 }, { y: 300 });
    expect(await until(() => scrollY)).to.be.above(0);
  });

  it('size the window from phone to desktop', async () => {
    for (const width of [320, 1500, 360]) {
      await setViewport(width, 700);
      expect(matchMedia(`(width: ${width}px) and (height: 700px)`).matches).to.equal(true);
    }
    document.documentElement.dir = 'rtl';
    await hover(await mount('<button>Left behind</button>'));
    await mouseDown();
  });

  it('undo what the last test did', async () => {
    expect([innerWidth, innerHeight, scrollY, document.dir]).to.eql([800, 600, 0, '']);
    expect(document.querySelector('button')).to.equal(null);
    expect(followedLinks()).to.eql([]);
    expect((await mount('<button>New</button>')).matches(':hover')).to.equal(false);
  });

  withTouch.it('tap with a finger', async () => {
    const button = await mount('<button>A</button>');
    const events = recordEvents(button, 'pointerdown', 'click');
    await tap(button);
    await until(() => events.length === 2);
    expect(events[0].pointerType).to.equal('touch');
  });

  withMedia.it('emulate media', async () => {
    await setMedia({ colorScheme: 'dark', forcedColors: true, reducedMotion: true, print: true });
    const query =
      'print and (prefers-color-scheme: dark) and (forced-colors) and (prefers-reduced-motion)';
    expect(matchMedia(query).matches).to.equal(true);
  });

  it('collect warnings and ResizeObserver loop errors', async () => {
    warn('Careful.');
    expect(takeWarnings()).to.eql(['navgrid: Careful.']);
    const growing = await mount('<div></div>');
    const observer = new ResizeObserver(() => (growing.style.height = '10px'));
    observer.observe(growing);
    expect(await until(() => takeErrors()[0])).to.contain('ResizeObserver loop');
    observer.disconnect();
  });

  it('find exported parts', async () => {
    const host = await mount('<div></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<b part="x"></b><p exportparts="y: x"></p>';
    host.shadowRoot.lastChild.attachShadow({ mode: 'open' }).innerHTML =
      '<i part="y"></i><u part="x"></u>';
    expect(parts(host, 'x').map((element) => element.localName)).to.eql(['b', 'i']);
  });

  it('tell shown from hidden and covered', async () => {
    await mount('<p>A</p><p hidden>B</p><p class="unseen">C</p><p class="under">D</p>');
    await addStyles('.unseen { visibility: hidden } .under { position: relative; z-index: -1 }');
    const all = [...document.querySelectorAll('p')];
    expect(all.map(isShown)).to.eql([true, false, false, true]);
    expect(all.map(isOnTop)).to.eql([true, false, false, false]);
  });

  it('load a whole page in a frame', async () => {
    const page = await loadPage(
      `<html lang="fr"><body style="margin: 0"><button style="width: 100%">A</button>
      <script type="module">import { warn } from '/src/core/warn.ts'; warn('Inside.')</script>`,
      { width: 320 },
    );
    const button = page.document.querySelector('button');
    expect([box(button).width, page.document.documentElement.lang]).to.eql([320, 'fr']);
    expect(takeWarnings()).to.eql(['navgrid: Inside.']);
    await page.resize(500);
    expect(box(button).width).to.equal(500);
    await click(button);
    expect(activeElement()).to.equal(button);
  });

  it('report what axe finds', async () => {
    const button = await mount('<button style="padding: 20px"></button>');
    expect(await expectAccessible().catch(String)).to.contain('button-name');
    button.textContent = 'Named';
    await expectAccessible();
  });
});
