import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fiscalNetwork } from './fiscal.mjs';
import { root } from './shell.mjs';

/** @typedef {{ source: number, target: number, value?: number }} Link */

/** @param {string} name */
const dataset = (name) =>
  JSON.parse(readFileSync(join(root, 'node_modules/vega-datasets/data', `${name}.json`), 'utf8'));

function lesMiserables() {
  /** @type {{ nodes: { name: string, group: number }[], links: Link[] }} */
  const { nodes, links } = dataset('miserables');
  return {
    directed: false,
    nodes: nodes.map(({ name, group }) => ({ id: name, group })),
    links: links.map(({ source, target, value }) => ({
      source: nodes[source].name,
      target: nodes[target].name,
      weight: value,
    })),
  };
}

function flare() {
  /** @type {{ id: number, name: string, parent?: number, size?: number }[]} */
  const tree = dataset('flare');
  /** @param {number | undefined} id @returns {string[]} */
  const pathTo = (id) =>
    tree.filter((entry) => entry.id === id).flatMap(({ name, parent }) => [...pathTo(parent), name]);
  const classes = tree.filter(({ size }) => size !== undefined);
  return {
    directed: true,
    nodes: classes.map(({ id, name, parent, size }) => ({
      id,
      label: name,
      package: pathTo(parent).slice(1).join('.'),
      module: pathTo(parent)[1],
      // An attribute named size would be drawn as the nodes' own sizes.
      'code size': size,
    })),
    links: dataset('flare-dependencies'),
  };
}

/** The page's samples as node-link JSON, by the keys of web/app/opening/samples.ts. */
export const samples = () => ({ 'les-miserables': lesMiserables(), flare: flare(), fiscal: fiscalNetwork() });
