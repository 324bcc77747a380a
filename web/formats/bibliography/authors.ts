// Decides which of the names on the papers are one author.
import { each, type Task } from '../../slices.js';
import type { Job } from '../shared/job.js';
import { spellings } from './names.js';
import type { Author, Paper } from './paper.js';

export interface Identity {
  id: string;
  label: string;
}

/** All who have one surname and the same initials. */
interface Namesakes {
  ids: Set<string>;
  /** The ids met with each spelling. */
  spellings: Map<string, Set<string>>;
  /** Two of them wrote one paper, so they are not all one person. */
  areSeveral: boolean;
}

/**
 * Gives each paper's authors. An id decides. A name without one goes to the only id that is spelt the same, or, if
 * all with its surname and initials can be one person, to that person. Otherwise each spelling is an author.
 */
export function* identifyAuthors(papers: Paper[], job: Job): Task<Identity[][]> {
  const families = new Map<string, Namesakes>();
  const byId = new Map<string, Identity>();
  const mentions: { author: Author; full: string; short: string; family: Namesakes; at: number }[] = [];
  const lastPaper = new Map<Namesakes, number>();
  const credits = papers.flatMap(({ authors }, at) => authors.map((author) => ({ author, at })));
  yield* each(credits, ({ author, at }) => {
    const { full, short } = spellings(author);
    const family = families.get(short) ?? { ids: new Set(), spellings: new Map(), areSeveral: false };
    families.set(short, family);
    family.areSeveral ||= lastPaper.get(family) === at;
    lastPaper.set(family, at);
    const ids = family.spellings.get(full) ?? new Set();
    family.spellings.set(full, ids);
    mentions.push({ author, full, short, family, at });
    if (!author.id) return;
    ids.add(author.id);
    family.ids.add(author.id);
    if (!byId.has(author.id)) byId.set(author.id, { id: author.id, label: author.name });
  });

  const byName = new Map<string, Identity>();
  const taken = new Set(byId.keys());
  const judged = new Set<string>();
  function identify({ author, full, short, family }: (typeof mentions)[number], line?: number): Identity {
    const fullNames = family.spellings.size - Number(family.spellings.has(short));
    const isOne = !family.areSeveral && family.ids.size < 2 && fullNames < 2;
    const ids = isOne ? family.ids : (family.spellings.get(full) ?? new Set<string>());
    if (!judged.has(full)) {
      judged.add(full);
      if (
        isOne &&
        family.spellings.size > 1 &&
        (full === short || (ids.size && !family.spellings.get(full)?.size))
      )
        job.warn(
          'Took a name with initials and the only full name that fits it for one author',
          line,
          author.name,
        );
      else if (ids.size > 1 || (!ids.size && full === short && family.spellings.size > 1))
        job.warn('Kept apart a name that fits several authors', line, author.name);
    }
    const key = isOne ? short : full;
    let identity = (ids.size === 1 ? byId.get([...ids][0]) : undefined) ?? byName.get(key);
    if (!identity) {
      const id = taken.has(author.name) ? `${author.name} (${taken.size})` : author.name;
      taken.add(id);
      byName.set(key, (identity = { id, label: author.name }));
    }
    // Older records are all in capitals.
    if (identity.label === identity.label.toUpperCase()) identity.label = author.name;
    return identity;
  }

  const teams = papers.map(() => new Set<Identity>());
  yield* each(mentions, (mention) => {
    const { author, at } = mention;
    const identity = byId.get(author.id ?? '') ?? identify(mention, papers[at].line);
    if (teams[at].has(identity) && !author.id)
      job.warn('Counted a name that a paper lists twice as one author', papers[at].line, author.name);
    teams[at].add(identity);
  });
  return teams.map((team) => [...team]);
}
