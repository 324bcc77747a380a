// Text sizes where there is no canvas to ask. An exported SVG is set in Inter, or else in Helvetica or Arial.
// Each width here is the larger of Inter's and Arial's, rounded up, so labels that were placed apart stay apart
// in either. Kerning is left out, since it nearly always narrows text.
import type { FontMetrics } from '../../render/labels/measurer.js';

export const FONT_FAMILY = 'Inter';

const FIRST_IN_TABLE = 0x20;

/** Hundredths of an em, for printable ASCII. */
// prettier-ignore
const REGULAR = [
  29, 29, 47, 64, 65, 99, 67, 30, 37, 37, 51, 67, 29, 46, 29, 37, 64, 56, 61, 62, 65, 60, 63, 57, 62, 63, 29, 31,
  67, 67, 67, 56, 102, 69, 67, 74, 73, 67, 62, 78, 75, 28, 58, 68, 57, 91, 76, 78, 67, 78, 73, 67, 65, 75, 69, 99,
  69, 68, 63, 37, 37, 37, 48, 56, 34, 57, 62, 58, 62, 59, 38, 62, 60, 25, 25, 55, 25, 88, 60, 60, 62, 62, 38, 53,
  33, 60, 57, 82, 55, 57, 56, 43, 34, 43, 67,
];
// prettier-ignore
const BOLD = [
  28, 34, 53, 65, 66, 101, 73, 33, 38, 38, 54, 68, 32, 47, 32, 38, 66, 56, 63, 64, 67, 62, 64, 58, 65, 64, 34, 34,
  68, 68, 68, 62, 100, 73, 73, 74, 73, 67, 62, 78, 75, 28, 58, 73, 62, 93, 76, 78, 67, 78, 73, 67, 67, 74, 73, 103,
  72, 72, 66, 38, 38, 38, 59, 56, 36, 58, 63, 59, 63, 60, 39, 63, 62, 28, 28, 57, 28, 91, 62, 62, 63, 63, 40, 56,
  36, 62, 59, 84, 57, 59, 57, 46, 36, 46, 68,
];

/** For all else, the first that matches. The font is unknown there, so each errs on the wide side. */
const BY_KIND: [RegExp, number][] = [
  [/[\p{Mn}\p{Cf}]/u, 0],
  [/\p{Extended_Pictographic}/u, 135],
  [/(?=\p{Ll})[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u, 76],
];
/** Chinese, Japanese and Korean take one em, and few letters of any script take more. */
const OTHER = 105;
/** Inter's ascent and descent, in ems. */
const LINE_HEIGHT = 1.21;

export function tableMetrics(fontSize: number): FontMetrics {
  return {
    lineHeight: Math.ceil(LINE_HEIGHT * fontSize),
    widthOf(text, bold) {
      let width = 0;
      // Decomposed, an accented letter is its base letter and a mark without width. Hangul must stay whole.
      for (const char of text.replace(/\P{sc=Hangul}+/gu, (run) => run.normalize('NFD'))) {
        width +=
          (bold ? BOLD : REGULAR)[char.charCodeAt(0) - FIRST_IN_TABLE] ??
          BY_KIND.find(([kind]) => kind.test(char))?.[1] ??
          OTHER;
      }
      return (width * fontSize) / 100;
    },
  };
}
