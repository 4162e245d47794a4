// Run by test/node/test-runner.test.js, which chooses among these with GREP.
import { expect } from '../helpers/index.js';

describe('fruit', () => {
  it('an "apple" & a pear', () => expect(1).to.equal(1));
  it('a rotten plum', () => expect(1).to.equal(2));
});

describe('stones', () => {
  before(() => expect.fail('This hook ran.'));
  it('a pebble', () => expect(1).to.equal(1));
});
