// The feature behind `from-list`.
import { atStage } from '../../../core/stages.js';
import { addFeature, type Bar } from '../features.js';
import type { UiNavbar } from '../navbar.js';
import { convertLists } from './convert.js';

addFeature('from-list', ({ host }: Bar<UiNavbar>) => {
  atStage(host, 'prepare', () => {
    if (host.isConnected) convertLists(host, host.fromList);
  });
});
