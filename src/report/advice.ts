// Why orders are late and what would help, as the terminal and the HTML page list them.

import { lateJobsIn } from '../analysis/lateness/tradeOff';
import { reasonLine, reasonsOf, WHY_LATE } from './lateReasons';
import { NO_REMEDY, remedySentence, WHAT_HELPS } from './promises';
import type { Report } from './report';

const MOST_NAMED = 30;
const NONE_LATE = 'No promised order is late.';

export function adviceSections({
  problem,
  answer,
  explanation,
  remedies,
}: Report): { heading: string; lines: string[] }[] {
  const reasons =
    explanation && reasonsOf(problem, explanation).map((reason) => reasonLine(problem, reason, MOST_NAMED));
  const helps = remedies?.map(
    (remedy) => `${remedySentence(problem, remedy)}${remedy.isEstimate ? ' (estimate)' : ''}`,
  );
  return [
    reasons && { heading: WHY_LATE, lines: reasons.length > 0 ? reasons : [NONE_LATE] },
    helps && {
      heading: WHAT_HELPS,
      lines: helps.length > 0 ? helps : [lateJobsIn(answer.solution).length > 0 ? NO_REMEDY : NONE_LATE],
    },
  ].filter((section) => section !== undefined);
}
