import { isRecord, toList, toNumber, toRecord, toText } from '../values.js';

export interface Paper {
  key: string;
  title: string;
  authors: { pid: string; name: string }[];
}

export interface Reply {
  /** How many papers match, of which this page may hold only some. */
  total: number;
  papers: Paper[];
}

/** Reads a page from DBLP's publication search, or gives nothing if the value is not one. */
export function parseReply(value: unknown): Reply | undefined {
  const { hits } = toRecord(toRecord(value).result);
  if (!isRecord(hits)) return undefined;
  const papers = toList(hits.hit).map(toPaper);
  return { total: toNumber(hits['@total']) ?? papers.length, papers };
}

function toPaper(hit: unknown): Paper {
  const { info, '@id': id } = toRecord(hit);
  const { key, title, authors } = toRecord(info);
  return {
    key: toText(key ?? id),
    title: textOf(title),
    authors: toList(toRecord(authors).author)
      .map((author) => ({ pid: toText(toRecord(author)['@pid']), name: textOf(author) }))
      .filter((author) => author.name),
  };
}

/** The JSON is made from XML: an element is a string, or an object with `text` if it had attributes. */
const textOf = (element: unknown) => toText(isRecord(element) ? element.text : element);
