// Links things by the groups that they share: authors by papers, keywords by papers, people by events.
import type { GraphEdge } from '../../graph.js';
import { each, stepCounter, type Task } from '../../slices.js';
import { ReadError } from '../error.js';
import type { GraphBuilder } from './builder.js';
import type { Job } from './job.js';
import { LIMITS } from './limits.js';

/** A group of 500 already makes 124,750 edges, and says little of any one pair. */
export const MAX_GROUP = 500;

/** A bibliography's attributes of a node: its number of papers, and the years of those that are on no edge. */
export const [PAPERS, ALONE] = ['papers', 'published alone'];

export interface Group {
  /** Ids of nodes. A repeat counts once. */
  members: string[];
  title?: string;
  year?: number;
  line?: number;
}

/**
 * Adds an edge for each pair that shares a group. Its weight counts those groups, its label lists their titles, and
 * its attribute `years` lists their years. The caller adds the nodes. `noun` names a group in messages.
 */
export function* addCoOccurrences(builder: GraphBuilder, groups: Group[], job: Job, noun = 'group'): Task {
  const ids: string[] = [];
  const indices = new Map<string, number>();
  const indexOf = (id: string): number => {
    if (!indices.has(id)) indices.set(id, ids.push(id) - 1);
    return indices.get(id) ?? 0;
  };
  const teams: { group: Group; team: number[] }[] = [];
  let pairs = 0;
  yield* each(groups, (group) => {
    const team = [...new Set(group.members.map(indexOf))].sort((a, b) => a - b);
    if (team.length > MAX_GROUP)
      return job.warn(
        `Made no edges for a ${noun} with more than ${MAX_GROUP} members`,
        group.line,
        group.title,
      );
    pairs += (team.length * (team.length - 1)) / 2;
    // Counted first, so that too much is refused before any of the work.
    if (pairs > LIMITS.edges)
      throw new ReadError(
        `Linking the members of each ${noun} makes more than ${LIMITS.edges.toLocaleString('en')} pairs, which is the limit.`,
        group.line,
      );
    teams.push({ group, team });
  });

  /** For each node, its edges to those that were met later. */
  const later: (Map<number, GraphEdge> | undefined)[] = ids.map(() => undefined);
  const due = stepCounter();
  for (const { group, team } of teams)
    for (let at = 0; at < team.length - 1; at++) {
      const edges = (later[team[at]] ??= new Map<number, GraphEdge>());
      for (const other of team.slice(at + 1)) {
        let edge = edges.get(other);
        if (!edge) edges.set(other, (edge = { source: ids[team[at]], target: ids[other] }));
        share(edge, group);
      }
      if (due()) yield;
    }
  yield* each(later, (edges) => edges?.forEach((edge) => builder.addEdge(edge)));
}

function share(edge: GraphEdge, { title, year }: Group): void {
  edge.weight = (edge.weight ?? 0) + 1;
  if (title) edge.label = edge.label ? `${edge.label}\n${title}` : title;
  if (year !== undefined) ((edge.attributes ??= { years: [] }).years as number[]).push(year);
}
