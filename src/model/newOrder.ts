// One more job for a shop, and the dates that it can be quoted.

import { MINUTE } from '../text/dates';
import type { Solution } from './answer';
import { clockOf } from './calendar';
import type { Decision } from './decision';
import { InputError } from './errors';
import { JobIndex } from './jobIndex';
import { TYPED_ROUNDING } from './jobPricer';
import { workingMachines } from './machineRules';
import { NO_FAMILY, type Families, type Problem } from './problem';

export interface NewOrder {
  time: number;
  family?: string;
  setup?: number;
  release?: number;
  /** Those that may run it, ascending. Absent where all may. */
  machines?: readonly number[];
}

/** The same as a planner types it. */
export interface TypedOrder {
  time: string;
  family?: string;
  setup?: string;
  release?: string;
  machines?: string[];
}

export interface QuotedDate {
  /** When the order ends, in working time. A real schedule lies behind it. */
  end: number;
  /** With a calendar. */
  endAt?: string | null;
  machine: string;
  /** `optimal` only where no schedule can do better. */
  status: Solution['status'];
  /** From the plan, or else from the best schedule. */
  moves: number;
  /** The ids of the jobs that it harms. */
  delayed: string[];
}

export interface Quote<Answer = QuotedDate> {
  /** The earliest end that harms no other job. */
  harmless: Answer;
  /** The earliest end at any price. */
  soonest: Answer;
}

/** With the schedule behind each date, in which the order is the last job. */
export type BackedQuote = Quote<QuotedDate & { decision: Decision }>;

/** An end as a due date: the next whole minute as a moment, or with no calendar the next hundredth of a unit. */
export function promisedFor({ calendar }: Problem, end: number): number {
  return calendar
    ? MINUTE * Math.ceil(clockOf(calendar).momentBy(end) / MINUTE)
    : Math.ceil(100 * end * (1 - TYPED_ROUNDING)) / 100;
}

/**
 * The problem with the order as its last job, which has no due date. The plan lacks it.
 * @throws InputError where no machine can run it.
 */
export function withOrder(problem: Problem, { time, family, setup, release, machines }: NewOrder): Problem {
  const count = problem.times.length;
  const extended = (column: Float64Array | undefined, usual: number, value = usual): Float64Array => {
    const longer = new Float64Array(count + 1).fill(usual);
    longer.set(column ?? []);
    longer[count] = value;
    return longer;
  };
  const { dues, weights, dueDates, releases, setupTimes, ends, allowedOn } = problem;
  const working = workingMachines(problem);
  if (!(machines ?? working).some((machine) => working.includes(machine)))
    throw new InputError(
      'never-works',
      'No machine can run the order: those that may have no working time left. Allow another machine, or give one a shift.',
    );
  return {
    ...problem,
    times: extended(problem.times, 0, time),
    dues: dues && extended(dues, Infinity),
    weights: weights && extended(weights, 1),
    dueDates: dueDates && extended(dueDates, Infinity),
    releases: releases || release !== undefined ? extended(releases, 0, release) : undefined,
    setupTimes: setupTimes || setup !== undefined ? extended(setupTimes, NaN, setup) : undefined,
    ends: ends && extended(ends, NaN),
    allowedOn: machines
      ? Array.from({ length: count + 1 }, (_, job) => (job < count ? allowedOn?.[job] : machines))
      : allowedOn,
    families: problem.families || family !== undefined ? withFamily(problem, family) : undefined,
  };
}

function withFamily(problem: Problem, family: string | undefined): Families {
  const count = problem.times.length;
  const names = [...(problem.families?.names ?? [])];
  const [ofJob, isGiven] = [new Int32Array(count + 1).fill(NO_FAMILY), new Uint8Array(count + 1)];
  ofJob.set(problem.families?.ofJob ?? []);
  isGiven.set(problem.families?.isGiven ?? []);
  if (family === undefined) return { names, ofJob, isGiven };
  if (!names.includes(family)) {
    // A job with no family is one of its own, named by its id.
    const namesake = new JobIndex(problem).find(family);
    if (namesake !== undefined && !isGiven[namesake]) ofJob[namesake] = names.length;
    names.push(family);
  }
  ofJob[count] = names.indexOf(family);
  isGiven[count] = 1;
  return { names, ofJob, isGiven };
}
