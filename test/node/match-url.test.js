// What keeps a link from being current. The order among those that match is in menu-functions.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { matchScore } from '../../dist/lib/elements/navbar/features/current/match-url.js';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 12, numRuns: 1000 });

// Few names, so that paths and queries often agree in part.
const names = (minLength) =>
  fc.array(fc.constantFrom('a', 'ab', 'é', '%'), { minLength, maxLength: 3 });
const [anyPath, deepPath] = [names(0), names(1)];
const parameters = fc.subarray(['p=1', 'p=2', 'tab=1', 'q=']);

const join = (path) => path.map((name) => `/${encodeURIComponent(name)}`).join('');
const query = (pairs) => (pairs.length ? `?${pairs.join('&')}` : '');
const url = (path, rest = '') => new URL(`https://example.com${join(path)}${rest}`);
const matches = (...input) => matchScore(...input) > 0;

it('an exact link matches its own path and route, however they are spelled, and no other', () =>
  holds(
    anyPath,
    anyPath,
    fc.constantFrom('', '/', '/index.html', '?q=1', '#top', '#/'),
    (own, other, rest) => {
      const exact = { exact: true };
      assert.ok(matches(url(own), url(own, rest), exact));
      assert.equal(matches(url(own), url(other, rest), exact), join(own) === join(other));
      assert.equal(matches(url(own), url(own, `#${join(other)}`), exact), !other.length);
    },
  ));

it('a link with a route matches only where that route begins the route of the address', () =>
  holds(anyPath, deepPath, anyPath, fc.constantFrom('#', '#!'), (path, own, other, mark) => {
    const begins = own.every((name, index) => name === other[index]);
    assert.equal(matches(url(path, mark + join(own)), url(path, mark + join(other))), begins);
  }));

it('an address with no fragment is at the route #/', () =>
  holds(anyPath, anyPath, anyPath, fc.boolean(), (own, route, other, exact) => {
    const link = url(own, `#${join(route) || '/'}`);
    assert.equal(matches(link, url(other), { exact }), matches(link, url(other, '#/'), { exact }));
  }));

it('a link to the root, or with only a query, needs all of its parameters', () =>
  holds(deepPath, parameters, parameters, (path, own, other) => {
    const hasAll = own.every((pair) => other.includes(pair));
    const [ofLink, ofPage] = [query(own), query(other.toReversed())];
    const isPost = !own.length && other.some((pair) => pair.startsWith('p='));
    assert.equal(matches(url([], ofLink), url([], ofPage)), hasAll && !isPost);
    assert.equal(matches(url([], `#/${ofLink}`), url([], `#/${ofPage}`)), hasAll);
    assert.equal(matches(url(path, ofLink), url(path, ofPage), { onlyQuery: true }), hasAll);
  }));

it("any other link's query, in its route or before it, only breaks ties", () =>
  holds(deepPath, parameters, fc.constantFrom('', '#/list'), (path, own, route) => {
    const at = (pairs) => url(path, route + query(pairs));
    const score = (pairs) => matchScore(at(pairs), at(own));
    assert.ok(score(['other=1']) > 0);
    assert.ok(score(own) > score(['other=1']));
    assert.ok(score(own) >= score([]));
  }));

it('a path is one address however a host ends it, and no other extension is dropped', () => {
  const endings = fc.constantFrom('', '/', '.html', '/index.html');
  holds(deepPath, deepPath, endings, endings, (own, other, ofLink, ofPage) => {
    const exact = { exact: true };
    assert.equal(matches(url(own, ofLink), url(other, ofPage), exact), join(own) === join(other));
    assert.ok(!matches(url(own, ofLink), url(own, '.pdf')));
  });
});

it("a link to an index.php needs all of its parameters, and a bare one none of WordPress's", () =>
  holds(anyPath, parameters, parameters, (path, own, other) => {
    const expected = own.length
      ? own.every((pair) => other.includes(pair))
      : !other.some((pair) => pair.startsWith('p='));
    const link = url(path, `/index.php${query(own)}`);
    for (const file of ['/', '/index.php']) {
      assert.equal(matches(link, url(path, file + query(other))), expected);
    }
  }));
