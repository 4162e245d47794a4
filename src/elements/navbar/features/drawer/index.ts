// The feature behind `menu`: the collapsed menu as a drawer or an overlay.
import styles from '../../../../generated/elements/navbar/features/drawer/drawer.css.js';
import { openModal } from '../../../../overlay/open-modal.js';
import { addFeature, styleOnDemand } from '../registry.js';
import { need } from './need.js';

addFeature(need.name, (bar) => {
  styleOnDemand(bar, need, styles);
  bar.hooks.openModal = (scope, menu) => openModal(scope, menu, bar.view.dialog);
});
