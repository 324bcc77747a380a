// RIS, Web of Science's plain text and PubMed's MEDLINE: a tag starts each field, which may run over several lines.
import type { Task } from '../../slices.js';
import type { Job } from '../shared/job.js';
import { scanLines } from './lines.js';
import { organisation, person } from './names.js';
import { type Author, doiIn, listIn, type Paper, tidy, yearIn } from './paper.js';

interface Field {
  tag: string;
  lines: string[];
}

class TaggedRecord {
  readonly fields: Field[] = [];
  readonly line: number;

  constructor(line: number) {
    this.line = line;
  }

  /** The fields with the first of these tags that the record has. */
  #find(tags: string[]): Field[] {
    const tag = tags.find((each) =>
      this.fields.some((field) => field.tag === each && field.lines.some(Boolean)),
    );
    return this.fields.filter((field) => field.tag === tag);
  }

  /** One value a field. */
  values = (...tags: string[]): string[] => this.#find(tags).map(({ lines }) => tidy(lines.join(' ')));
  /** One value a line. */
  lines = (...tags: string[]): string[] => this.#find(tags).flatMap(({ lines }) => lines.filter(Boolean));
  text = (...tags: string[]): string => this.values(...tags)[0] ?? '';
}

interface Dialect {
  /** Matches a tag and what parts it from the value. */
  tag: RegExp;
  first: string;
  last?: string;
  toPaper(record: TaggedRecord): Paper;
}

const DIALECTS = {
  ris: { tag: /^\s{0,9}([A-Z][A-Z\d])\s{1,3}[-–—]/, first: 'TY', last: 'ER', toPaper: fromRis },
  wos: { tag: /^([A-Z][A-Z\d])(?:\s|$)/, first: 'PT', last: 'ER', toPaper: fromWos },
  medline: { tag: /^([A-Z]{2,4})\s{0,2}[-–—](?:\s|$)/, first: 'PMID', toPaper: fromMedline },
} satisfies Record<string, Dialect>;

export function* readTagged(text: string, kind: keyof typeof DIALECTS, job: Job): Task<Paper[]> {
  const dialect: Dialect = DIALECTS[kind];
  const papers: Paper[] = [];
  let record: TaggedRecord | undefined;
  const close = (): void => {
    if (record) papers.push({ ...dialect.toPaper(record), line: record.line });
    record = undefined;
  };
  const visit = (row: string, number: number): void => {
    // Files that were joined keep their byte-order marks.
    const line = row.replace(/^\ufeff/, '');
    const [start, tag] = dialect.tag.exec(line) ?? [];
    if (!start) {
      const field = record?.fields.at(-1);
      if (field && /^(?:AU|A1)$/.test(field.tag) && (kind === 'ris' || /^\S/.test(line)))
        job.warn('Took a line that has no tag for an author', number, line.trim());
      return void field?.lines.push(line.trim());
    }
    if (tag === dialect.first || tag === dialect.last) close();
    if (tag === dialect.first) record = new TaggedRecord(number);
    else if (!record && /^(?:AU|A1)$/.test(tag)) job.warn('Skipped an author who is in no record', number);
    record?.fields.push({ tag, lines: [line.slice(start.length).trim()] });
  };
  yield* scanLines(text, { offset: 0, line: 1 }, visit);
  if (record && dialect.last)
    job.warn('The last record has no end, so the file may be cut short', record.line);
  close();
  return papers;
}

/** A2, A3 and ED are editors, and so are the "authors" of an edited book. */
function fromRis({ fields, lines, values, text }: TaggedRecord): Paper {
  const credited = text('TY') === 'EDBOOK' ? [] : fields.filter(({ tag }) => tag === 'AU' || tag === 'A1');
  const names = credited.flatMap((field) => listIn(field.lines.join(';')));
  const keywords = lines('KW');
  return {
    ids: {
      doi: doiIn(text('DO', 'DI')) || doiIn(values('UR').find((url) => url.includes('doi.org/')) ?? ''),
      scopus: /2-s2\.0-\d+/.exec(values('UR').join(' '))?.[0] ?? '',
      wos: /^WOS:\w+/.exec(text('AN'))?.[0] ?? '',
    },
    title: text('TI', 'T1', 'CT', 'BT'),
    year: yearIn(text('PY', 'Y1', 'DA')),
    // EndNote marks an organisation with a comma at the end.
    authors: names.map((name) => (name.endsWith(',') ? organisation(name.slice(0, -1)) : person(name))),
    keywords: keywords.flatMap((keyword) => listIn(keyword)),
  };
}

function fromWos({ lines, text }: TaggedRecord): Paper {
  const authors = lines('AU', 'AF').map(person);
  return {
    ids: { doi: doiIn(text('DI')), wos: text('UT'), pubmed: text('PM') },
    title: text('TI'),
    year: yearIn(text('PY', 'EA')),
    authors: authors.length ? authors : lines('CA').map(organisation),
    keywords: listIn(text('DE')),
    indexTerms: listIn(text('ID')),
  };
}

/** Each author has a full name, then a short one, then perhaps an ORCID. Editors and investigators have other tags. */
function fromMedline({ fields, values, text }: TaggedRecord): Paper {
  const authors: Author[] = [];
  let latest: Author | undefined;
  let previous = '';
  for (const { tag, lines } of fields) {
    const value = lines.join(' ');
    if (tag === 'FAU' || (tag === 'AU' && previous !== 'FAU')) authors.push((latest = person(value)));
    else if (tag === 'CN') authors.push((latest = organisation(value)));
    else if (/^F?(?:ED|IR)$/.test(tag)) latest = undefined;
    else if (tag === 'AUID' && latest)
      latest.id ??= /(\d{4})-?(\d{4})-?(\d{4})-?(\d{3}[\dX])/.exec(value)?.slice(1).join('-');
    previous = tag;
  }
  const doi = [...values('AID'), ...values('LID')].find((id) => id.endsWith('[doi]'));
  return {
    ids: { doi: doiIn(doi ?? ''), pubmed: text('PMID') },
    title: text('TI', 'BTI'),
    year: yearIn(text('DP')),
    authors,
    keywords: values('OT').flatMap((term) => listIn(term.replace(/^\*/, ''))),
    // A star marks a main topic, and a slash a qualifier.
    indexTerms: values('MH')
      .map((term) => term.split('/')[0].replace(/^\*/, ''))
      .filter(Boolean),
  };
}
