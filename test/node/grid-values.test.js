import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import fc from 'fast-check';
import { configure } from '../../dist/lib/core/configure.js';
import { settings } from '../../dist/lib/core/settings.js';
import * as grammars from '../../dist/lib/elements/grid/grammars.js';
import { readRanges, readSteps, stepStyles } from '../../dist/lib/core/lists.js';
import { bootstrap5 } from '../../dist/lib/presets.js';

globalThis.document = { readyState: 'complete' };
// The worst case: a browser that takes anything. test/elements/grid/lengths.test.js has a real one.
globalThis.CSS = { supports: () => true };
const RUNS = { seed: 11, numRuns: 1000 };
let hosts = 0;

/** Runs a reader for an element of a new name, as each distinct warning is said only once. */
function read(reader, value, ...rest) {
  const warnings = [];
  const { warn } = console;
  const { queueMicrotask } = globalThis;
  console.warn = (message) => warnings.push(message);
  // An unknown breakpoint is warned of a moment later.
  globalThis.queueMicrotask = (task) => task();
  try {
    return {
      result: reader({ localName: `x-${hosts++}`, name: value }, 'name', ...rest),
      warnings,
    };
  } finally {
    console.warn = warn;
    globalThis.queueMicrotask = queueMicrotask;
  }
}

const pieces =
  `md xxl 40rem 0 1 6 12 . / : , - auto fill half first px em columns from- below- print
  end constructor __proto__ { } ; ( ) /* \\ " $& !important var(--a calc( [ '`.split(/\s+/);
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...pieces, ' ', '\n'), maxLength: 8 }),
);
const isBlank = (text) => /^[\s,]*$/.test(text);
const START = /^([\d.]+(px|r?em|pt)|print)$/;

