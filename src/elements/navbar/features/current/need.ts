import { otherThan, type Need } from '../../../../core/need.js';

export const need: Need = { name: 'current', askedBy: { current: otherThan('manual') } };
