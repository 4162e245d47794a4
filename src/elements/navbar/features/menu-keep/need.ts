import type { Need } from '../../../../core/need.js';

export const need: Need = { name: 'menu-keep', askedBy: { menuKeep: Boolean }, mayComeLate: true };
