// Why orders are late and what would help, as the terminal and the HTML page list them.

import { reasonLine, reasonsOf, WHY_LATE } from './lateReasons';
import { NO_REMEDY, remedySentence, WHAT_HELPS } from './promises';
import type { Report } from './report';

const MOST_NAMED = 30;

export function adviceSections({
  problem,
  explanation,
  remedies,
}: Report): { heading: string; lines: string[] }[] {
  const reasons =
    explanation && reasonsOf(problem, explanation).map((reason) => reasonLine(problem, reason, MOST_NAMED));
  const helps = remedies?.map(
    (remedy) => `${remedySentence(problem, remedy)}${remedy.isEstimate ? ' (estimate)' : ''}`,
  );
  return [
    reasons && { heading: WHY_LATE, lines: reasons.length > 0 ? reasons : ['No promised order is late.'] },
    helps && { heading: WHAT_HELPS, lines: helps.length > 0 ? helps : [NO_REMEDY] },
  ].filter((section) => section !== undefined);
}
