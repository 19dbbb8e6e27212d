// What a cell's style says about its meaning: its number format, its indent, and whether it is struck through.

import type { Archive } from './archive';
import { isTrue, visit } from './parts';

export interface Style {
  /** Absent where the number is shown as it is. */
  format?: string;
  isDate: boolean;
  isStruck: boolean;
  indent?: number;
}

export const PLAIN_STYLE: Style = { isDate: false, isStruck: false };

/** The formats that a file names only by number (ECMA-376, part 1, 18.8.30). A date's look does not matter here. */
const BUILT_IN: [ids: number[], format: string][] = [
  [[1], '0'],
  [[2], '0.00'],
  [[3, 5, 6, 37, 38], '#,##0'],
  [[4, 7, 8, 39, 40], '#,##0.00'],
  [[9], '0%'],
  [[10], '0.00%'],
  [[18, 19, 20, 21, 32, 33, 45, 47], 'h:mm:ss'],
  [[46], '[h]:mm:ss'],
  [[14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58], 'yyyy-mm-dd'],
  // Each is a date in some East Asian languages, and a time of day in the others.
  [[34, 35, 52, 53, 55, 56], 'd h:mm'],
];

/** A format without its literal texts, its colours, its conditions and its currency. */
export function fieldsOfFormat(format: string): string {
  return format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
}

/** By the number that a cell gives. */
export function stylesIn(archive: Archive, part: string): Style[] {
  const formats = new Map(BUILT_IN.flatMap(([ids, format]) => ids.map((id) => [String(id), format])));
  const struckFonts: boolean[] = [];
  const styles: Style[] = [];
  visit(archive, part, {
    // The same elements also stand in named styles and in conditional formats, so each counts only under its own parent.
    open: (_, { numFmtId = '', formatCode = '', fontId = '0', val = '1', indent }, path) => {
      const place = path.slice(1).join('/');
      if (place === 'numFmts/numFmt') formats.set(numFmtId, formatCode.slice(0, 255));
      else if (place === 'fonts/font') struckFonts.push(false);
      else if (place === 'fonts/font/strike') struckFonts[struckFonts.length - 1] = isTrue(val);
      else if (place === 'cellXfs/xf')
        styles.push(styleOf(formats.get(numFmtId), struckFonts[Number(fontId)]));
      else if (place === 'cellXfs/xf/alignment' && indent) styles[styles.length - 1].indent = Number(indent);
    },
  });
  return styles;
}

function styleOf(format = '', isStruck = false): Style {
  return /^(?:general|@|)$/i.test(format)
    ? { isDate: false, isStruck }
    : { format, isDate: /[ymdhs]/i.test(fieldsOfFormat(format)), isStruck };
}
