// More working hours change what a number means as a moment, so such moments are first written as dates.

import { fieldAt } from '../../instance/fields';
import type { Edit } from '../../language/diagnostics';
import { valueAt, valueIn } from '../../language/reading/entries';
import { idNodesIn } from '../../language/reading/values';
import type { Node } from '../../language/syntax/tree';
import { clockOf, type Calendar, type Edge } from '../../model/calendar';
import type { ValidDocument } from './fieldEdits';
import { dateLiteral, numberLiteral } from './literals';

const SAME = 1e-12;

interface WrittenMoment {
  node: Node;
  time: number;
  edge: Edge;
}

/**
 * A date has whole seconds, so a moment between two stays a number: the one that means the same on the wider calendar.
 * @param wider The calendar with the hours added.
 */
export function momentsAsDates(document: ValidDocument, calendar: Calendar, wider: Calendar): Edit[] {
  const clock = clockOf(calendar);
  return numberedMoments(document).flatMap(({ node, time, edge }) => {
    const moment = clock.momentOf(time, edge);
    if (moment === Infinity || time === 0) return [];
    const rest = time - clock.signedTimeAt(moment);
    const text =
      Math.abs(rest) <= SAME * Math.abs(time)
        ? dateLiteral(moment)
        : numberLiteral(clockOf(wider).signedTimeAt(moment) + rest);
    return { offset: node.offset, end: node.end, text };
  });
}

function numberedMoments({ tokens, entries, jobs, machines, plan, problem }: ValidDocument): WrittenMoment[] {
  const found: WrittenMoment[] = [];
  const add = (node: Node | undefined, time: number | undefined, edge: Edge): void => {
    // A number may stand in quotes, and a date has dashes after its first digit.
    const isDate = node?.type === 'string' && /\d-\d+-\d/.test(node.value);
    if (node && node.type !== 'literal' && !isDate && time !== undefined && Number.isFinite(time))
      found.push({ node, time, edge });
  };
  add(valueAt(entries, 'now'), problem.now, 'start');
  idNodesIn(tokens, jobs.list).forEach((item, job) => {
    add(valueIn(item, fieldAt('jobs[].due')), problem.dues?.[job], 'end');
    add(valueIn(item, fieldAt('jobs[].release')), problem.releases?.[job], 'start');
    add(valueIn(item, fieldAt('jobs[].end')), problem.ends?.[job], 'end');
  });
  (machines.node?.type === 'list' ? idNodesIn(tokens, machines.node) : []).forEach((item, machine) => {
    const { freeAt, down = [] } = problem.machines[machine];
    const list = valueIn(item, fieldAt('machines[].down'));
    add(valueIn(item, fieldAt('machines[].freeAt')), freeAt, 'start');
    (list?.type === 'list' ? idNodesIn(tokens, list) : []).forEach((stoppage, index) => {
      add(valueIn(stoppage, fieldAt('machines[].down[].from')), down[index].start, 'start');
      add(valueIn(stoppage, fieldAt('machines[].down[].to')), down[index].end, 'end');
    });
  });
  const items = plan ? idNodesIn(tokens, plan.list) : [];
  for (const [item, time] of plan?.waits ?? [])
    add(valueIn(items[item], fieldAt('plan.sequence[].waitUntil')), time, 'start');
  return found;
}
