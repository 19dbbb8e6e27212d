import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { CountCost } from '../../analysis/counts';
import { mostMaintenances } from '../../model/decision';
import { usableMaintenances } from '../../model/problem';
import { decisionBehind } from '../../model/schedule';
import { countCurve } from '../../report/charts/CostChart';
import { COUNTS_NOTE, HEADINGS, savingAt } from '../../report/tables/analysisTables';
import { amountOrOverflow } from '../../report/tables/table';
import { isPositional } from '../../solver/positional/positionalEngine';
import { formatAmount, formatCount } from '../../text/format';
import { CurvePicker } from '../chart/CurvePicker';
import { host } from '../host';
import type { ShownSchedule } from '../state/shownSchedule';
import { AnalysisStatus, type AnalysisProps } from './AnalysisStatus';

/** Up to this many jobs the chart takes no time to speak of, so it need not be asked for. */
const MOST_JOBS_UNASKED = 200;

function describe(counts: CountCost[], index: number): string {
  const { maxCount, cost, status } = counts[index];
  const next = counts.at(index + 1);
  const saving = next && savingAt(counts, index + 1);
  const more =
    next && (next.maxCount === maxCount + 1 ? 'One more' : `${formatCount(next.maxCount - maxCount)} more`);
  const isProven = status === 'optimal' && next?.status === 'optimal';
  let worth = '';
  if (saving) worth = ` ${more} would save ${isProven ? '' : 'about '}${formatAmount(saving)}.`;
  else if (saving === 0)
    worth = ` ${more} ${isProven ? 'would save nothing' : 'has not been shown to save anything'}.`;
  return `With ${formatCount(maxCount)} allowed the best cost${status === 'optimal' ? '' : ' found'} is ${amountOrOverflow(cost)}.${worth}`;
}

export function CountsSection({
  onShow,
  data: { counts },
  states,
}: AnalysisProps & { onShow: ShownSchedule }): JSX.Element {
  const { priced, schedule, saved, update, isSettled } = onShow;
  const { problem, serial, answer } = priced;
  const isQuick =
    isPositional(problem) && (usableMaintenances(problem) > 1 || problem.times.length <= MOST_JOBS_UNASKED);
  const isWanted = saved.withCounts === true || isQuick;
  const request = (again = false): void =>
    host.postMessage({ type: 'analyse', kind: 'counts', serial, again });
  useEffect(() => void (isWanted && isSettled && request()), [priced, isWanted, isSettled]);
  const start = (): void => (isWanted ? request(true) : update({ withCounts: true }));
  const used = mostMaintenances(decisionBehind(schedule));
  const choose = ({ sequence, afterPositions }: CountCost): void => {
    if (sequence) onShow.showSequence(sequence);
    else if (isPositional(problem)) onShow.showPlacement(afterPositions);
  };

  return (
    <section>
      <h2>{HEADINGS.counts}</h2>
      {counts && problem.machines.length > 1 && <p class="muted">{COUNTS_NOTE}</p>}
      {!counts && states.counts?.phase === 'running' && <div class="placeholder" />}
      {counts && (
        <CurvePicker
          id="counts"
          curve={countCurve(counts, mostMaintenances(decisionBehind(answer.solution)))}
          chosen={used <= counts[counts.length - 1].maxCount ? used : undefined}
          describe={(index) => describe(counts, index)}
          onChoose={(index) => choose(counts[index])}
        />
      )}
      <AnalysisStatus
        kind="counts"
        state={states.counts}
        label={isWanted ? undefined : 'See what one more is worth'}
        onStart={isSettled ? start : undefined}
      />
    </section>
  );
}
