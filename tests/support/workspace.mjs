import { Requests } from '../../web/state/opening/requests.js';
import { Workspace } from '../../web/state/workspace.js';

const TOPICS = ['open', 'data', 'focus', 'network', 'scene', 'display', 'views', 'view', 'mode', 'selection'];

/** A viewer's state without a screen. `heard` lists each change's topics, and `said` the notices by topic. */
export function workspaceOf() {
  const said = new Map();
  const screen = { look: {} };
  const workspace = new Workspace({
    notices: {
      show: (notice) => said.set(notice.topic, notice),
      showProgress(cancel, topic = 'progress') {
        said.set(topic, { actions: { Cancel: cancel } });
        return () => {};
      },
      dismiss: (...topics) => topics.forEach((topic) => said.delete(topic)),
    },
    look: () => screen.look,
    aspect: () => 1.6,
    *rehearse() {},
  });
  const heard = [];
  workspace.store.subscribe(({ has }) => heard.push(TOPICS.filter((topic) => has(topic))));
  const errors = [];
  const requests = new Requests((error) => errors.push(error));
  requests.attach({ workspace, measure() {}, painted: async () => void (await workspace.metrics.settled) });
  return Object.assign(workspace, { said, heard, screen, requests, errors });
}

export async function opened(source, options) {
  const workspace = workspaceOf();
  await workspace.open(source, options);
  workspace.heard.length = 0;
  return workspace;
}

/** The ids of the nodes in view. */
export const shownIds = ({ store: { scope } }) =>
  scope
    .shown('nodes')
    .map((node) => scope.network.idOf(node))
    .sort();

/** Through JSON, as a file or a link would take it. */
export const reopened = (workspace, options) => opened(JSON.parse(JSON.stringify(workspace.save())), options);
