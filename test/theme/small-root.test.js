// Pages whose root font size is not the size of their text.
import '../../src/all.js';
import { $, link, mountBar, openByClick } from '../elements/navbar/fixtures.js';
import { icon, mountAt, shellOf, WIDE } from '../elements/shell/fixtures.js';
import { addStyles, box, expect, part, settled } from '../helpers/index.js';

const setSizes = (root, text) =>
  addStyles(`html { font-size: ${root}px } html body { font-size: ${text}px }`);

for (const [root, text, width] of [
  [10, 16, 320],
  [10, 14, 280],
  [16, 14, 320],
  [16, 20, 320],
  [20, 16, 400],
]) {
  it(`a drawer is ${width}px wide for ${text}px text under a ${root}px root`, async () => {
    await setSizes(root, text);
    const bar = await mountBar('breakpoint="always" menu="drawer"');
    await openByClick(bar);
    expect(box(part(bar, 'menu')).width).to.equal(width);
  });
}

it('a mini sidebar keeps its cells and its short labels under a 10px root', async () => {
  await setSizes(10, 16);
  await mountAt(WIDE, shellOf('sidebar="mini"'));
  expect([box($('plain')).height, getComputedStyle($('plain')).fontSize]).to.eql([40, '11px']);
});

it('a tab keeps the room for its label, and its badge its size, under a 10px root', async () => {
  const tab = link('Home').replace('Home', `${icon()}Home<b id="count" class="nv-badge">3</b>`);
  await mountBar('icon-position="top" breakpoint="never" style="--nv-icon-height: 24px"', tab);
  const sizes = () => [box($('home')).height, getComputedStyle($('count')).fontSize];
  const usual = sizes();
  await setSizes(10, 16);
  await settled();
  expect(sizes()).to.eql(usual);
});
