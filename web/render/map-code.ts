import type { Encoding } from './encoding.js';
import type * as map from './map/region-map.js';

/** Only large networks have regions, so whoever draws one puts their code here first. */
export const mapCode: { loaded?: typeof map } = {};

/** The map of a picture that has regions, whether or not it shows. */
export const regionsOf = (encoding: Encoding): map.RegionMap | undefined => mapCode.loaded?.mapOf(encoding);
