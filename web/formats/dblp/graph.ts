import type { Graph, GraphNode } from '../../graph.js';
import { GraphBuilder } from '../builder.js';
import { loadUnescape, type Unescape } from '../entities.js';
import { ReadError } from '../error.js';
import type { Job } from '../job.js';
import { checkLimit } from '../limits.js';
import type { Paper } from './reply.js';

interface Author {
  node: GraphNode;
  index: number;
  papers: number;
  /** The titles shared with each co-author who was met later than this one. */
  shared: Map<Author, string[]>;
}

/** Authors as nodes, joined by their shared papers. A paper with k authors costs k² steps. */
export async function coauthorGraph(papers: Paper[], total: number, job: Job): Promise<Graph> {
  if (!papers.length) throw new ReadError('DBLP found no papers for this query.');
  if (total > papers.length) job.warn(`Used the first ${papers.length} of ${total} matching papers`);
  const unescape = await loadUnescape(JSON.stringify(papers));
  const authors = new Map<string, Author>();
  let pairs = 0;
  await job.each(papers, (paper) => {
    const title = unescape(paper.title);
    const team = teamOf(paper, authors, unescape);
    if (!team.length) job.warn('Skipped a paper that has no authors', undefined, title);
    checkLimit('edges', (pairs += (team.length * (team.length - 1)) / 2));
    addPaper(title, team);
  });

  const builder = new GraphBuilder(job);
  for (const { node, papers } of authors.values()) builder.addNode({ ...node, attributes: { papers } });
  await job.each([...authors.values()], ({ node, shared }) => {
    for (const [other, titles] of shared)
      builder.addEdge({
        source: node.id,
        target: other.node.id,
        weight: titles.length,
        label: titles.join('\n'),
      });
  });
  return builder.finish();
}

/** A paper's distinct authors, in the order in which they were first met. */
function teamOf(paper: Paper, authors: Map<string, Author>, unescape: Unescape): Author[] {
  const team = paper.authors.map(({ pid, name }) => {
    // Namesakes have different ids. Their names also end in a number, which the label keeps.
    const label = unescape(name);
    const id = pid || label;
    const author = authors.get(id) ?? {
      node: { id, label },
      index: authors.size,
      papers: 0,
      shared: new Map(),
    };
    authors.set(id, author);
    return author;
  });
  return [...new Set(team)].sort((a, b) => a.index - b.index);
}

function addPaper(title: string, team: Author[]): void {
  team.forEach((author, at) => {
    author.papers++;
    for (const other of team.slice(at + 1)) {
      if (!author.shared.has(other)) author.shared.set(other, []);
      author.shared.get(other)?.push(title);
    }
  });
}
