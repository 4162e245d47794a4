import {
  box,
  engine,
  expect,
  isOnTop,
  isShown,
  loadPage,
  mount,
  settled,
  setViewport,
  until,
} from '../helpers/index.js';
import { ICON, ITEMS, picture, STYLESHEET } from './example.js';

const ACTIONS = '<button slot="actions">Cart</button>';
const MANY = Array.from({ length: 24 }, (_, index) => `<a href="/${index}">Item ${index}</a>`).join(
  '',
);
const RICH = `<a slot="brand" href="/"><img alt="Acme" src="${picture(90, 50)}" width="90" height="50"></a>
  <a href="/a">${ICON} Home</a><hr><button>Help</button><a href="/b" hidden>Gone</a><span>Text</span>`;
const GROUPS = `${ITEMS}<h3>More</h3><ui-subnav label="Open" open><a href="/1">One</a><a href="/2">Two</a></ui-subnav><a href="/3">Three</a>`;

const extras = (slot = '') =>
  `<span ${slot} class="nv-badge">3</span><span ${slot} class="nv-description">What it is for</span>`;
const FILLED = `<a href="/a">${ICON} Inbox ${extras()}</a><a href="/b" aria-label="Find">${ICON}</a>
  <ui-subnav label="Reports">${ICON.replace('<svg', '<svg slot="label"')}${extras('slot="label"')}<a href="/1">One</a></ui-subnav>
  <a href="/c"><span class="nv-icon">W</span> Wiki</a><form><input type="hidden"><button>Sign out</button></form>
  <a href="/d" class="nv-button">Join now</a><a href="/e">Last</a>`;

const BARS = [
  ...[
    '',
    'position="sticky" container',
    'position="fixed"',
    'position="fixed" edge="bottom"',
    'size="sm"',
    'size="lg"',
    'variant="pills"',
    'variant="underline"',
    'variant="tabs"',
    'variant="tabs" size="lg"',
    'container="fluid"',
    'container="xxl"',
    'justify="center"',
    'justify="end"',
    'justify="fill"',
    'rounded',
    'layout="centered"',
    'layout="centered" container toggle-position="start"',
    'layout="two-rows"',
    'layout="two-rows" variant="underline" breakpoint="md" container',
    'layout="two-rows" justify="center" size="lg"',
    'toggle-position="start"',
    'icon-position="top"',
    'vertical',
    'vertical breakpoint="md"',
    'breakpoint="md"',
    'breakpoint="xxl"',
    'breakpoint="always"',
    'breakpoint="40rem"',
    'style="--nv-padding-x: 40px; --nv-padding-y: 12px; --nv-font-size: 14px; --nv-brand-font-size: 22px; --nv-item-padding-x: 20px"',
  ].map((attributes) => [attributes, ITEMS]),
  ['', ITEMS + MANY],
  ['layout="two-rows" breakpoint="md"', ITEMS + MANY.slice(0, MANY.indexOf('<a href="/4"'))],
  [
    'icon-position="top" justify="fill" position="fixed" edge="bottom" breakpoint="never"',
    `<a href="/a">${ICON} Home</a>`.repeat(4),
  ],
  ['overflow="more"', ITEMS + MANY],
  ['overflow="scroll"', ITEMS + MANY],
  ['container breakpoint="md"', '<a href="/a">No</a><a href="/b">Brand</a>'],
  ['', RICH],
  ['layout="centered"', RICH],
  ['justify="center"', RICH],
  ['breakpoint="md"', `${ITEMS}<a slot="menu-footer" href="/f">Foot</a>`],
  ['vertical', GROUPS],
  ...['', 'layout="two-rows" breakpoint="md"', 'container breakpoint="md" size="lg"'].map(
    (attributes) => [
      attributes,
      `${ITEMS}<form slot="search"><input type="search" aria-label="Search"></form>`,
    ],
  ),
  ['hide="below-md"', ITEMS],
  ['show="below-md"', ITEMS],
  [
    'vertical',
    `<ui-subnav label="Open" open>${ICON.replace('<svg', '<svg slot="label"')}<a href="/1">One</a></ui-subnav>`,
  ],
  ['', FILLED],
  ['vertical', FILLED],
];

// Paused, the stylesheet waits for as long as the test does.
const pageWith = (markup) => `${STYLESHEET}
  <style>body { margin: 0; font-family: sans-serif } :not(:defined) { animation-play-state: paused }</style>
  ${markup}<main style="height: 200vh">Content</main>`;

/** Where each piece of text and each picture that can be seen is. */
function positions(page) {
  const found = new Map();
  for (const element of page.querySelectorAll('main, ui-navbar :is(a, button, span, h3, img)')) {
    const range = page.createRange();
    range.selectNodeContents(element.lastChild ?? element);
    const { left, top, right } = element.lastChild ? range.getBoundingClientRect() : box(element);
    if (isShown(element) && right <= page.documentElement.clientWidth)
      found.set(element, [left, top]);
  }
  return found;
}

