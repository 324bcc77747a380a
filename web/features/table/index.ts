import { TABLE_NAMES } from '../../export/tables/table-types.js';
import type { Mount } from '../../ui/feature.js';
import { drawerButton } from '../../ui/widgets.js';

/** The tables of nodes, edges, clusters and regions. */
export const table: Mount = (host) => {
  host.slots.menus.append(drawerButton(host, 'table', 'Table', 'nodes'));
  const tabs = TABLE_NAMES.map((name) => ({
    name,
    title: name[0].toUpperCase() + name.slice(1),
    rank: 1,
    isOffered: () => name !== 'regions' || host.store.scope?.regions !== undefined,
    load: async () => (await import('./tab.js')).tableTab(host, name),
  }));
  return { tabs };
};
