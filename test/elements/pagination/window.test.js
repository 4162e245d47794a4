import fc from 'fast-check';
import { bestLayout } from '../../../src/elements/pagination/fit.js';
import { pageWindow, roomFor, siblingWindow } from '../../../src/elements/pagination/window.js';
import { expect } from '../../helpers/index.js';

const cases = fc
  .record({
    pages: fc.oneof(
      fc.integer({ min: 1, max: 60 }),
      fc.maxSafeNat().map((pages) => pages || 1),
    ),
    distance: fc.oneof(fc.nat(40), fc.maxSafeNat()),
    fromEnd: fc.boolean(),
    room: fc.integer({ min: 1, max: 40 }),
  })
  .map(({ pages, distance, fromEnd, room }) => {
    const page = fromEnd ? pages - (distance % pages) : 1 + (distance % pages);
    return { page, pages, room, cells: pageWindow(page, pages, room) };
  });

const always = (check) => () => fc.assert(fc.property(cases, check), { seed: 7, numRuns: 1000 });

describe('the window of pages', () => {
  for (const [page, pages, room, expected] of [
    [2, 4, 7, '1 2 3 4'],
    [4, 20, 7, '1 2 3 4 5 after 20'],
    [5, 20, 7, '1 before 4 5 6 after 20'],
    [17, 20, 7, '1 before 16 17 18 19 20'],
    [10, 20, 5, '1 before 10 after 20'],
    [20, 20, 3, '18 19 20'],
    [9, 20, 0, ''],
  ]) {
    it(`is "${expected}" for page ${page} of ${pages} in ${room} cells`, () => {
      expect(pageWindow(page, pages, room).join(' ')).to.equal(expected);
    });
  }

  it(
    'fills its room, and holds the current page',
    always(({ page, pages, room, cells }) => {
      expect(cells).to.have.length(Math.min(room, pages)).and.include(page);
      for (const cell of cells.filter(Number.isInteger)) expect(cell).to.be.within(1, pages);
    }),
  );

  it(
    'holds both ends from five cells, and both neighbours from seven',
    always(({ page, pages, room, cells }) => {
      if (room >= 5) expect([cells[0], cells.at(-1)]).to.eql([1, pages]);
      if (room >= 7) expect(cells).to.include.members([page - 1 || 1, Math.min(page + 1, pages)]);
    }),
  );

  it(
    'counts up by one, but across a gap, which stands for two pages or more',
    always(({ cells }) => {
      cells.forEach((cell, index) => {
        const [before, after] = [cells[index - 1], cells[index + 1]];
        if (typeof cell === 'string') expect(after - before).to.be.above(2);
        else if (typeof after === 'number') expect(after).to.equal(cell + 1);
      });
    }),
  );
});

describe('the window of siblings', () => {
  it('fits its room, and has no number further off but an end, or one in place of a gap', () => {
    const property = fc.property(cases, fc.nat(6), ({ page, pages, room: most }, siblings) => {
      const room = Math.min(most, roomFor(siblings));
      const cells = siblingWindow(page, pages, { room, siblings });
      expect(cells).to.include(page).and.have.length.at.most(room);
      if (room >= 5) expect([cells[0], cells.at(-1)]).to.eql([1, pages]);
      if (room === roomFor(siblings))
        expect(cells).to.include.members([
          Math.max(1, page - siblings),
          Math.min(pages, page + siblings),
        ]);
      cells.forEach((cell, index) => {
        const [before, after] = [cells[index - 1], cells[index + 1]];
        if (typeof cell === 'string') return expect(after - before).to.be.above(2);
        if (typeof after === 'number') expect(after).to.equal(cell + 1);
        const isAtEnd = cell === 1 || cell === pages;
        const allowed = cell === 2 || cell === pages - 1 ? siblings + 1 : siblings;
        return isAtEnd || expect(Math.abs(cell - page)).to.be.at.most(allowed);
      });
    });
    fc.assert(property, { seed: 7, numRuns: 2000 });
  });
});

describe('the search for a layout', () => {
  it('finds the most cells that fit, in a few tries', () => {
    const sizes = [fc.integer({ min: 7, max: 200 }), fc.integer({ min: 5, max: 300 }), fc.nat(5)];
    const property = fc.property(...sizes, (most, width, labels) => {
      let tries = 0;
      const best = bestLayout(
        most,
        ({ room, labelled }) => ++tries && room + labels * labelled <= width,
      );
      const labelled = width >= 7 + labels;
      expect(best).to.eql({ labelled, room: Math.min(most, width - labels * labelled) });
      expect(tries).to.be.at.most(10);
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});
