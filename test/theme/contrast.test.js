import '../../src/index.js';
import {
  addStyles,
  click,
  expect,
  expectAccessible,
  hover,
  isShown,
  mount,
  part,
  settled,
  until,
} from '../helpers/index.js';
import {
  backgroundOf,
  channels,
  contrastOf,
  HARD_COLORS,
  luminance,
  setPageScheme,
  someColors,
} from './colors.js';

const items = (name) => `<a id="${name}" href="/">Hovered</a><a href="/">Plain</a>
  <a href="/" aria-current="page">Current</a><span>Text</span>`;

/** For each place: the bar's attributes, what opens it, and the item to point at. */
const PLACES = {
  bar: ['breakpoint="never"', () => [], '#top'],
  panel: ['breakpoint="never"', (bar) => [bar.querySelector('ui-subnav')], '#inner'],
  menu: ['breakpoint="always"', (bar) => [bar, bar.querySelector('ui-subnav')], '#inner'],
  drawer: ['breakpoint="always" menu="drawer"', (bar) => [bar], '#top'],
};
const OTHER_BACKGROUNDS = [
  ...['expanded-bg', 'brand-bg', 'subnav-bg'],
  ...['item', 'subnav-item'].flatMap((item) =>
    ['bg', 'hover-bg', 'active-bg'].map((end) => `${item}-${end}`),
  ),
];

/** Shows a place with an item under the pointer, and gives everything there that has text. */
async function show(place, attributes = '') {
  const [placeAttributes, toOpen, hovered] = PLACES[place];
  const bar = await mount(`<ui-navbar trigger="click" ${placeAttributes} ${attributes}>
    <a slot="brand" href="/">Brand</a>${items('top')}
    <ui-subnav label="Toggle">${items('inner')}</ui-subnav></ui-navbar>`);
  for (const holder of toOpen(bar)) {
    await click(part(holder, 'toggle'));
    await settled();
  }
  await hover(bar.querySelector(hovered));
  await until(() => bar.querySelector(hovered).matches(':hover'));
  const toggles = [bar, bar.querySelector('ui-subnav')].map((holder) => part(holder, 'toggle'));
  return [...bar.querySelectorAll('a, span'), ...toggles, part(bar, 'close')].filter(isShown);
}

// Each test draws its own colours, which makes some 400 for each of the two main tokens.
const colorsFor = (token, seed) =>
  OTHER_BACKGROUNDS.includes(token)
    ? [HARD_COLORS[0], ...someColors(2, seed)]
    : [...HARD_COLORS, ...someColors(15, seed)];

const tooFaint = (texts) =>
  texts
    .map((text) => [text, contrastOf(text)])
    .filter(([, contrast]) => !(contrast >= 4.5))
    .map(([text, contrast]) => `${text.textContent.trim()} ${contrast.toFixed(4)}`);

describe('derived colours', function () {
  this.timeout(180_000);

  ['plain', 'pills', 'underline', 'tabs'].forEach((variant, variantIndex) => {
    for (const place of Object.keys(PLACES).slice(0, variant === 'plain' ? 4 : 3)) {
      it(`reach 4.5:1 in the ${place} of a ${variant} bar, whichever one token is set`, async () => {
        const texts = await show(place, `variant="${variant}"`);
        const faults = [];
        let seed = variantIndex * 1000 + Object.keys(PLACES).indexOf(place) * 100;
        for (const scheme of ['light', 'dark']) {
          setPageScheme(scheme);
          for (const token of ['bg', 'primary-color', ...OTHER_BACKGROUNDS]) {
            for (const color of colorsFor(token, seed++)) {
              document.body.style.setProperty(`--nv-${token}`, color);
              const faint = tooFaint(texts);
              if (faint.length)
                faults.push(`${scheme}, --nv-${token}: ${color}: ${faint.join(', ')}`);
            }
            document.body.style.removeProperty(`--nv-${token}`);
          }
        }
        expect(texts.length).to.be.above(5);
        expect(faults.length, faults.slice(0, 6).join('\n')).to.equal(0);
      });
    }
  });

  it('reach 4.5:1 on the background of a stuck bar', async () => {
    await addStyles('body { height: 300vh }');
    const texts = await show('bar', 'position="sticky"');
    scrollTo(0, 200);
    await until(() => document.querySelector('ui-navbar:state(stuck)'));
    setPageScheme('light');
    for (const color of someColors(20, 9)) {
      document.body.style.setProperty('--nv-stuck-bg', color);
      expect(tooFaint(texts), color).to.eql([]);
    }
  });

  it('are white wherever white passes, and stay so under the pointer and on the current item', async () => {
    const texts = await show('bar');
    for (const color of ['#0d6efd', '#767676', '#dc3545', '#198754', 'navy']) {
      document.body.style.setProperty('--nv-bg', color);
      for (const text of texts) {
        expect(
          luminance(channels(getComputedStyle(text).color)),
          `${text.textContent} on ${color}`,
        ).to.be.above(0.99);
      }
    }
  });

  it('take a clear panel to lie on the page, not on the bar', async () => {
    expect(tooFaint(await show('panel', 'style="--nv-bg: navy; --nv-subnav-bg: #fff3"'))).to.eql(
      [],
    );
  });

  it('set the hovered and the current item apart on any background', async () => {
    const [, hovered, plain, current] = await show('bar');
    for (const color of [...HARD_COLORS, ...someColors(30, 10)]) {
      document.body.style.setProperty('--nv-bg', color);
      for (const item of [hovered, current]) {
        const steps = backgroundOf(item).map(
          (value, at) => Math.abs(value - backgroundOf(plain)[at]) * 255,
        );
        expect(Math.max(...steps), `${item.textContent} on ${color}`).to.be.above(6);
      }
    }
  });
});

