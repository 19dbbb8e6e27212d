// Measures the stages of a search, for those who tune it. The search itself never reads these figures.

/** Where a search stands. Its work is counted in the engine's own units, which are the same on every computer. */
export interface Reading {
  work: number;
  cost: number;
  lowerBound: number;
}

/** One turn of one stage. */
export interface StageRun {
  stage: string;
  seconds: number;
  work: number;
  /** How far the best cost fell. A fall from an overflow has no size, and counts as 0. */
  costGain: number;
  boundGain: number;
}

export type OnStage = (run: StageRun) => void;
export type RunStage = <Result>(stage: string, task: () => Result) => Result;

const NOTHING_YET: Reading = { work: 0, cost: Infinity, lowerBound: 0 };

/** @param read Left out for a step that is only timed. */
export function stageRunner(onStage: OnStage | undefined, read = (): Reading => NOTHING_YET): RunStage {
  if (!onStage) return (_, task) => task();
  return (stage, task) => {
    const [before, startedAt] = [read(), performance.now()];
    try {
      return task();
    } finally {
      // A search whose time is up is left by a throw, and that turn counts too.
      const after = read();
      onStage({
        stage,
        seconds: (performance.now() - startedAt) / 1000,
        work: after.work - before.work,
        costGain: gain(before.cost - after.cost),
        boundGain: gain(after.lowerBound - before.lowerBound),
      });
    }
  };
}

function gain(change: number): number {
  return Number.isFinite(change) ? Math.max(0, change) : 0;
}
