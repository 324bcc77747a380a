// The only file that names the features. Their order is that of what they add to the toolbar and to the details.
import { access } from '../features/access/index.js';
import { backbone } from '../features/backbone/index.js';
import { cleaning } from '../features/cleaning/index.js';
import { clusters } from '../features/clusters/index.js';
import { details } from '../features/details/index.js';
import { display } from '../features/display/index.js';
import { drawer } from '../features/drawer/index.js';
import { figure } from '../features/figure/index.js';
import { filters } from '../features/filters/index.js';
import { focus } from '../features/focus/index.js';
import { gestures } from '../features/gestures/index.js';
import { help } from '../features/help/index.js';
import { hint } from '../features/hint/index.js';
import { inSight } from '../features/in-sight/index.js';
import { keyboard } from '../features/keyboard/index.js';
import { legend } from '../features/legend/index.js';
import { notes } from '../features/notes/index.js';
import { overview } from '../features/overview/index.js';
import { preview } from '../features/preview/index.js';
import { remarks } from '../features/remarks/index.js';
import { roundTrips } from '../features/round-trips/index.js';
import { search } from '../features/search/index.js';
import { table } from '../features/table/index.js';
import { tools } from '../features/tools/index.js';
import { tooltip } from '../features/tooltip/index.js';
import { views } from '../features/views/index.js';
import { warnings } from '../features/warnings/index.js';
import type { Mount } from '../ui/feature.js';

export const FEATURES: Mount[] = [
  gestures,
  keyboard,
  preview,
  search,
  tools,
  clusters,
  display,
  filters,
  table,
  drawer,
  help,
  warnings,
  access,
  legend,
  figure,
  details,
  notes,
  focus,
  roundTrips,
  cleaning,
  views,
  overview,
  inSight,
  tooltip,
  hint,
  backbone,
  remarks,
];
