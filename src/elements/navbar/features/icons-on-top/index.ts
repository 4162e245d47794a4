// The styles behind `icon-position`.
import styles from '../../../../generated/elements/navbar/features/icons-on-top/icons-on-top.css.js';
import { addFeature, styleOnDemand } from '../registry.js';
import { need } from './need.js';

addFeature(need.name, (bar) => styleOnDemand(bar, need, styles));
