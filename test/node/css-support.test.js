// The lint that holds the compiled CSS to the oldest supported browsers.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { unsupportedIn } from '../../tools/lint/css-support.js';

for (const [css, expected] of [
  ['a { text-indent: calc(var(--a) * 2) hanging }', /text-indent: hanging .* chrome 125/],
  ['a { print-color-adjust: exact }', /print-color-adjust .* chrome 125/],
  ['a { user-select: none }', /user-select .* safari 18/],
  ['a { -webkit-user-select: text; user-select: none }', /user-select .* safari 18/],
  ['a { backdrop-filter: none; overscroll-behavior-x: none }', /overscroll-behavior-x .* partial/],
  ['a { --ink: contrast-color(red) }', /contrast-color\(\) /],
  ['a { width: 2rcap }', /the unit rcap .* firefox 128/],
  ['a { color: revert-rule }', /color: revert-rule /],
  ['a:open { color: red }', /:open/],
  ['@supports (display: grid) { a { text-indent: 1em hanging } }', /hanging/],
  ['@supports not (text-indent: 0 hanging) { a { text-indent: 1em hanging } }', /hanging/],
]) {
  it(`fails on ${css}`, async () => assert.match((await unsupportedIn(css)).join('\n'), expected));
}

for (const css of [
  '@supports (text-indent: 0 hanging) { a { text-indent: 1em hanging } }',
  'a { -webkit-print-color-adjust: exact; print-color-adjust: exact }',
  'a { -webkit-user-select: none; user-select: none }',
  'a { text-indent: var(--hanging); color: #1ca; content: "2rcap random()" }',
  'a { scrollbar-width: none }',
]) {
  it(`passes ${css}`, async () => assert.deepEqual(await unsupportedIn(css), []));
}
