import type { Need } from '../../../../core/need.js';
import { isOn } from '../../../../core/values.js';

export const need: Need = { name: 'filter', askedBy: { filter: isOn } };
