import type { MachineCost } from '../../analysis/machineCounts';
import { uses } from '../../model/features';
import type { Problem } from '../../model/problem';
import { difference, formatAmount, formatCount, formatSigned } from '../../text/format';
import { quote } from '../../text/printable';
import { timesOf } from '../times';
import { amountOrOverflow, tableOf, type Table } from './table';

function presentOf(problem: Problem, points: MachineCost[]): MachineCost {
  return points.find(({ machines }) => machines === problem.machines.length) ?? points[0];
}

export function whatIfTable(problem: Problem, points: MachineCost[]): Table {
  const present = presentOf(problem, points);
  const rows = points.map((point) => {
    const { machines, cost, end, lateJobs, status } = point;
    const name = point === present ? 'now' : machines > present.machines ? 'one more' : 'one fewer';
    return [
      `${formatCount(machines)}, ${name}`,
      amountOrOverflow(cost),
      point === present || cost === null ? '' : formatSigned(difference(cost, present.cost ?? 0)),
      lateJobs === null ? '' : formatCount(lateJobs),
      end === null ? '' : timesOf(problem).at(end, 'end'),
      status === 'optimal' ? 'yes' : 'no',
    ];
  });
  return tableOf(
    ['Machines', problem.objective === 'makespan' ? 'Makespan' : 'Cost', 'Change', 'Late', 'End', 'Proven'],
    [0],
    rows,
  );
}

export function whatIfSentences(problem: Problem, points: MachineCost[]): string[] {
  const present = presentOf(problem, points);
  const effectOf = ({ cost, status }: MachineCost, expected: string): string => {
    if (cost === null) return 'would make the cost too large to compute';
    const isProven = status === 'optimal' && present.status === 'optimal';
    const change = difference(cost, present.cost ?? 0);
    if (change === 0)
      return isProven ? `would ${expected} nothing` : `has not been shown to ${expected} anything`;
    return `would ${change < 0 ? 'save' : 'add'} ${isProven ? '' : 'about '}${formatAmount(Math.abs(change))}`;
  };
  const [first, more] = [points[0], points[points.length - 1]];
  const needed =
    problem.machines.length > 1
      ? [
          `No machine can be spared: each has a job that may run nowhere else${uses(problem, 'progress') ? ', or a step that has begun or runs next' : ''}.`,
        ]
      : [];
  return [
    `One more machine, fresh${problem.format > 2 ? ', of speed 1 and with nothing of its own' : ''}, ${effectOf(more, 'save')}.`,
    ...(first.without === undefined
      ? needed
      : [`Doing without ${quote(first.without)} ${effectOf(first, 'add')}.`]),
  ];
}
