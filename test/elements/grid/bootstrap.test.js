import { expect } from '../../helpers/index.js';
import { contentBox, differs, loadBare, loadGrid } from './geometry.js';
import { bootstrapMarkup, navgridMarkup, randomGrids, WIDTHS } from './random-grids.js';

const BOOTSTRAP = '/test/libraries/node_modules/bootstrap/dist/css';

// Each grid in a box of its own, so that rounding does not add up from one to the next.
const sections = (grids, markup) =>
  '<style>section { position: absolute; inset: 0 0 auto } body { font: 16px/1.5 serif !important }</style>' +
  grids.map((grid) => `<section>${markup(grid)}</section>`).join('');

const boxes = (section) =>
  [...section.querySelectorAll('[data-col]')].map((col) => contentBox(col, section));

describe('beside Bootstrap 5.3', function () {
  this.timeout(120_000);

  for (const [dir, file, count, seed] of [
    ['ltr', 'bootstrap.css', 300, 1],
    ['rtl', 'bootstrap.rtl.css', 100, 2],
  ]) {
    it(`places every column of ${count} random ${dir} grids within 0.5 px`, async () => {
      const grids = randomGrids(count, seed);
      const ours = await loadGrid(`<body dir="${dir}">${sections(grids, navgridMarkup)}`);
      const theirs = await loadBare(
        `<link rel="stylesheet" href="${BOOTSTRAP}/${file}">
        <body dir="${dir}">${sections(grids, bootstrapMarkup)}`,
      );
      const faults = [];
      let compared = 0;
      for (const width of WIDTHS) {
        await Promise.all([ours.resize(width), theirs.resize(width)]);
        const expected = [...theirs.document.querySelectorAll('section')].map(boxes);
        ours.document.querySelectorAll('section').forEach((section, grid) => {
          const actual = boxes(section);
          const col = actual.findIndex((box, index) => differs(box, expected[grid][index]));
          compared += actual.filter(Boolean).length;
          if (col < 0) return;
          const [got, wanted] = [actual[col], expected[grid][col]].map((box) =>
            JSON.stringify(box),
          );
          faults.push(`${width}px, column ${col}: ${got}, not ${wanted}, in ${section.innerHTML}`);
        });
      }
      faults.sort((a, b) => a.length - b.length);
      expect(faults.length, faults.slice(0, 3).join('\n\n')).to.equal(0);
      expect(compared).to.be.above(count * WIDTHS.length * 2);
    });
  }
});
