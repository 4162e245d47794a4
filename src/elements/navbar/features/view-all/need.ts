import type { Need } from '../../../../core/need.js';

export const need: Need = {
  name: 'view-all',
  askedBy: { viewAllLabel: Boolean },
  mayComeLate: true,
};
