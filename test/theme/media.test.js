import '../../src/index.js';
import {
  addStyles,
  click,
  expect,
  isShown,
  mount,
  part,
  press,
  setMedia,
  settled,
  withMedia,
} from '../helpers/index.js';
import { ITEMS } from '../pages/example.js';
import { backgroundOf, channels, contrastOf, luminance, setPageScheme } from './colors.js';

const barWith = (attributes = '') =>
  mount(`<ui-navbar trigger="click" ${attributes}>${ITEMS}</ui-navbar>`);
const isDark = (element) => luminance(backgroundOf(element)) < 0.1;

async function openPanel(bar) {
  const subnav = bar.querySelector('ui-subnav');
  await click(part(subnav, 'toggle'));
  return part(subnav, 'panel');
}

describe('scheme', () => {
  it("follows the page's color-scheme, live, unless the bar has its own", async () => {
    const bar = await barWith();
    const panel = await openPanel(bar);
    for (const page of ['light', 'dark']) {
      for (const scheme of ['auto', 'light', 'dark']) {
        setPageScheme(page);
        bar.scheme = scheme;
        await settled();
        const dark = (scheme === 'auto' ? page : scheme) === 'dark';
        expect([part(bar, 'bar'), panel].map(isDark), `${scheme} on ${page}`).to.eql([dark, dark]);
        for (const link of [...bar.querySelectorAll('a')].filter(isShown))
          expect(contrastOf(link)).to.be.above(4.5);
      }
    }
  });

  it('gives way to tokens', async () => {
    const bar = await barWith('scheme="dark" style="--nv-bg: ivory"');
    expect(isDark(part(bar, 'bar'))).to.equal(false);
    expect(contrastOf(bar.querySelector('[aria-current]'))).to.be.above(4.5);
  });

  withMedia.it("follows the system's only on a page that does", async () => {
    await setMedia({ colorScheme: 'dark' });
    const bar = await barWith();
    expect(isDark(part(bar, 'bar'))).to.equal(false);
    setPageScheme('light dark');
    expect(isDark(part(bar, 'bar'))).to.equal(true);
  });
});

withMedia.describe('media', () => {
  const hasLine = (element, line) => {
    const style = getComputedStyle(element);
    const color = channels(style[`${line}Color`]);
    const differs = Math.abs(luminance(color) - luminance(backgroundOf(element))) > 0.5;
    return (
      style[`${line}Style`] !== 'none' &&
      parseFloat(style[`${line}Width`]) >= 1 &&
      color[3] > 0.5 &&
      differs
    );
  };

  it('forced colours keep the caret, the current item, edges and the focus ring', async () => {
    await setMedia({ forcedColors: true });
    const bar = await barWith('variant="pills" style="--nv-bg: navy"');
    await press('Tab', 'Tab');
    const current = bar.querySelector('[aria-current]');
    expect(hasLine(current, 'outline'), 'ring').to.equal(true);
    expect(getComputedStyle(current).textDecorationLine).to.equal('underline');
    expect(hasLine(part(bar, 'bar'), 'borderBottom'), 'bar').to.equal(true);
    expect(hasLine(await openPanel(bar), 'borderTop'), 'panel').to.equal(true);
    const caret = part(bar.querySelector('ui-subnav'), 'caret').querySelector('span');
    expect(hasLine(caret, 'borderBottom'), 'caret').to.equal(true);
  });

  it('forced colours keep the burger', async () => {
    await setMedia({ forcedColors: true });
    const icon = part(await barWith('breakpoint="always"'), 'toggle-icon');
    expect(hasLine(icon.querySelector('span span span'), 'borderTop')).to.equal(true);
  });

  for (const menu of ['drawer', 'overlay']) {
    it(`forced colours keep the close button of menu="${menu}" apart from what is under it`, async () => {
      await setMedia({ forcedColors: true });
      const bar = await barWith(`breakpoint="always" menu="${menu}"`);
      await click(part(bar, 'toggle'));
      await settled();
      const cross = getComputedStyle(part(bar, 'close')).color;
      const under = getComputedStyle(part(bar, 'menu')).borderTopColor;
      expect(Math.abs(luminance(channels(cross)) - luminance(channels(under)))).to.be.above(0.5);
    });
  }

  it('reduced motion stops the drawer from sliding, whatever --nv-duration says', async () => {
    const bar = await barWith('breakpoint="always" menu="drawer" style="--nv-duration: 2s"');
    const duration = () => getComputedStyle(part(bar, 'close').parentNode).animationDuration;
    expect(duration()).to.not.equal('0s');
    await setMedia({ reducedMotion: true });
    expect(duration()).to.equal('0s');
  });

  it('print shows the items of a collapsed, pinned bar in the flow, on its own background', async () => {
    await addStyles('ui-navbar { --nv-bg: navy }');
    const bar = await barWith('breakpoint="always" position="fixed"');
    await setMedia({ print: true });
    const style = getComputedStyle(part(bar, 'bar'));
    expect([style.position, style.printColorAdjust]).to.eql(['static', 'exact']);
    expect([bar.querySelector('[aria-current]'), part(bar, 'toggle')].map(isShown)).to.eql([
      true,
      false,
    ]);
  });
});
