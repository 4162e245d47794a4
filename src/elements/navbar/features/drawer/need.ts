import { otherThan, type Need } from '../../../../core/need.js';

export const need: Need = {
  name: 'drawer',
  askedBy: { menu: otherThan('inline') },
  mayComeLate: true,
};
