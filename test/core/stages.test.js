import { ReactiveElement } from '@lit/reactive-element';
import { effect } from '../../src/core/effect.js';
import { expect, mount } from '../helpers/index.js';

describe('the stages of an update', () => {
  it('run in their own order, however they are listed, and end in reverse', async () => {
    const log = [];
    customElements.define(
      'staged-element',
      class extends ReactiveElement {
        constructor() {
          super();
          for (const stage of ['events', 'layout', 'start', 'focus', 'prepare', 'overlay']) {
            const start = (scope) => {
              log.push(stage);
              scope.onStop(() => log.push(stage));
            };
            effect(this, { stage, when: () => true, start });
          }
        }
        update(changed) {
          log.push('render');
          super.update(changed);
        }
      },
    );
    const element = await mount('<staged-element></staged-element>');
    expect(log.splice(0).join(' ')).to.equal('start prepare render layout overlay focus events');
    element.remove();
    expect(log.join(' ')).to.equal('events focus overlay layout prepare start');
  });
});
