import { otherThan, type Need } from '../../../../core/need.js';

export const need: Need = {
  name: 'morph',
  askedBy: { transition: otherThan('fade') },
  mayComeLate: true,
};
