import { otherThan, type Need } from '../../../../core/need.js';

export const need: Need = {
  name: 'visibility',
  askedBy: { hide: otherThan(''), show: otherThan('') },
};
