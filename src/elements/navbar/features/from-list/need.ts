import type { Need } from '../../../../core/need.js';
import { isOn } from '../../../../core/values.js';

export const need: Need = {
  name: 'from-list',
  askedBy: { fromList: isOn },
  // Without the attribute, a list of links gets a warning.
  content: ':scope>:not(ui-subnav) li',
};
