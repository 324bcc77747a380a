/** An element a line, with long numbers rounded to a tenth, so that a diff shows what moved. */
export const rounded = (svg) =>
  svg
    .replace(/ (?:d|[cxy][xy12]?|r)="[^"]*"|(?:translate|rotate)\([^)]*\)/g, (geometry) =>
      geometry.replace(/-?\d+\.\d+/g, (number) => String(Math.round(10 * Number(number)) / 10 + 0)),
    )
    .replace(/\bg[0-9a-z]+-(?=[a-z]\d)/g, '')
    .replaceAll('><', '>\n<');
