import { TABLE_OPTIONS, withoutNones, type Choices } from '../choices';

export interface TablePlace {
  /** Empty for the list's own workbook. */
  path: string;
  sheet?: string;
}

/** `FILE`, `FILE#SHEET` or `#SHEET`. A # in the name of any other file is part of that name. */
export function tablePlaceOf(table: string): TablePlace {
  const [, path, sheet] = /^(|.*?\.(?:xls[xm]|json))#(.+)$/is.exec(table) ?? [];
  return sheet ? { path, sheet } : { path: table };
}

export function tablePlacesOf(choices: Choices): TablePlace[] {
  const given = withoutNones(choices);
  return TABLE_OPTIONS.flatMap((option) => (given[option] === undefined ? [] : tablePlaceOf(given[option])));
}

/** The files that some choices need besides the list. */
export function tablePathsOf(choices: Choices): string[] {
  return [...new Set(tablePlacesOf(choices).map(({ path }) => path))].filter((path) => path !== '');
}

/** The choices with the paths of their tables seen from another folder. */
export function withPaths(choices: Choices, moved: (path: string) => string): Choices {
  const given = withoutNones(choices);
  const result = { ...choices };
  for (const option of TABLE_OPTIONS) {
    const { path, sheet } = tablePlaceOf(given[option] ?? '');
    if (path !== '') result[option] = moved(path) + (sheet === undefined ? '' : `#${sheet}`);
  }
  return result;
}
