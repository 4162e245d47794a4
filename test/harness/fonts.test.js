import { box, expect, loadPage, mount } from '../helpers/index.js';

// The advances of these letters, in ems: Arial's, which Arimo and Helvetica share, and Courier's.
const TEXT = 'illumination';
const PROPORTIONAL = 10245 / 2048;
const MONOSPACED = 0.6 * TEXT.length;
const sample = (family) => `<span style="font: 100px ${family}">${TEXT}</span>`;

describe('text is as wide on every computer', () => {
  // Other systems choose the rest themselves, from fonts that they always have.
  const isLinux = navigator.platform.startsWith('Linux');
  const families = isLinux
    ? ['sans-serif', 'serif', 'system-ui', 'DejaVu Sans', 'Open Sans']
    : ['sans-serif'];

  for (const family of families) {
    it(`in ${family}`, async () => {
      expect(box(await mount(sample(family))).width).to.be.closeTo(100 * PROPORTIONAL, 4);
    });
  }

  it('in monospace', async () => {
    expect(box(await mount(sample(isLinux ? 'monospace' : 'Courier New'))).width).to.be.closeTo(
      100 * MONOSPACED,
      4,
    );
  });

  it('in a frame', async () => {
    const page = await loadPage(sample('sans-serif'));
    expect(box(page.document.querySelector('span')).width).to.be.closeTo(100 * PROPORTIONAL, 4);
  });
});
