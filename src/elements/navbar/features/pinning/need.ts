import { otherThan, valueOf, type Need } from '../../../../core/need.js';
import { isOn } from '../../../../core/values.js';

export const need: Need = {
  name: 'pinning',
  askedBy: { position: otherThan('static'), hideOnScroll: isOn },
};

export const columnNeed: Need = {
  name: 'column',
  askedBy: {
    position: (value, host) => otherThan('static')(value) && isOn(valueOf(host, 'vertical')),
  },
};
