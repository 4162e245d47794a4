import { configure } from '../../src/core/configure.js';
import '../../src/elements/grid/define-col.js';
import '../../src/elements/grid/define-container.js';
import '../../src/elements/grid/define-row.js';
import * as presets from '../../src/presets.js';
import { expect, mount, onCleanup, settled, takeWarnings } from '../helpers/index.js';
import { contentBox, expectBoxes, loadBare, loadGrid } from '../elements/grid/geometry.js';

const FULL = undefined;
// Breakpoints and container widths from sm, the gutter in px, and the container's width below sm.
const TABLE = {
  bootstrap5: [[576, 768, 992, 1200, 1400], [540, 720, 960, 1140, 1320], 24],
  bootstrap4: [[576, 768, 992, 1200], [540, 720, 960, 1140], 30],
  bootstrap3: [[768, 992, 1200], [750, 970, 1170], 30],
  boosted: [[480, 768, 1024, 1280, 1440], [468, 744, 960, 1200, 1320], 24, 312],
  cirrus: [[576, 768, 992, 1200, 1560], [540, 720, 960, 1140, 1500], 20],
  paper: [[480, 768, 992, 1200], [FULL, FULL, FULL, FULL], 24],
};

describe('configure', () => {
  beforeEach(() => onCleanup(() => configure(presets.bootstrap5)));

  it('has the presets of the table, and no others', () => {
    expect(Object.keys(presets)).to.have.members(Object.keys(TABLE));
  });

  for (const [name, [starts, widths, gutter, smallest]] of Object.entries(TABLE)) {
    it(`applies ${name} to elements that exist`, async () => {
      const spans = ['sm', 'md', 'lg', 'xl', 'xxl'].map((from, index) => `${from}:${index + 2}`);
      const container = await mount(
        '<ui-container><ui-row><ui-col></ui-col></ui-row></ui-container>',
      );
      const page = await loadBare('');
      page.document.body.append(container);
      const col = container.querySelector('ui-col');
      col.span = `1 ${spans.slice(0, starts.length).join(' ')}`;
      await settled(page.document);
      configure(presets[name]);

      for (const [index, start] of starts.entries()) {
        for (const [width, step] of [
          [start - 1, index],
          [start, index + 1],
        ]) {
          await page.resize(width);
          const outer = [smallest, ...widths][step] ?? width;
          expect(container.offsetWidth, `${width}px`).to.equal(outer);
          expect(contentBox(col).width).to.be.closeTo((outer * (step + 1)) / 12 - gutter, 0.1);
        }
      }
    });
  }

  it('adds names that work wherever a name does, with no warning before load', async () => {
    const { document } = await loadGrid(
      `<ui-container size="desk" max=""><ui-row cols="2xl:1 tablet:2">
        <ui-col></ui-col><ui-col hide="tablet"></ui-col><ui-col span="tablet:3"></ui-col>
      </ui-row></ui-container>
      <script type="module">
        import { configure } from '/src/core/configure.ts';
        configure({
          breakpoints: { phone: 0, Tablet: '40rem', desk: 1200, '2xl': '1536' },
          containers: { tablet: 600, desk: 1100 },
          gutter: 0,
        });
      </script>`,
    );
    expectBoxes(document, 'ui-col', [[0, 500], null, [500, 250]]);
  });

  it('warns of a name that has gone', async () => {
    await mount('<ui-col xxl="3"></ui-col>');
    configure(presets.bootstrap4);
    await settled();
    expect(takeWarnings().join()).to.match(/xxl="3".*xs, sm, md, lg, xl or/);
  });
});
