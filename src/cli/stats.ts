// The table of --stats.

import { tableLines } from '../report/exports/terminal';
import { tableOf } from '../report/tables/table';
import { stageRunner, type OnStage, type StageRun } from '../solver/stages';
import { formatAmount, formatCount } from '../text/format';

const HEAD = ['Stage', 'Turns', 'Work', 'Time (s)', 'Cost lowered by', 'Bound raised by'];

/** Adds up the turns of each stage, in the order in which the stages first ran. */
export class Stats {
  private readonly turns = new Map<string, StageRun[]>();

  readonly add: OnStage = (run) => {
    this.turns.set(run.stage, [...(this.turns.get(run.stage) ?? []), run]);
  };

  /** Times a step that is no search. */
  readonly time = stageRunner(this.add);

  async timeAsync<Result>(stage: string, task: () => Promise<Result>): Promise<Result> {
    const startedAt = performance.now();
    const result = await task();
    this.add({ stage, seconds: (performance.now() - startedAt) / 1000, work: 0, costGain: 0, boundGain: 0 });
    return result;
  }

  render(): string {
    const rows = [...this.turns].map(([stage, runs]) => [stage, formatCount(runs.length), ...sums(runs)]);
    const total = ['Total', '', ...sums([...this.turns.values()].flat())];
    return `${tableLines({ ...tableOf(HEAD, [0], rows), total }, Infinity).join('\n')}\n`;
  }
}

function sums(runs: readonly StageRun[]): string[] {
  const sum = (key: Exclude<keyof StageRun, 'stage'>): number =>
    runs.reduce((total, run) => total + run[key], 0);
  const [work, costGain, boundGain] = [Math.round(sum('work')), sum('costGain'), sum('boundGain')];
  return [
    work > 0 ? formatCount(work) : '',
    sum('seconds').toFixed(3),
    costGain > 0 ? formatAmount(costGain) : '',
    boundGain > 0 ? formatAmount(boundGain) : '',
  ];
}
