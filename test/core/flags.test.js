import '../../src/all.js';
import { expect, mount, settled, takeWarnings } from '../helpers/index.js';

const TAGS = 'ui-container ui-row ui-navbar ui-subnav ui-shell ui-pagination'.split(' ');

/** Every boolean of an element, as its property and its attribute. */
const flagsOf = (tag) =>
  [...customElements.get(tag).elementProperties]
    .filter(([, { type }]) => type === Boolean)
    .map(([property, { attribute = property }]) => [property, attribute]);

describe('a boolean attribute', () => {
  for (const tag of TAGS) {
    it(`of <${tag}> warns once of a value that is no boolean's`, async () => {
      expect(flagsOf(tag)).not.to.eql([]);
      for (const [, attribute] of flagsOf(tag)) {
        await mount(`<${tag} ${attribute}="lg"></${tag}>`.repeat(2));
        const warnings = takeWarnings();
        expect(warnings, attribute).to.have.length(1);
        expect(warnings[0]).to.contain(`<${tag}> cannot read ${attribute}="lg"`);
      }
    });
  }

  it('stays on, and names the attribute that takes a breakpoint', async () => {
    const row = await mount('<ui-row reverse="md"></ui-row>');
    const container = await mount('<ui-container></ui-container>');
    container.fluid = 'md';
    await settled();
    expect([row.reverse, container.fluid]).to.eql([true, true]);
    expect(takeWarnings().join()).to.match(/reverse="md".*use direction.*fluid="md".*use size/);
  });

  it('takes nothing, true, false and its own name in silence', async () => {
    const values = ['', ' TRUE ', 'False', 'Hide-On-Scroll'];
    const parent = await mount(
      `<div>${values.map((value) => `<ui-navbar hide-on-scroll="${value}"></ui-navbar>`).join('')}</div>`,
    );
    expect([...parent.children].map((bar) => bar.hideOnScroll)).to.eql([true, true, false, true]);
    expect(takeWarnings()).to.eql([]);
  });
});
