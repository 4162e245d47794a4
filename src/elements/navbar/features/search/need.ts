import type { Need } from '../../../../core/need.js';

export const need: Need = { name: 'search', askedBy: {}, content: ':scope>[slot=search]' };