/** What moves when the script comes to a page that has been painted without it. */
async function shiftsOf(markup, width) {
  const { window, document, frame } = await loadPage(pageWith(markup), { width });
  const before = positions(document);
  const observer =
    engine === 'chromium' &&
    new window.PerformanceObserver((list) => entries.push(...list.getEntries()));
  const entries = [];
  if (observer) observer.observe({ type: 'layout-shift' });

  document.head.append(
    Object.assign(document.createElement('script'), { type: 'module', src: '/dist/navgrid.js' }),
  );
  await until(() => window.customElements.get('ui-navbar'));
  await settled(document);

  const shifts = [...entries, ...(observer ? observer.takeRecords() : [])].map(
    ({ value }) => `layout shift of ${value}`,
  );
  for (const [element, after] of positions(document)) {
    const moves = before.get(element)?.map((start, axis) => after[axis] - start) ?? [];
    // The browser counts a shift from 3px; the page below is held to less.
    if (moves.some((move) => Math.abs(move) > (element.matches('main') ? 0.5 : 2.5))) {
      shifts.push(`${element.textContent || element.alt} moves by ${moves}`);
    }
  }
  frame.remove();
  return shifts;
}

describe('a bar with navgrid.css, when its script comes late', function () {
  this.timeout(240_000);

  for (const width of [375, 1280]) {
    it(`shifts nothing at ${width}px`, async () => {
      await setViewport(1280);
      const faults = [];
      for (const [attributes, content] of BARS) {
        for (const actions of ['', ACTIONS]) {
          const shifts = await shiftsOf(
            `<ui-navbar ${attributes}>${content}${actions}</ui-navbar>`,
            width,
          );
          if (shifts.length)
            faults.push(`${attributes}${actions && ' with actions'}: ${shifts.join('; ')}`);
        }
      }
      expect(faults.join('\n')).to.equal('');
    });
  }

  for (const [tokens, value] of [
    ['padding-x padding-y brand-padding item-padding-x item-padding-y item-margin', '0'],
    ['padding-x padding-y brand-padding item-padding-x item-padding-y item-margin', '14px'],
    ['font-size item-font-size brand-font-size icon-height', '26px'],
    ['line-height item-line-height brand-line-height', '52px'],
    ['toggle-padding', '26px'],
    ['gutter container-padding', '0'],
    ['gutter container-padding', '50px'],
  ]) {
    it(`shifts nothing with ${value} for any of ${tokens}`, async () => {
      await setViewport(1280);
      const faults = [];
      for (const token of tokens.split(' ')) {
        const container = /gutter|container/.test(token) ? 'container' : '';
        for (const width of [375, 1280]) {
          const shifts = await shiftsOf(
            `<ui-navbar breakpoint="md" ${container} style="--nv-${token}: ${value}">${ITEMS}<a href="/a">${ICON} Home</a></ui-navbar>`,
            width,
          );
          if (shifts.length) faults.push(`${token} at ${width}px: ${shifts.join('; ')}`);
        }
      }
      expect(faults.join('\n')).to.equal('');
    });
  }

  it('does shift where the stylesheet has been undone', async () => {
    const undone = '<style>ui-navbar:not(:defined) { display: none }</style>';
    expect(await shiftsOf(`${undone}<ui-navbar>${ITEMS}</ui-navbar>`, 800)).to.not.be.empty;
  });

  it('shows the brand and the items of the bar, and not those of its subnavs', async () => {
    const { document } = await loadPage(pageWith(`<ui-navbar>${ITEMS}</ui-navbar>`));
    const shown = [...document.links].filter(isShown).map((link) => link.textContent);
    expect(shown).to.eql(['Acme', 'Docs', 'Services', 'Log in']);
  });
});

describe('a bar with navgrid.css and no script', () => {
  const MEGA =
    '<ui-subnav label="Mega" mega><ui-row><ui-col><h3>Group</h3><ul><li><a href="/deep">Deep</a></li></ul></ui-col></ui-row></ui-subnav>';
  const markupOf = (attributes) =>
    `<ui-navbar ${attributes}>${ITEMS}${MEGA}<a slot="actions" href="/cart">Cart</a></ui-navbar>`;

  function expectEveryLink(page) {
    const lost = [...page.links].filter((link) => !isShown(link) || !isOnTop(link));
    expect(page.links.length).to.equal(9);
    expect(lost.map((link) => link.textContent)).to.eql([]);
    expect(page.documentElement.scrollWidth).to.equal(page.documentElement.clientWidth);
  }

  for (const attributes of [
    '',
    'breakpoint="always"',
    'vertical',
    'overflow="more" position="fixed"',
    'layout="centered"',
    'layout="two-rows" justify="center"',
  ]) {
    for (const width of [320, 800]) {
      it(`shows every link with scripts off: ${attributes} at ${width}px`, async () => {
        await setViewport(800, 800);
        const frame = await mount(
          `<iframe sandbox="allow-same-origin" width="${width}" height="780" style="border: 0"></iframe>`,
        );
        frame.srcdoc = `<!doctype html>${STYLESHEET}<style>* { animation: none !important }</style>${markupOf(attributes)}`;
        await until(
          () =>
            frame.contentDocument.links.length && frame.contentDocument.readyState === 'complete',
        );
        expectEveryLink(frame.contentDocument);
      });
    }
  }

  it('shows every link once it has waited in vain', async () => {
    const { document } = await loadPage(pageWith(markupOf('')), { width: 375 });
    expect([...document.links].filter(isShown)).to.have.length(1);
    for (const animation of document.getAnimations()) {
      animation.effect.updateTiming({ delay: 300 });
      animation.play();
    }
    await until(() => [...document.links].every(isShown));
    expectEveryLink(document);
  });
});
