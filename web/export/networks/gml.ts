import { writeGml } from '../../formats/gml/write.js';
import type { SceneData } from '../../render/encoding/encoding.js';
import { drawnGraph } from './drawn-graph.js';

/** The network as GML, with each node's present position and cluster. */
export const toGml = (data: SceneData): string => writeGml(drawnGraph(data));
