import { expect, loadPage } from '../../helpers/index.js';

export const GRID_SCRIPT = ['container', 'row', 'col']
  .map((name) => `<script type="module" src="/src/elements/grid/define-${name}.ts"></script>`)
  .join('');

/** A page with no margin and no scrollbar, so that its width is the one that queries see. */
export const loadBare = (markup, width) =>
  loadPage(`<style>html { overflow: hidden } body { margin: 0 }</style>${markup}`, {
    width,
    height: 400,
  });

/** The same, with the grid's elements. */
export const loadGrid = (markup, width = 1000) => loadBare(GRID_SCRIPT + markup, width);

/** An element's content box, from the top left of `origin`; null while it is not rendered. */
export function contentBox(element, origin = element.ownerDocument.body) {
  if (!element.getClientRects().length) return null;
  const style = element.ownerDocument.defaultView.getComputedStyle(element);
  const [left, right] = [style.paddingLeft, style.paddingRight].map(parseFloat);
  const { x, y, width, height } = element.getBoundingClientRect();
  return {
    x: x + left,
    y: y - origin.getBoundingClientRect().y,
    width: width - left - right,
    height,
  };
}

export const differs = (a, b, tolerance = 0.5) =>
  a && b ? Object.keys(a).some((key) => Math.abs(a[key] - b[key]) > tolerance) : a !== b;

/** Asserts the `[x, width]` of each element that a selector finds; null for a hidden one. */
export function expectBoxes(root, selector, expected) {
  const actual = [...root.querySelectorAll(selector)].map((element) => {
    const { x, width } = element.getBoundingClientRect();
    return element.getClientRects().length ? [x, width] : null;
  });
  const snapped = actual.map((box, index) =>
    differs(box, expected[index], 0.3) ? box : expected[index],
  );
  expect(JSON.stringify(snapped)).to.equal(JSON.stringify(expected));
}

/** Empty columns with these attributes. */
export const cols = (...attributes) =>
  attributes.map((text) => `<ui-col ${text}></ui-col>`).join('');

/** Asserts the `[x, width]` of every column, at each page width that `expected` has a key for. */
export function lays(title, markup, expected, selector = 'ui-col') {
  it(title, async () => {
    const page = await loadGrid(`<style>ui-col { min-height: 4px }</style>${markup}`);
    for (const [width, boxes] of Object.entries(expected)) {
      await page.resize(width);
      expectBoxes(page.document, selector, boxes);
    }
  });
}