describe('the reader of grid values', () => {
  for (const [name, grammar] of Object.entries(grammars)) {
    it(`gives plain values, or one warning, for any text as ${name}`, () =>
      fc.assert(
        fc.property(anyText, (text) => {
          const { result, warnings } = read(readSteps, text, grammar);
          for (const [from, value] of result) {
            assert.match(from, START);
            assert.doesNotMatch(value, /[;{}["'\\$]|\/\*/);
            assert.equal(value.split('(').length, value.split(')').length);
          }
          assert.ok(warnings.length <= 1);
          assert.equal(result.length + warnings.length === 0, isBlank(text));
        }),
        RUNS,
      ));
  }

  it('gives plain conditions, or one warning, for any text as ranges', () =>
    fc.assert(
      fc.property(anyText, (text) => {
        const { result, warnings } = read(readRanges, text, '@media');
        for (const [, range] of result)
          assert.match(range, /^print$|^\((\w+>)?width(<|>=)[\w.]+\)$/);
        assert.ok(warnings.length <= 1);
        assert.equal(result.length + warnings.length === 0, isBlank(text));
      }),
      RUNS,
    ));

  it('reads a list the same in any order, letter case and spacing', () => {
    const entries = ['12', 'sm:1/3', '40rem:auto', 'md:6 columns', 'xl:half', 'print:9px'];
    const css = (text) => {
      const { result, warnings } = read(readSteps, text, grammars.span);
      assert.deepEqual([result.length, warnings], [entries.length, []]);
      return stepStyles('@media', result, String);
    };
    fc.assert(
      fc.property(
        fc.shuffledSubarray(entries, { minLength: entries.length }),
        fc.constantFrom(' ', ',', ' ,\n\t'),
        fc.constantFrom('$&', ' $& ', '$& '),
        (list, separator, spacing) => {
          const typed = ` ${list.join(separator).replace(/[:/]/g, spacing).toUpperCase()} `;
          assert.equal(css(typed), css(entries.join(' ')));
        },
      ),
      RUNS,
    );
  });

  it('keeps a function whole, and the letter case of what is in it', () => {
    const { result } = read(readSteps, '2, MD: Clamp(1px, var(--Gap) , 2vw) lg:3', grammars.gap);
    assert.deepEqual(
      result.map(([, value]) => value),
      ['0.5rem', 'clamp(1px, var(--Gap) , 2vw)', '1rem'],
    );
  });

  it('refuses more than 1,000 characters', () => {
    assert.equal(read(readSteps, `${'1 '.repeat(499)}12`, grammars.span).result.length, 500);
    const { result, warnings } = read(readSteps, `${'1 '.repeat(500)}1`, grammars.span);
    assert.deepEqual([result, warnings.length], [[], 1]);
    assert.match(warnings[0], /^.{0,250}at most 1000 characters/);
  });

  for (const [name, values] of Object.entries({
    span: [
      '-1',
      '1/0',
      '3/2',
      '0px',
      '50%',
      'calc(1px',
      '2vw:6',
      'md:',
      ':6',
      'md:lg:6',
      'constructor',
      'NaN',
    ],
    gap: ['6', '16', '1.5', '-1px', '5%'],
    order: ['1.5', '1e3'],
    cols: ['0', '2.5', '0rem'],
    direction: ['back'],
  })) {
    it(`refuses near misses as ${name}`, () => {
      for (const value of values) {
        const { result, warnings } = read(readSteps, value, grammars[name]);
        assert.deepEqual([result, warnings.length], [[], 1], value);
      }
    });
  }
});

describe('configure', () => {
  afterEach(() => configure(bootstrap5));

  it('replaces only what it is given', () => {
    configure({ breakpoints: { ' Phone ': 0, md: '60 EM' } });
    assert.deepEqual([...settings.breakpoints].flat(), ['phone', '0px', 'md', '60em']);
    assert.deepEqual([settings.gutter, settings.containers.get('md')], ['1.5rem', '720px']);
  });

  it('warns when new breakpoints leave no container width, unless that is asked for', (test) => {
    const { mock } = test.mock.method(console, 'warn', () => {});
    const breakpoints = { xs: 0, desk: 1200 };
    configure({ breakpoints, containers: {} });
    configure(bootstrap5);
    assert.equal(mock.callCount(), 0);
    configure({ breakpoints });
    assert.match(mock.calls[0].arguments[0], /container width.*containers/);
  });

  for (const [changes, entry] of [
    [{ breakpoints: { sm: 600, md: '30rem' } }, 'breakpoints.md: 30rem'],
    [{ breakpoints: { sm: 600, md: 600 } }, 'breakpoints.md: 600'],
    [{ breakpoints: { sm: 'wide' } }, 'breakpoints.sm: wide'],
    [{ breakpoints: { sm: 1, SM: 2 } }, 'breakpoints.SM'],
    ...['auto', 'always', 'never', 'fluid', 'print', 'from-a', '40rem', 'a b', 'a:b', ''].map(
      (name) => [{ breakpoints: { [name]: 5 } }, `breakpoints.${name}: 5`],
    ),
    [{ breakpoints: [576] }, 'breakpoints: 576'],
    [{ breakpoints: new Map() }, 'breakpoints'],
    [{ containers: { mdd: 700 } }, 'containers.mdd'],
    [{ containers: { md: '50%' } }, 'containers.md: 50%'],
    [{ containers: { lg: 500, md: 700 } }, 'containers.lg: 500px'],
    [{ breakpoints: { a: 0 }, gutter: '1px}' }, 'gutter: 1px}'],
    [{ breakpoint: {} }, 'breakpoint:'],
    ['bootstrap4', 'settings: bootstrap4'],
    [null, 'settings: null'],
  ]) {
    it(`refuses ${JSON.stringify(changes)} and changes nothing`, () => {
      const before = structuredClone(settings);
      assert.throws(
        () => configure(changes),
        (error) => error instanceof TypeError && error.message.includes(entry),
      );
      assert.deepEqual(settings, before);
    });
  }
});
