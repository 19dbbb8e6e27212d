import { MAX_JOBS } from '../../instance/limits';

export const SAMPLED_LINES = 200;
/** Room for an empty line beside every job. */
const MOST_LINES = 3 * MAX_JOBS;

/** `#101` is an id, and `#` before a separator is a heading. */
export const COMMENT = /^(?:#+|\/\/|%+)(?= [^ ]|\p{L}{2,}[ :]|$)(?!#)/u;
/** The lines of a drawn table, and the fence round one. */
export const RULE = /^(?=.*(?:[-=_─═]{3}|\|:?-+:?\|))[-=_+|:;, \t\u2500-\u257f]+$|^(?:```|~~~)\w*$/;

/** Counts before splitting, which takes many times the memory: lines with a digit, or cells in one long line. */
export function hasTooManyJobs(text: string): boolean {
  const passes = (pattern: RegExp, within: string): boolean => {
    let count = 0;
    while (count <= MAX_JOBS && pattern.test(within)) count++;
    return count > MAX_JOBS;
  };
  let lines = 0;
  for (let from = 0, to; from < text.length; from = to + 1) {
    to = text.indexOf('\n', from);
    if (to < 0) to = text.length;
    if (++lines > MOST_LINES || (to - from > MAX_JOBS && passes(/[,;|\s]+/g, text.slice(from, to))))
      return true;
  }
  return lines > MAX_JOBS && passes(/\d[^\n]*/g, text);
}
