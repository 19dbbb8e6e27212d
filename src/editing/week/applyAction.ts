// Turns an action on the week into one edit of the file.

import type { Edit } from '../../language/diagnostics';
import type { SlkDocument } from '../../language/reading/document';
import { valueAt } from '../../language/reading/entries';
import { clockOf } from '../../model/calendar';
import type { Decision } from '../../model/decision';
import type { WeekAction } from '../../model/progress/weekAction';
import { wordsOfLanes } from '../../model/sequence';
import { readIso } from '../../text/dates';
import { edited, inFormat3, keepsMeaningInFormat3, requireValid } from '../validEdits';
import { writePlan, writeSequence } from '../writePlan';
import { isValid, setNow, type ValidDocument } from './fieldEdits';
import {
  addRushOrder,
  cancelOrder,
  jobEnded,
  jobTakesLonger,
  lanesOnShow,
  pinJob,
  setRelease,
  unpinJob,
} from './jobActions';
import { machineDown, startNewWeek } from './machineActions';
import { readMoment } from './typedTimes';
import { lanesKeepingPast, type Week, type WeekChange } from './weekChange';

const ACTIONS: Record<WeekAction['kind'], (week: Week, action: WeekAction) => WeekChange> = {
  now: setTime,
  ended: jobEnded,
  longer: jobTakesLonger,
  rush: addRushOrder,
  down: machineDown,
  release: setRelease,
  pin: pinJob,
  unpin: unpinJob,
  cancel: cancelOrder,
  newWeek: startNewWeek,
};

/**
 * The edits for an action, and what to tell the planner. An earlier format is switched to 3.
 * @throws InputError where the action cannot be taken, or would leave the file with an error.
 */
export function editsForAction(
  given: SlkDocument,
  action: WeekAction,
  clock = new Date(),
): { edits: Edit[]; summary: string } {
  const { document, withSwitch } = inFormat3(given);
  requireValid(
    document,
    given.problem ? 'This needs format 3, in which the file has an error.' : 'The file has an error.',
  );
  const { problem } = document;
  const { edits, lanes, begunStarts, summary } = ACTIONS[action.kind](
    { document, problem, present: presentOf(document), clock },
    action,
  );
  let planEdits = lanes ? writeSequence(document, problem, wordsOfLanes(problem, lanes)) : [];
  const changed = edited(document, [...edits, ...planEdits]);
  const kept = begunStarts && lanesKeepingPast(changed.problem, begunStarts);
  if (kept) planEdits = writeSequence(document, changed.problem, wordsOfLanes(changed.problem, kept));
  return { edits: withSwitch([...edits, ...planEdits]), summary };
}

/** Makes a decision the plan of a shop. In format 3 the plan may come to lack jobs, so the file is switched where it can be. */
export function editsToAccept(given: ValidDocument, decision: Decision): Edit[] {
  const { document, withSwitch } = inFormat3(given);
  return isValid(document) && keepsMeaningInFormat3(given)
    ? withSwitch(writePlan(document, document.problem, decision))
    : writePlan(given, given.problem, decision);
}

/** The end of one shift and the start of the next are one working time, so the date as it is written says more. */
export function presentOf({ entries, calendar: read, problem }: SlkDocument): number {
  const now = valueAt(entries, 'now');
  const written = now?.type === 'string' ? readIso(now.value) : undefined;
  if (!read) return 0;
  return (
    written?.moment ??
    (problem?.now ? clockOf(read.calendar).momentOf(problem.now, 'start') : read.calendar.start)
  );
}

function setTime(week: Week, action: WeekAction): WeekChange {
  const { document, problem } = week;
  const at = readMoment(action.at ?? '', week, { subject: 'The time', edge: 'start' });
  const remark = !problem.plan
    ? ' There is no plan, so nothing counts as begun.'
    : at.time === 0 && problem.calendar
      ? ' The calendar has not started by then.'
      : '';
  return {
    edits: setNow(document, at.literal),
    lanes: lanesOnShow(problem),
    summary: `It is now ${at.phrase}.${remark}`,
  };
}
