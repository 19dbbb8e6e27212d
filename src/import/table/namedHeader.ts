// The header of a list whose headings the choices name. Those find it in any language, and under any number of titles.

import { NONE, type Choices } from '../choices';
import type { Row } from '../grid';
import { parseFormula } from '../recipe/formula';
import { headingKey, referencesIn, unquoted } from '../recipe/references';
import { ROLE_OPTIONS } from '../roleOptions';

/** The first row that has most of them. */
export function headerNamedBy(choices: Choices, top: readonly Row[]): Row | undefined {
  const lists = [...Object.values(ROLE_OPTIONS), 'time-on', 'info'] as const;
  const names = [
    ...lists.flatMap((option) => referencesIn(choices[option] ?? '')),
    ...(choices.time === undefined ? [] : parseFormula(choices.time).references.map(({ name }) => name)),
  ];
  const wanted = new Set(
    names.filter((name) => name !== NONE && !/^\d+$/.test(name)).map((name) => headingKey(unquoted(name))),
  );
  return top.find(({ cells }) => {
    const found = new Set(cells.map((cell) => headingKey(String(cell))).filter((key) => wanted.has(key)));
    return 2 * found.size > wanted.size;
  });
}
