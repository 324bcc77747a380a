import { tidy } from './paper.js';

const pairs = (list: string) => new Map(list.split(' ').map((pair) => [pair.slice(0, -1), pair.slice(-1)]));

/** Each command, then its combining mark. */
const ACCENTS = pairs(
  '`\u0300 \'\u0301 ^\u0302 ~\u0303 =\u0304 u\u0306 .\u0307 "\u0308 r\u030a H\u030b v\u030c d\u0323 c\u0327 k\u0328 b\u0331',
);
/** Each command, then its character. */
const SYMBOLS = pairs(
  'ssß oø OØ lł LŁ aaå AAÅ aeæ AEÆ oeœ OEŒ iı jȷ djđ DJĐ dhð DHÐ thþ THÞ textendash– textemdash— ldots… ' +
    "textquotesingle' textquoteright’ textquoteleft‘ textquotedblleft“ textquotedblright” textless< textgreater> times× " +
    'alphaα betaβ gammaγ deltaδ epsilonε kappaκ lambdaλ muμ piπ sigmaσ tauτ omegaω DeltaΔ OmegaΩ',
);
const STYLE =
  /^(?:text[a-z]{2}|math[a-z]+|emph|em|it|bf|sc|rm|tt|sl|sf|relax|url|mbox|ensuremath|text\w*script)$/;
const ACCENTED = /\\([`'^~=."]|[urHvdckb](?![a-zA-Z])) ?\{{0,2} ?(?:\\([ij])(?![a-zA-Z]) ?|(\p{L}))/gu;

/** The text that LaTeX would print. A command that is not known keeps its name, as \LaTeX should. */
export function fromLatex(source: string): string {
  const text = tidy(source)
    .replace(/\\(?:noopsort|sortname) ?\{[^{}]{0,99}\}/g, '')
    .replace(
      ACCENTED,
      (_, accent: string, dotless?: string, letter?: string) => `${dotless ?? letter}${ACCENTS.get(accent)}`,
    )
    .replace(/\\([a-zA-Z]+) ?|\\(.)|[{}$~]|---?/g, (mark, command?: string, escaped?: string) => {
      if (command) return SYMBOLS.get(command) ?? (STYLE.test(command) ? '' : mark.slice(1));
      if (escaped) return '-/'.includes(escaped) ? '' : '\\,;'.includes(escaped) ? ' ' : escaped;
      return { '~': ' ', '--': '–', '---': '—' }[mark] ?? '';
    });
  return tidy(text).normalize();
}
