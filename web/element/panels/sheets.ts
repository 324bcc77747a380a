// The toolbar's sheets. They are small, so they load together when the first is opened.
export { clusterSheet } from '../../features/clusters/index.js';
export { displaySheet } from '../../features/display/index.js';
export { fillHelpSheet } from '../../features/help/index.js';
