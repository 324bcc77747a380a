import type { LinkStyle } from '../../diagram/types.js';

export interface Sample {
  /** The file in the site's samples/ folder, without its ending. */
  key: string;
  name: string;
  about: string;
  credit: string;
  links?: LinkStyle;
}

export const SAMPLES: Sample[] = [
  {
    key: 'les-miserables',
    name: 'Les Misérables',
    about: 'Characters who appear in the same chapter.',
    credit: 'D. E. Knuth, The Stanford GraphBase, via vega-datasets',
    // The first picture shows the paper's model: straight links and repeated arcs.
    links: 'straight',
  },
  {
    key: 'flare',
    name: 'Flare class dependencies',
    about: 'Which class of a software library imports which.',
    credit: 'The Flare visualization library, via vega-datasets',
  },
  {
    key: 'fiscal',
    name: 'Fiscal network (synthetic)',
    about: 'Transactions, and a broker between three communities.',
    credit: 'Generated data: no real taxpayers',
  },
];
