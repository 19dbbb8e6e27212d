// Asks all that is open at once. Behind each question the import goes on with its first answer, to meet the next.

import { InputError } from '../model/errors';
import { mergedChoices, Question, UnreadableColumn, type Candidate, type Choices } from './choices';

const MOST_QUESTIONS = 12;
/** For each question, answers are tried until this many cells have been read. The others are offered untried. */
const CELLS_TO_TRY = 500_000;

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

function roundFrom(
  first: Question,
  given: Choices,
  obstacleWith: (choices: Choices) => InputError | undefined,
  trialCount: () => number,
): Round {
  const asked: Question[] = [];
  const answers: Candidate[] = [];
  let choices = given;
  let question = first;
  while (asked.length < MOST_QUESTIONS) {
    const { message, code, place } = question;
    const isNew = (next: InputError): boolean =>
      [question, ...asked].every((own) => own.message !== next.message);
    const leadsOn = (next: InputError | undefined): boolean =>
      next === undefined || (next instanceof Question && next.candidates.length > 0 && isNew(next));
    const trials: { candidate: Candidate; next: InputError | undefined }[] = [];
    for (const candidate of question.candidates) {
      if (trials.length > trialCount() && trials.some(({ next }) => leadsOn(next))) break;
      trials.push({ candidate, next: obstacleWith(mergedChoices(choices, candidate.choice)) });
    }
    const leading = trials.filter(({ next }) => leadsOn(next));
    const readable = leading.filter(
      ({ candidate, next }) =>
        !(
          next instanceof UnreadableColumn &&
          Object.values(candidate.choice).includes(String(next.place?.column))
        ),
    );
    const open = readable.length > 0 ? readable : leading;
    if (open.length === 0) {
      const [head, ...rest] = [...asked, question];
      const fault = trials[0].next;
      return new Round([head, ...rest, ...(fault && isNew(fault) ? [fault] : [])]);
    }
    const candidates = [
      ...open.map(({ candidate }) => candidate),
      ...question.candidates.slice(trials.length),
    ];
    asked.push(
      new Question(
        message,
        candidates.map((own) => withoutAssumed(own, choices, given)),
        code,
        place,
      ),
    );
    const [{ candidate, next }] = open;
    answers.push(candidate);
    if (!(next instanceof Question)) return new Round([asked[0], ...asked.slice(1)], answers);
    choices = mergedChoices(choices, candidate.choice);
    question = next;
  }
  return new Round([asked[0], ...asked.slice(1)]);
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
