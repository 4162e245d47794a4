// The styles behind `variant`.
import styles from '../../../../generated/elements/navbar/features/variants/variants.css.js';
import { addFeature, styleOnDemand } from '../registry.js';
import { need } from './need.js';

addFeature(need.name, (bar) => styleOnDemand(bar, need, styles));