describe('the colours of what items hold', function () {
  this.timeout(180_000);
  const EXTRAS = '<span class="nv-badge">3</span><span class="nv-description">More</span>';

  for (const variant of ['plain', 'pills']) {
    it(`reach 4.5:1, and a button stands out from a ${variant} bar`, async () => {
      const bar = await mount(`<ui-navbar vertical variant="${variant}">
        <a href="/">Hovered ${EXTRAS}</a><a href="/" aria-current="page">Current ${EXTRAS}</a>
        <a href="/" class="nv-button">Join ${EXTRAS}</a>
        <ui-subnav class="nv-button" label="Get"></ui-subnav></ui-navbar>`);
      const buttons = [bar.children[2], part(bar.children[3], 'toggle')];
      const texts = [...bar.querySelectorAll('span'), ...buttons];
      const faults = [];
      for (const [turn, scheme] of ['light', 'dark'].entries()) {
        await hover(turn ? buttons[0] : bar.children[0]);
        setPageScheme(scheme);
        for (const tokens of [['bg'], ['bg', 'primary-color'], ['primary-color'], ['button-bg']]) {
          for (const color of [...HARD_COLORS, ...someColors(12, turn + tokens.length)]) {
            bar.style.cssText = tokens.map((token) => `--nv-${token}: ${color}`).join(';');
            const [darker, lighter] = [buttons[1], part(bar, 'bar')]
              .map((surface) => luminance(backgroundOf(surface)))
              .sort((a, b) => a - b);
            const least = { bg: 4.5, 'button-bg': 1 }[tokens] ?? 1.99;
            const blends = (lighter + 0.05) / (darker + 0.05) < least ? ['it blends in'] : [];
            const found = [...tooFaint(texts), ...blends];
            if (found.length) faults.push(`${scheme}, ${bar.style.cssText}: ${found}`);
          }
        }
      }
      expect(faults.length, faults.slice(0, 6).join('\n')).to.equal(0);
    });
  }
});

describe('ready themes', () => {
  for (const theme of ['slate', 'paper', 'glass']) {
    for (const place of Object.keys(PLACES)) {
      it(`${theme} is legible in the ${place}`, async () => {
        await addStyles(`/dist/themes/${theme}.css`);
        const texts = await show(place);
        // Glass is for a dark hero.
        for (const scheme of theme === 'glass' ? ['dark'] : ['light', 'dark']) {
          setPageScheme(scheme);
          expect(tooFaint(texts), scheme).to.eql([]);
        }
        if (place === 'bar') await expectAccessible();
      });
    }
  }

  it('glass is clear until it is stuck, and then solid', async () => {
    await addStyles('/dist/themes/glass.css');
    await addStyles('body { height: 300vh }');
    const bar = await mount('<ui-navbar position="fixed"><a href="/">Home</a></ui-navbar>');
    const opacity = () => channels(getComputedStyle(part(bar, 'bar')).backgroundColor)[3];
    expect(opacity()).to.equal(0);
    scrollTo(0, 200);
    await until(() => opacity() === 1);
  });
});
