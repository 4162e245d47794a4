import { equals, type Need } from '../../../../core/need.js';

export const need: Need = {
  name: 'mega-tabs',
  askedBy: { mega: equals('tabs') },
  mayComeLate: true,
};
