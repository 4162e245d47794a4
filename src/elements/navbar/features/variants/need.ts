import { otherThan, type Need } from '../../../../core/need.js';

export const need: Need = { name: 'variants', askedBy: { variant: otherThan('plain') } };
