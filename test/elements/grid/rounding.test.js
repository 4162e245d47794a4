import fc from 'fast-check';
import { expect } from '../../helpers/index.js';
import { loadGrid } from './geometry.js';

const line = fc.record({
  // Each part is a column, some with an offset before it; together they fill the line.
  parts: fc.array(fc.tuple(fc.constantFrom(0, 0, 0, 1, 2), fc.integer({ min: 1, max: 4 })), {
    minLength: 1,
    maxLength: 16,
    size: 'max',
  }),
  width: fc.integer({ min: 900_000, max: 2_600_000 }).map((width) => width / 1000),
  gap: fc.oneof(
    fc.constantFrom('0', '1', '4', '0.33em', '7pt'),
    fc.integer({ min: 1, max: 9999 }).map((gap) => `${gap / 1000}px`),
  ),
  zoom: fc.constantFrom(1, 1, 0.9, 1.1, 1.25, 1.75),
});

describe('a full line', () => {
  it('neither wraps nor falls short, at fractional widths, gaps and zooms', async () => {
    const lines = fc.sample(line, { numRuns: 600, seed: 7, unbiased: true });
    const markup = lines.map(({ parts, width, gap, zoom }) => {
      const tracks = parts.flat().reduce((sum, count) => sum + count);
      const cols = parts.map(([offset, span]) => `<ui-col span="${span}" offset="${offset}">`);
      return `<ui-row columns="${tracks}" gap="${gap}" style="width: ${width + tracks * 24}px; zoom: ${zoom}">
        ${cols.join('</ui-col>')}</ui-row>`;
    });
    const { document } = await loadGrid(`<style>ui-col { height: 4px }</style>${markup.join('')}`);
    const faults = [...document.querySelectorAll('ui-row')].flatMap((row) => {
      const [whole, last] = [row, row.lastElementChild].map((box) => box.getBoundingClientRect());
      if (last.top !== whole.top) return `wraps: ${row.outerHTML}`;
      const short = Math.abs(whole.right - last.right);
      return short > 1 ? `ends ${short}px off: ${row.outerHTML}` : [];
    });
    expect(faults.length, faults.slice(0, 3).join('\n')).to.equal(0);
  });
});
