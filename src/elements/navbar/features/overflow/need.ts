import { otherThan, type Need } from '../../../../core/need.js';

export const need: Need = { name: 'overflow', askedBy: { overflow: otherThan('wrap') } };
