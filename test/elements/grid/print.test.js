import { mount, setMedia, withMedia } from '../../helpers/index.js';
import '../../../src/elements/grid/define-col.js';
import '../../../src/elements/grid/define-row.js';
import { cols, expectBoxes } from './geometry.js';

/* prettier-ignore */
describe('the prefix print:', () => {
  // The row's attributes, its columns', and their boxes on an 800px screen and on paper.
  for (const [row, columns, screen, paper] of [
    ['', ['span="print:9 md:6"', 'span="print:3" md="6"'], [[0, 400], [400, 400]], [[0, 600], [600, 200]]],
    ['', ['span="print:3"', ''], [[0, 400], [400, 400]], [[0, 200], [200, 600]]],
    ['', ['span="0 lg:3 print:6"', 'span="6 print:0"'], [null, [0, 400]], [[0, 400], null]],
    ['', ['span="3" offset="print:3" order="print:last"', 'span="3"'], [[0, 200], [200, 200]], [[400, 200], [0, 200]]],
    ['cols="print:4"', ['', ''], [[0, 400], [400, 400]], [[0, 200], [200, 200]]],
    ['cols="190px print:2"', ['', ''], [[0, 200], [200, 200]], [[0, 400], [400, 400]]],
    ['gap-x="print:40px" reverse direction="print:forward"', ['', ''], [[400, 400], [0, 400]], [[0, 380], [420, 380]]],
    ['measure="self" justify="print:end"', ['span="md:6 print:3"'], [[0, 400]], [[600, 200]]],
  ]) {
    withMedia.it(`wins on paper, and only there: ${row} ${columns}`, async () => {
      const element = await mount(`<ui-row gap="0" ${row}>${cols(...columns)}</ui-row>`);
      expectBoxes(element, 'ui-col', screen);
      await setMedia({ print: true });
      expectBoxes(element, 'ui-col', paper);
    });
  }
});
