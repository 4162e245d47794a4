// The tokens that the theme builder offers, a line each, under the legend of their fieldset.

const item = (bar) => bar.querySelector('[slot=end]');
const panelItem = (bar) => bar.querySelector('ui-subnav a');
const button = (bar) => bar.querySelector('.nv-button');

/**
 * From a token's name, without `--nv-`, to its field. A token is written only once it is changed,
 * unless it is `always` written. Each has a `label`, and is one of three kinds:
 * - a colour: `value`, or else `text` or `behind`, which finds an element that shows the one in use;
 * - a number: `value`, `max`, and `min` (0), `step` (1) and `unit` (px) where those differ;
 * - one of some `choices`, from a name to a CSS value.
 */
export const TOKENS = {
  Colours: {
    bg: { label: 'Background', value: '#1d1554', always: true },
    'primary-color': { label: 'Accent', value: '#ff8fc4', always: true },
    'subnav-bg': { label: 'Panels', behind: panelItem },
    'link-color': { label: 'Links', text: item },
    'button-bg': { label: 'Buttons', behind: button },
  },
  Details: {
    'base-radius': { label: 'Corners', value: 8, max: 24 },
    'subnav-radius': { label: 'Panel corners', value: 12, max: 28 },
    'subnav-offset': { label: 'Panel offset', value: 0, max: 24 },
    'icon-gap': { label: 'Icon gap', value: 8, max: 24 },
    'search-width': { label: 'Search width', value: 640, min: 192, max: 800, step: 16 },
    blur: { label: 'Blur', value: 0, max: 24 },
    'font-size': { label: 'Type size', value: 16, min: 12, max: 20 },
    duration: { label: 'Motion', value: 150, max: 600, step: 25, unit: 'ms' },
    easing: {
      label: 'Easing',
      choices: { even: 'linear', swift: 'cubic-bezier(0.2, 0.9, 0.2, 1)' },
    },
    shadow: { label: 'Shadow', choices: { soft: '0 2px 8px #0003', deep: '0 8px 24px #0006' } },
  },
};
