import type { MoveCost } from '../../analysis/byMoves';
import { difference, formatAmount, formatCount } from '../../text/format';
import { amountOrOverflow, tableOf, type Table } from './table';

export const MOVES_NOTE =
  'A move is a planned job that is put elsewhere. New jobs and maintenances take none.';

export function movesTable(points: readonly MoveCost[]): Table {
  const rows = points.map(({ maxMoves, cost, lateJobs, status }, index) => {
    const before = index > 0 ? points[index - 1].cost : null;
    const saving = before === null || cost === null ? '' : formatAmount(difference(before, cost));
    return [
      formatCount(maxMoves),
      amountOrOverflow(cost),
      saving,
      formatCount(lateJobs),
      status === 'optimal' ? 'proven' : 'best found',
    ];
  });
  return tableOf(['Moves', 'Cost', 'Saves', 'Late', 'Status'], [4], rows);
}
