import { equals, otherThan, type Need } from '../../../../core/need.js';

export const need: Need = {
  name: 'arrangements',
  askedBy: { layout: otherThan('row'), justify: equals('center'), togglePosition: equals('start') },
};
