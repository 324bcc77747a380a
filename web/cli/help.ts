import type { Items } from '../graph.js';
import { BUILT_IN } from '../state/scope/built-in.js';
import { SETTING_ROWS } from '../state/settings/display.js';
import type { Setting } from '../state/settings/settings.js';

const [INDENT, WIDTH] = [25, 100];

/** A term, and beside it a text that is wrapped. */
function entry(term: string, text: string): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - INDENT}}(?= |$)`, 'g')) ?? [];
  const head = term.length + 3 > INDENT ? `  ${term}\n${' '.repeat(INDENT)}` : `  ${term}`.padEnd(INDENT);
  return head + lines.join(`\n${' '.repeat(INDENT)}`);
}

/** The flags of the settings that have these roles. One that clears several settings is listed by itself. */
function flagsOf(...roles: Setting['role'][]): string {
  const flags = SETTING_ROWS.flatMap(([, { role, flag }]) => (flag && roles.includes(role) ? flag : []));
  const entries = flags.map(({ name, off, argument, help }) => {
    const hasOwnOff = off && flags.filter((other) => other.off === off).length === 1;
    return entry(`--${name}${argument ? ` ${argument}` : ''}${hasOwnOff ? `, --${off}` : ''}`, help);
  });
  return entries.join('\n');
}

const namesOf = (of: Items): string => BUILT_IN[of].map(({ name }) => name).join(', ');

export const HELP = `Usage: chordlink [options] FILE [NODE-TABLE]

Draws a network, with a chord diagram for each dense community. FILE is GML, GraphML, GEXF,
Pajek, JSON, DOT, GDF, DL, SIF, CX, Excel, CSV or a ChordLink document; - is standard input.

  chordlink network.csv -o picture.svg

Output
  -o, --output FILE      .svg, .html (interactive), .json (a document), .graphml, .gexf,
                         .gml or .csv. Without it, or with -, standard output.
  -f, --format NAME      One of those endings, whatever the output's name. Default: svg.
  --size NAME            The SVG's size, with type to suit it: slide, page or column.
  --width N, --height N  The SVG's size in pixels. Default: cropped to the picture.
  --theme NAME           The SVG's colours: light or dark.
  --no-legend            Leave the legend out of the SVG.

Words and dates
${flagsOf('writing')}
  --no-title             Leave out a document's title, subtitle and source line.

Tables
  --table NAME           Write nodes (with metrics), edges, clusters or regions as CSV.
  --include-hidden       List also what the filters hide.
  --raw                  For programs: no byte order mark, and no guards for spreadsheets.

Reading
  --nodes FILE           A table with a row for each node.
  --sheet SHEET, --node-sheet SHEET, --no-node-sheet
                         Of a workbook: a name, or a number from 1.
  --source COLUMN, --target COLUMN, --weight COLUMN, --label COLUMN
                         A name from the header, or a number from 1.
  --no-weight, --no-label, --header, --no-header
  --shape SHAPE          edge-list, adjacency-list, matrix, two-mode-list or two-mode-matrix.
  --projection KIND      Of two kinds of node, link the source (rows) or the target (columns) by what
                         they share. With none, both kinds are drawn.
  --separator TEXT, --no-separator
                         What parts several names in one cell.
  --decimal MARK         . or ,
  --directed, --undirected
  --encoding NAME        Such as windows-1251.
  --keywords             Link a bibliography's keywords, not its authors.

Layout
  --afresh               Lay out again, even if the file has positions or is a document.
  --no-clusters          Make no clusters.
  --links STYLE          straight, routed or auto. Default: auto, which routes links where straight
                         ones would shred the rings, and keeps a file's own drawing as it is.
  --seed N               Another seed gives another layout.

Display
${flagsOf(undefined, 'mapping')}
  --exact                Never estimate betweenness, however long it takes.

Columns, besides the file's attributes
${entry('Of nodes', namesOf('nodes'))}
${entry('Of edges', namesOf('edges'))}

Filters
  --filter CONDITION     Such as '@degree>=5', '@weight<0', 'year=2001..2005', 'team=a,b' or
                         'edge:kind!=loan'. May be given several times; all must hold.
  --from TIME, --to TIME A time window with both ends inside it, such as 2013 or 2013-04-30.
  --time-by NAME         The attribute that holds the times. Default: the likeliest.
  --no-filter            Leave out a document's filters and time window.
${flagsOf('filter', 'filterRule')}

  -h, --help
  -v, --version

The status is 0 on success, 1 if a file cannot be read or written, and 2 for a wrong option.
`;
