// Stands in for Chrome before 146, with a bundle in which `text-indent: hanging` is misspelt.
import { box, expect, loadPage, settled } from '../helpers/index.js';

const ICON = '<svg viewBox="0 0 9 9"></svg>';

it('lines up the icons of a column without `text-indent: hanging`', async () => {
  const bundle = await (await fetch('/dist/navgrid.js')).text();
  expect(bundle).to.include('hanging');
  const { window, document } = await loadPage(`<ui-navbar vertical style="width: 240px">
    <a href="/a">${ICON}<span>Orders</span></a><a href="/b">${ICON}Stock</a></ui-navbar>`);
  const textContent = bundle.replace(/\bhanging\b/g, 'unknown');
  document.head.append(
    Object.assign(document.createElement('script'), { type: 'module', textContent }),
  );
  await window.customElements.whenDefined('ui-navbar');
  await settled(document);
  const [withSpan, withWords] = document.querySelectorAll('svg');
  expect(box(withSpan).left).to.equal(box(withWords).left);
});
