import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import ts from 'typescript';
import { packageJson } from '../../tools/api/entries.js';

const declared = Object.keys(packageJson.dependencies);

/** The packages that src/ imports, for values or for types. */
function importedPackages() {
  const names = readdirSync('src', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => ts.preProcessFile(readFileSync(`src/${file}`, 'utf8')).importedFiles)
    .flatMap(({ fileName }) => /^(?!\.)(?:@[^/]+\/)?[^/]+/.exec(fileName) ?? []);
  return [...new Set(names)].sort();
}

test('the dependencies are the packages that the source imports', () => {
  assert.deepEqual(declared.toSorted(), importedPackages());
});

test("the only dependency is Lit's base package, which needs no Trusted Types policy", () => {
  assert.deepEqual(declared, ['@lit/reactive-element']);
});

test('nothing is left to a peer, which Yarn would not install', () => {
  assert.equal(packageJson.peerDependencies, undefined);
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const installed = Object.entries(packages).filter(([path, { dev }]) => path && !dev);
  assert.ok(installed.length >= declared.length);
  for (const [path, { peerDependencies }] of installed) {
    assert.equal(peerDependencies, undefined, path);
  }
});
