import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { whyNoPublished, type PositionCost } from '../../analysis/positions';
import { positionCurve } from '../../report/charts/CostChart';
import { HEADINGS, publishedNote } from '../../report/tables/analysisTables';
import { amountOrOverflow } from '../../report/tables/table';
import { firstPosition, oneMaintenanceAfter } from '../../solver/positional/positionalEngine';
import { formatCount } from '../../text/format';
import { CurvePicker } from '../chart/CurvePicker';
import { host } from '../host';
import type { ShownSchedule } from '../state/shownSchedule';
import { AnalysisStatus, type AnalysisProps } from './AnalysisStatus';

export function PositionsSection({
  onShow,
  data: { positions },
  states,
}: AnalysisProps & { onShow: ShownSchedule }): JSX.Element {
  const { priced, schedule, saved, update, isSettled } = onShow;
  const { problem, serial } = priced;
  const jobCount = problem.times.length;
  const refusal = whyNoPublished(problem);
  const published = !refusal && saved.withPublished === true;
  const request = (again = false): void =>
    host.postMessage({ type: 'analyse', kind: 'positions', serial, published, again });
  useEffect(() => void (isSettled && request()), [priced, published, isSettled]);

  const describe = ({ after, cost, published: theirs }: PositionCost): string =>
    `${after === jobCount ? 'With no maintenance' : `After position ${formatCount(after)}`} the best cost is ${amountOrOverflow(cost)}` +
    (typeof theirs === 'number' ? `; the published algorithm gives ${amountOrOverflow(theirs)}.` : '.');
  const maintainAfter = schedule.maintenance;
  return (
    <section>
      <h2>{HEADINGS.positions}</h2>
      {!positions && states.positions?.phase === 'running' && <div class="placeholder" />}
      {positions && (
        <CurvePicker
          id="positions"
          curve={positionCurve(positions)}
          chosen={
            maintainAfter.length > 1 || maintainAfter[0]?.afterPosition < firstPosition(problem)
              ? undefined
              : (maintainAfter[0]?.afterPosition ?? jobCount)
          }
          describe={(index) => describe(positions[index])}
          onChoose={(index) => onShow.showPlacement(oneMaintenanceAfter(problem, positions[index].after))}
        />
      )}
      <p>
        <label>
          <input
            type="checkbox"
            checked={published}
            disabled={refusal !== undefined || !isSettled}
            onChange={() => update({ withPublished: !published })}
          />{' '}
          Add the published algorithm
        </label>
      </p>
      <p class="muted">
        {refusal ?? (positions?.[0].published !== undefined && publishedNote(positions))}
        {positions &&
          positions.length < jobCount &&
          ` The chart shows ${formatCount(positions.length)} evenly spread positions, with the best.`}
      </p>
      <AnalysisStatus
        kind="positions"
        state={states.positions}
        onStart={isSettled ? () => request(true) : undefined}
      />
    </section>
  );
}
