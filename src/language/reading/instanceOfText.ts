import type { Instance, ShopJob } from '../../instance/instance';
import { dueOf, infoOf, weightOf } from '../../model/problem';
import { DAY, writeDate } from '../../text/dates';
import type { Diagnostic } from '../diagnostics';
import { readDocument, readFileBytes } from './document';

export interface ParseResult {
  /** Absent where there are errors. Its keys have their proper spelling, and its numbers are numbers. `isShop` tells format 2. */
  instance: Instance | undefined;
  diagnostics: Diagnostic[];
}

/** Reads the text of a `.slk` file, or its bytes in any encoding that people save. Bad text never throws. */
export function parse(text: string | Uint8Array): ParseResult {
  const { problem, settings, plan, calendar, diagnostics } =
    typeof text === 'string' ? readDocument(text) : readFileBytes(text);
  if (!problem || !settings) return { instance: undefined, diagnostics };
  const { machines, costs } = problem;
  const jobs = Array.from(problem.times, (time, job): ShopJob => {
    const [due, weight] = [dueOf(problem, job), weightOf(problem, job)];
    const allowed = problem.allowedOn?.[job]?.map((machine) => machines[machine].id);
    const id = problem.ids[job];
    const [info, date] = [infoOf(problem, job), problem.dueDates?.[job] ?? Infinity];
    if (id === undefined && due === Infinity && weight === 1 && !allowed && info.length === 0) return time;
    return {
      ...(id !== undefined && { id }),
      time,
      ...(due < Infinity && { due: date < Infinity ? dueAsWritten(date) : due }),
      ...(weight !== 1 && { weight }),
      ...(allowed && { machine: allowed.length === 1 ? allowed[0] : allowed }),
      ...(info.length > 0 && { info: Object.fromEntries(info) }),
    };
  });
  const { plan: planSettings, ...rest } = settings;
  const instance: Instance = {
    ...(problem.format > 1 && { slk: problem.format, machines }),
    jobs,
    ...rest,
    ...(calendar && { calendar: calendar.written }),
    costs,
  };
  if (plan) instance.plan = { sequence: plan.ids.filter((id) => id !== undefined), ...planSettings };
  return { instance, diagnostics };
}

function dueAsWritten(moment: number): string {
  const hasTime = moment % DAY !== 0;
  return writeDate({ moment: hasTime ? moment : moment - DAY, hasTime });
}
