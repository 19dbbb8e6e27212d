// Asks all that is open at once. Behind each question the import goes on with its first answer, to meet the next.

import { InputError } from '../model/errors';
import { mergedChoices, Question, UnreadableColumn, type Candidate, type Choices } from './choices';

const MOST_QUESTIONS = 12;
/** For each question, answers are tried until this many cells have been read. The others are offered untried. */
const CELLS_TO_TRY = 500_000;
/** How often a round may give up an answer that has ended at a fault, and follow the next. A fault behind all of them would otherwise be met by every combination. */
const MOST_RETREATS = 10;

/** It reads as its first question. */
export class Round extends Question {
  constructor(
    /** The last may be a fault that no answer mends. */
    readonly questions: readonly [Question, ...InputError[]],
    /** The first answer to each, where those lead to jobs. */
    readonly answers?: readonly Candidate[],
  ) {
    const [{ message, candidates, code, place }] = questions;
    super(message, candidates, code, place);
  }
}

/**
 * @param read Is told whether it only tries an answer, so that it can keep what it finds to itself.
 * @param cellCount The size of the list, as far as it is known.
 * @throws Round, and InputError where the first obstacle is no question.
 */
export function inOneRound<Result>(
  read: (choices: Choices, isTrial: boolean) => Result,
  given: Choices,
  cellCount: () => number,
): Result {
  try {
    return read(given, false);
  } catch (error) {
    if (!(error instanceof Question) || error.candidates.length === 0) throw error;
    const obstacleWith = (choices: Choices): InputError | undefined => {
      try {
        read(choices, true);
        return undefined;
      } catch (next) {
        if (next instanceof InputError) return next;
        throw next;
      }
    };
    throw roundFrom(error, given, obstacleWith, () => CELLS_TO_TRY / Math.max(1, cellCount()));
  }
}

/** What lies behind an answer. It has no answers of its own where it ends at a fault. */
interface Way {
  questions: readonly InputError[];
  answers?: readonly Candidate[];
}

interface Trial {
  candidate: Candidate;
  next: InputError | undefined;
}

function roundFrom(
  first: Question,
  given: Choices,
  obstacleWith: (choices: Choices) => InputError | undefined,
  trialCount: () => number,
): Round {
  let retreats = 0;

  const wayFrom = (question: Question, choices: Choices, earlier: readonly Question[]): Round => {
    const asked = [...earlier, question];
    const isNew = (next: InputError): boolean => asked.every((own) => own.message !== next.message);
    const leadsOn = ({ next }: Trial): boolean =>
      next === undefined || (next instanceof Question && next.candidates.length > 0 && isNew(next));
    const trials: Trial[] = [];
    for (const candidate of question.candidates) {
      if (trials.length > trialCount() && trials.some(leadsOn)) break;
      trials.push({ candidate, next: obstacleWith(mergedChoices(choices, candidate.choice)) });
    }
    const offering = (offered: readonly Trial[]): Question => {
      const candidates = [
        ...offered.map(({ candidate }) => candidate),
        ...question.candidates.slice(trials.length),
      ].map((own) => withoutAssumed(own, choices, given));
      return new Question(question.message, candidates, question.code, question.place);
    };
    const behind = ({ candidate, next }: Trial): Way => {
      if (!(next instanceof Question)) return { questions: [], answers: [] };
      if (asked.length === MOST_QUESTIONS) return { questions: [] };
      return wayFrom(next, mergedChoices(choices, candidate.choice), asked);
    };

    const leading = trials.filter(leadsOn);
    const readable = leading.filter((trial) => !namesUnreadableColumn(trial));
    const open = readable.length > 0 ? readable : leading;
    let deadEnd: Way | undefined;
    for (const [place, trial] of open.entries()) {
      if (deadEnd && ++retreats > Math.min(MOST_RETREATS, trialCount())) break;
      const { questions, answers } = behind(trial);
      if (answers)
        return new Round([offering(open.slice(place)), ...questions], [trial.candidate, ...answers]);
      deadEnd ??= { questions };
    }
    // No answer reaches the jobs, so the user learns what stops the likeliest.
    const [likeliest] = trials;
    const fault = !leadsOn(likeliest) && likeliest.next && isNew(likeliest.next) ? [likeliest.next] : [];
    return deadEnd && fault.length === 0
      ? new Round([offering(open), ...deadEnd.questions])
      : new Round([offering(trials), ...fault]);
  };
  return wayFrom(first, given, []);
}

function namesUnreadableColumn({ candidate, next }: Trial): boolean {
  return (
    next instanceof UnreadableColumn && Object.values(candidate.choice).includes(String(next.place?.column))
  );
}

/** An answer that adds to a list repeats what is in it. It must not repeat what was only assumed for an earlier question. */
function withoutAssumed(candidate: Candidate, assumed: Choices, given: Choices): Candidate {
  const own = (
    list: readonly string[],
    [all = [], first = []]: (readonly string[] | undefined)[],
  ): string[] => list.filter((item) => first.includes(item) || !all.includes(item));
  const { ignore, where } = candidate.choice;
  const choice = {
    ...candidate.choice,
    ...(ignore && {
      ignore: own(
        ignore.split(','),
        [assumed, given].map((one) => one.ignore?.split(',')),
      ).join(),
    }),
    ...(where && { where: own(where, [assumed.where, given.where]) }),
  };
  return { ...candidate, choice };
}
