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

Words
  --title TEXT           Above the picture. It also names an HTML file or a document.
  --subtitle TEXT        Under the title.
  --source-line TEXT     Under the picture, such as 'Source: our survey'.
  --no-title             Leave out a document's title, subtitle and source line.
  --key, --no-key        The key that tells how to read rings, arcs, chords and bundles.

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
  --labels POLICY        auto, all or none.
  --show-label ID, --hide-label ID
                         Each may be given several times.
  --label-by NAME        A node attribute.
  --color-by NAME        A node attribute, @cluster, or a metric: @degree, @strength, @inStrength,
                         @outStrength, @betweenness, @pageRank, @core or @otherClusters.
  --size-by NAME         A numeric node attribute or a metric.
  --edge-color-by NAME   An edge attribute, @weight, @source or @target.
  --exact                Never estimate betweenness, however long it takes.
  --no-color-by, --no-size-by
                         Leave out the colours or sizes that the file gives.
  --weight-by NAME       An edge attribute.
  --min-weight N         Hide edges of less weight, each direction by itself. Signs count.
  --show-zeros, --hide-zeros
                         Edges of weight zero. Default: hidden, or as a document has them.
  --show-all-ties        Draw all ties of one dense block, and not only its backbone.
  --largest-component    Hide all other components.

Filters
  --filter CONDITION     Such as '@degree>=5', '@weight<0', 'year=2001..2005', 'team=a,b' or
                         'edge:kind!=loan'. May be given several times; all must hold.
  --from TIME, --to TIME A time window with both ends inside it, such as 2013 or 2013-04-30.
  --time-by NAME         The attribute that holds the times. Default: the likeliest.
  --no-filter            Leave out a document's filters and time window.
  --show-unlinked        Keep the nodes whose edges are all filtered out.

  -h, --help
  -v, --version

The status is 0 on success, 1 if a file cannot be read or written, and 2 for a wrong option.
`;
