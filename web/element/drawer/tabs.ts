import type { PanelContext, Tab, TabName } from '../../ui/feature.js';

interface TabEntry {
  name: TabName;
  title: string;
  /** It changes the network, so a read-only viewer leaves it out. */
  edits?: boolean;
  load(context: PanelContext): Promise<Tab>;
}

export const TABS: TabEntry[] = [
  {
    name: 'nodes',
    title: 'Nodes',
    load: async (context) => (await import('../../features/table/tab.js')).tableTab(context, 'nodes'),
  },
  {
    name: 'edges',
    title: 'Edges',
    load: async (context) => (await import('../../features/table/tab.js')).tableTab(context, 'edges'),
  },
  {
    name: 'clusters',
    title: 'Clusters',
    load: async (context) => (await import('../../features/table/tab.js')).tableTab(context, 'clusters'),
  },
  {
    name: 'regions',
    title: 'Regions',
    load: async (context) => (await import('../../features/table/tab.js')).tableTab(context, 'regions'),
  },
  {
    name: 'filters',
    title: 'Filters',
    load: async (context) => (await import('../../features/filters/tab.js')).filterTab(context),
  },
  {
    name: 'cleaning',
    title: 'Clean up',
    edits: true,
    load: async (context) => (await import('../../features/cleaning/tab.js')).cleaningTab(context),
  },
];
