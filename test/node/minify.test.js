import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { minifyCss } from '../../tools/minify/css.js';
import { propertyShortener } from '../../tools/minify/private-properties.js';

test('CSS loses the spaces and digits that mean nothing', () => {
  assert.equal(
    minifyCss('a{--x: calc( 0.5 * var(--y, 10.5px) / 2 - 1px ) !important;--z: transparent}'),
    'a{--x:calc(.5*var(--y,10.5px)/2 - 1px)!important;--z:#0000}',
  );
  assert.equal(minifyCss('a{color:rgba(0,0,0,.1333333333)}'), 'a{color:#0002}');
});

test('CSS keeps its combinators, strings, URLs and exact colours', () => {
  for (const css of [
    'a * b,:not(a) * .c,a :focus,.transparent a{color:rgba(0,0,0,.5)}',
    '[span*=" md: 0.5"]{content:"a,  transparent ";background:url(a/0.5.png)}',
  ]) {
    assert.equal(minifyCss(css), css);
  }
});

test('a private property has one short name in every sheet', () => {
  const shorten = propertyShortener('N');
  assert.equal(
    shorten('a{--_ink:var(--_ink-level,var(--nv-bg))}'),
    'a{--_N0:var(--_N1,var(--nv-bg))}',
  );
  assert.equal(shorten('b{--_ink-level:1}'), 'b{--_N1:1}');
});

test('a private property that a script or the Sass API names keeps its name', () => {
  const shorten = propertyShortener('N', "set('--_natural'); set(`--_${position}-layer`)");
  assert.equal(
    shorten('--_natural --_fixed-layer --_row-gap --_natural-size'),
    '--_natural --_fixed-layer --_row-gap --_N0',
  );
});

test('every bundle keeps the fields of shared state, and the licence notice of Lit', () => {
  for (const file of ['navgrid.js', 'navgrid-all.js', 'navgrid.global.js']) {
    const code = readFileSync(`dist/${file}`, 'utf8');
    assert.match(code, /^\/\*! @license Lit/m);
    for (const field of ['users', 'revision', 'guests', 'opens', 'owner', 'scroller']) {
      assert.ok(code.includes(`.${field}`), `${file} has lost .${field}`);
    }
  }
});
