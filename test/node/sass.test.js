import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import fc from 'fast-check';
import * as sass2 from 'sass';
import * as sass1 from '../libraries/sass-1.js';
import { configure } from '../../dist/lib/core/configure.js';

const project = mkdtempSync(join(tmpdir(), 'navgrid-sass-'));
mkdirSync(join(project, 'node_modules'));
symlinkSync(process.cwd(), join(project, 'node_modules/navgrid'), 'junction');
after(() => rmSync(project, { recursive: true }));

function describeApi(sass) {
  /** Compiles Sass that uses the package as a user does. By default, a warning is a failure. */
  const compile = (source, settings = '', warn = assert.fail) =>
    sass.compileString(
      `@use 'sass:list'; @use 'sass:map'; @use 'sass:meta';
    @use 'pkg:navgrid/scss' as nv ${settings && `with (${settings})`}; ${source}`,
      {
        importers: [new sass.NodePackageImporter(project)],
        style: 'compressed',
        logger: { warn: (message) => warn(message) },
      },
    ).css;

  const query = (mixin, settings) =>
    compile(`a { @include nv.${mixin} { b: c } }`, settings).replace(/\{?a\{b:c\}\}?| /g, '');

  it('writes nothing until a mixin is included', () => assert.equal(compile(''), ''));

  it('has the documented members and no others', () => {
    const names = (kind) =>
      compile(`a { b: x meta.inspect(map.keys(meta.module-${kind}('nv'))) }`)
        .slice(5, -1)
        .match(/[\w-]+/g) ?? [];
    assert.deepEqual(names('variables').sort(), ['breakpoints', 'containers', 'gutter', 'layers']);
    assert.equal(
      names('mixins').sort().join(' '),
      'below between col container from only page row theme',
    );
    assert.deepEqual(names('functions'), []);
  });

  it('orders the layers', () =>
    assert.equal(
      compile('a { b: map.values(nv.$layers); c: map.keys(nv.$layers) }'),
      'a{b:1000,1020,1030,1040,1050,1060,1070;c:dropdown,sticky,fixed,backdrop,modal,popover,tooltip}',
    ));

  for (const [mixin, expected] of Object.entries({
    'from(md)': '@media(width>=768px)',
    'from(xs)': '',
    'from(40rem)': '@media(width>=40rem)',
    'from(600)': '@media(width>=600px)',
    'below("md")': '@media(width<768px)',
    'only(xs)': '@media(width<576px)',
    'only(md)': '@media(width>=768px)and(width<992px)',
    'only(50em)': '@media(width>=50em)and(width<992px)',
    'only(xxl)': '@media(width>=1400px)',
    'between(sm, 60rem)': '@media(width>=576px)and(width<60rem)',
  })) {
    it(`writes ${mixin}`, () => assert.equal(query(mixin), expected));
  }

  it('follows settings given through `with`', () => {
    const settings =
      '$breakpoints: (phone: 0, desk: 60em), $containers: (desk: 900), $gutter: 2rem';
    assert.equal(query('only(phone)', settings), '@media(width<60em)');
    const page = compile('@include nv.page;', settings);
    assert.match(page, /\[span~="desk:6"\]/);
    assert.match(page, /max-width:900px/);
    assert.match(page, /--nv-gutter, ?2rem/);
    assert.doesNotMatch(page, /md:6|768px/);
  });

  it('writes the page stylesheet for new breakpoints alone', () => {
    const page = compile('@include nv.page;', '$breakpoints: (xs: 0, md: 700px, wide: 1500px)');
    assert.match(page, /\(width >= 700px\)\{ui-container[^{]*\{max-width:720px/);
    assert.doesNotMatch(page, /540px/);
  });

  it('writes tokens, on the root when outside a rule', () => {
    assert.equal(
      compile('.a { @include nv.theme($bg: #069, $item_padding-x: 1rem, $shadow: null) }'),
      '.a{--nv-bg: #069;--nv-item-padding-x: 1rem}',
    );
    assert.equal(compile('@include nv.theme($gutter: 2rem);'), ':root{--nv-gutter: 2rem}');
  });

  it('writes every kind of row and column without a deprecation', () => {
    const spans = ['12', '20%', '0.2', 'half', '240px', 'var(--a)', 'auto', 'fill'];
    const cols = spans.map((span, index) => `.c${index} { @include nv.col(${span}, 1) }`);
    const css = compile(`a { @include nv.from(md) { @include nv.row } } ${cols.join('')}`);
    assert.equal(css.match(/;flex:/g).length, spans.length);
    assert.match(css, /\}\}@property --_row-gap-\d+\{/);
  });

  it('gives a token of 0 its unit', () =>
    assert.equal(
      compile('a { @include nv.theme($gutter: 0, $duration: 0, $zindex: 0) }'),
      'a{--nv-gutter: 0px;--nv-duration: 0s;--nv-zindex: 0}',
    ));

  it('warns when new breakpoints leave no container width, unless that is asked for', () => {
    const warnings = [];
    const settings = '$breakpoints: (xs: 0, desk: 1200px)';
    for (const more of ['', ', $containers: ()']) {
      compile('a { @include nv.container }', settings + more, (text) => warnings.push(text));
    }
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /container width.*\$containers/);
  });

  it('refuses the settings that configure refuses, and no others', () => {
    const name = fc.constantFrom(...'a b c d 2xl é auto print from-a 40rem 7 a:b'.split(' '));
    const value = fc.constantFrom('0', '500', '600px', '40rem', '900pt', '100%', '2vw', '-1px');
    const usual = fc.subarray([
      ['a', '0'],
      ['b', '600px'],
      ['2xl', '40rem'],
    ]);
    const map = fc
      .tuple(usual, fc.array(fc.tuple(name, value), { maxLength: 1 }))
      .map((entries) => Object.fromEntries(entries.flat()));
    const asSass = (entries) =>
      `(${Object.entries(entries).map(([key, width]) => `'${key}': ${width}`)})`;
    const refuses = (action) => {
      try {
        action();
        return false;
      } catch (error) {
        assert.match(error.message, /navgrid:/);
        return true;
      }
    };
    const samples = fc
      .sample(fc.record({ breakpoints: map, containers: map }), { numRuns: 80, seed: 4 })
      .filter(({ breakpoints }) => Object.keys(breakpoints).length);
    const verdicts = samples.map((changes) => {
      const settings = `$breakpoints: ${asSass(changes.breakpoints)}, $containers: ${asSass(changes.containers)}`;
      const refused = refuses(() => configure(changes));
      assert.equal(
        refuses(() => compile('', settings)),
        refused,
        settings,
      );
      return refused;
    });
    assert.equal(new Set(verdicts).size, 2);
  });

  for (const [source, message, settings] of [
    ['from(mdd) { b: c }', /breakpoint mdd\. Accepted: xs, sm, md, lg, xl, xxl or a length/],
    ['below(50%) { b: c }', /breakpoint 50%/],
    ['only(null) { b: c }', /breakpoint null/],
    ['from(-1px) { b: c }', /breakpoint -1px/],
    ['from((a: 1)) { b: c }', /breakpoint \(a: 1\)/],
    ['between(lg, sm) { b: c }', /narrower width first/],
    ['container(huge)', /breakpoint huge/],
    ['row($gap: 16)', /\$gap: 16\. Accepted: 0 to 5/],
    ['row($gap: wide)', /\$gap: wide/],
    ['row($columns: 0)', /\$columns: 0/],
    ['col(wide)', /\$span: wide\. Accepted: .*half.*fill/],
    ['col(6, -1)', /\$offset: -1/],
    ['col(3 2)', /\$span: 3 2/],
    ['col(101%)', /\$span: 101%/],
    ['col(0px)', /\$span: 0px/],
    ['col(6, 9px)', /\$offset: 9px/],
    ['row($gap: 5%)', /\$gap: 5%/],
    ['row($gap: 2s)', /\$gap: 2s/],
    ['theme($bgg: red)', /no token \$bgg/],
    ['theme(red)', /by name/],
    ['row', /b: 1px in \$breakpoints must be wider/, '$breakpoints: (a: 2px, b: 1px)'],
    ['row', /a: wide in \$breakpoints/, '$breakpoints: (a: wide)'],
    ['row', /must be a map/, '$breakpoints: 5px'],
    ['row', /lgg: 900px in \$containers\. Accepted: xs, sm/, '$containers: (lgg: 900px)'],
    ['row', /\$containers must be a map/, '$containers: 5px'],
    ['row', /\$gutter: 5%/, '$gutter: 5%'],
    ['container', /md in \$containers: 50%/, '$containers: (md: 50%)'],
  ]) {
    it(`stops at ${source} ${settings ?? ''}`, () =>
      assert.throws(
        () => compile(`a { @include nv.${source} }`, settings),
        ({ sassMessage }) => message.test(sassMessage) || assert.fail(sassMessage),
      ));
  }
}

it('writes the same page stylesheet under Sass 1 and 2', () => {
  const [first, second] = [sass1, sass2].map((sass) =>
    sass.compile('styles/navgrid.scss', { logger: sass.Logger.silent }).css.replace(/ ?\/ ?/g, '/'),
  );
  assert.equal(first, second);
});

describe('the Sass API under Sass 1', () => describeApi(sass1));
describe('the Sass API under Sass 2', () => describeApi(sass2));
