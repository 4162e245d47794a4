import { otherThan, type Need } from '../../../../core/need.js';
import { isOn } from '../../../../core/values.js';

export const need: Need = {
  name: 'pinning',
  askedBy: { position: otherThan('static'), hideOnScroll: isOn },
};
