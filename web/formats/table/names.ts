// The usual names of columns, compared without case, accents, spaces or punctuation.
const end = (words: string) => new RegExp(`^(?:node|id)?(?:${words})(?:node|vertex)?(?:id|name|label)?$`);
const numbered = (marks: string) =>
  new RegExp(`^(?:node|vertex|id|actor|protein|gene|user|person)[${marks}]$`);

/** Pairs of names for an edge's two ends, the surest first. */
const ENDS = [
  [
    end('source|src|quelle|sorgente|fuente'),
    end('target|tgt|trg|dst|dest|destination|ziel|cible|destinazione|destino'),
  ],
  [end('from|von'), end('to|nach')],
  [
    end(
      'source|from|origin|origine|origen|sender|payer|seller|exporter|citing|follower|parent|ego|tail|start',
    ),
    end(
      'target|to|dest|destination|destinazione|destino|receiver|recipient|payee|buyer|importer|cited|followee|child|alter|head|end',
    ),
  ],
  [numbered('1a'), numbered('2b')],
];

/** Names of ends that say who acts on whom. "Source" and "from" do not: undirected tables use them too. */
export const ONE_WAY_ENDS = end(
  'sender|receiver|recipient|payer|payee|seller|buyer|supplier|customer|exporter|importer|lender|borrower|' +
    'debtor|creditor|donor|citing|cited|follower|followee|parent|child|origin|origine|origen',
);

export const WEIGHT = [
  /^(?:edge|link)?(?:weights?|gewicht|poids|peso)$/,
  /^(?:value|val|wert|valeur|valore?|combinedscore)$/,
  /^(?:amount|count|strength|freq|frequency|volume|flow|score|rating|total|quantity|wt?|n|betrag|montant|importo)$/,
];
/** Numbers that name, place or sort something, and measure nothing. Tested on a name's words, parted by spaces. */
export const NO_QUANTITY =
  /(?<!\bper )\b(?:[cegpu]?u?id|pmid|\w{3,}(?<![au])id|key|code|index|idx|row|zip|postcode|phone|isbn|issn|issue|pages?|type|kind|class|category|group|layer|directed|lat|latitude|lon|lng|longitude|jahr|année|año|anno|month|week|day|season|episode|chapter|wave)$|^id\b|^no$|^nr$/;
/** Beside these, a volume is a journal's. */
export const OF_PAPERS = [/^(?:issue|pages?|pagestart|journal|sourcetitle|doi|issn)$/];
export const EDGE_LABEL = [
  /^(?:edge|link)?label$/,
  /^(?:title|name|description|relation|relationship|interaction)$/,
];
export const NODE_ID = [/^(?:(?:node|vertex)?id|key)$/, /^(?:node|vertex)$/];
export const NODE_LABEL = [/^(?:node)?label$/, /^(?:node)?name$/];

export const simplify = (name: string) =>
  name
    .normalize('NFD')
    .replace(/[^\p{L}\d]/gu, '')
    .toLowerCase();

/** `paperID` and `paper_id` as "paper id". */
export const wordsOf = (name: string) =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[^\p{L}]+/gu, ' ')
    .trim()
    .toLowerCase();

/** The column that matches the earliest pattern. A unit after the name, as in "Amount (EUR)", is ignored. */
export function findColumn(
  names: string[],
  patterns: RegExp[],
  isFree: (column: number) => boolean = () => true,
): number | undefined {
  const simple = names.map((name) =>
    simplify(name.replace(/[([].*| [A-Z]{3}$|:(?:int|long|float|double|string)$/s, '')),
  );
  const found = patterns.map((pattern) => simple.findIndex((name, at) => pattern.test(name) && isFree(at)));
  return found.find((at) => at >= 0);
}

export function findEnds(names: string[]): [source: number, target: number] | undefined {
  for (const [sourceName, targetName] of ENDS) {
    const source = findColumn(names, [sourceName]);
    const target = findColumn(names, [targetName]);
    if (source !== undefined && target !== undefined) return [source, target];
  }
  return undefined;
}

export const namesNodeTable = (names: string[]) =>
  !findEnds(names) && findColumn(names, NODE_ID) !== undefined;
