import { equals, type Need } from '../../../../core/need.js';

export const need: Need = { name: 'icons-on-top', askedBy: { iconPosition: equals('top') } };
