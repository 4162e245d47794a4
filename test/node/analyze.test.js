import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { analyze } from '../../tools/api/analyze.js';
import { temporaryFolder } from '../package/run.js';

/** The manifest's declarations for an entry with this text, as they are written to the file. */
function declarationsOf(text) {
  const source = join(temporaryFolder(), 'entry.ts');
  writeFileSync(source, text);
  return JSON.parse(
    JSON.stringify(analyze([{ source, path: 'entry.js' }]).modules[0].declarations),
  );
}

test('a new element needs nothing but its class and its JSDoc', () => {
  const [element] = declarationsOf(`
    type Tone<Extra> = 'warm' | 'cold' | Extra;
    export type UiPingEvent = CustomEvent<{ at: number }>;

    /**
     * A badge, described
     * over two lines.
     * @tag ui-badge
     * @fires {UiPingEvent} ui-ping - It was pinged.
     * @cssstate lit - It is on.
     */
    export class UiBadge extends HTMLElement {
      /** Its colour. */
      @property({ reflect: true }) toneName: Tone<'auto'> = 'warm';
      /** Pings it. */
      ping(): void {}
      /** @internal */
      revision = 0;
      protected draw(): void {}
      #button = document.createElement('button');
      constructor() {
        super();
        this.#button.type = 'button';
        this.#button.title = 'Ping';
      }
    }`);
  assert.equal(element.tagName, 'ui-badge');
  assert.equal(element.description, 'A badge, described over two lines.');
  assert.deepEqual(element.attributes, [
    {
      name: 'tonename',
      fieldName: 'toneName',
      description: 'Its colour.',
      type: { text: "'warm' | 'cold' | 'auto'" },
      default: "'warm'",
    },
  ]);
  assert.deepEqual(
    element.members.map(({ name }) => name),
    ['toneName', 'ping'],
  );
  assert.deepEqual(element.events, [
    {
      name: 'ui-ping',
      description: 'It was pinged.',
      type: { text: 'CustomEvent<{ at: number }>' },
    },
  ]);
  assert.deepEqual(element.cssStates, [{ name: 'lit', description: 'It is on.' }]);
});

for (const [mistake, text, message] of [
  ['a class without a tag', 'export class UiBadge {}', /UiBadge is exported, and has no @tag/],
  [
    'an event whose type users cannot import',
    '/**\n * @tag ui-badge\n * @fires {Secret} ui-ping\n */\nexport class UiBadge {}',
    /ui-ping" needs a type that an entry exports/,
  ],
  [
    'a spread in property options',
    '/** @tag ui-badge */\nexport class UiBadge { static properties = { open: { ...shared } }; open = false; }',
    /cannot read a spread\. Write out \{ \.\.\.shared \}/,
  ],
]) {
  test(`${mistake} stops the build, which says what to do`, () => {
    assert.throws(() => declarationsOf(text), message);
  });
}
