import { FORMAT_2, Validity } from './features';
import type { Problem } from './problem';

export const ONE_QUEUE = new Validity(FORMAT_2, {
  except: ['severalMachines', 'dueDates', 'unequalWeights'],
});

/** One machine, and open jobs that all count alike. Then a job's cost depends only on its place and its time. */
export function hasOneQueue(problem: Problem): boolean {
  return ONE_QUEUE.holdsFor(problem);
}
