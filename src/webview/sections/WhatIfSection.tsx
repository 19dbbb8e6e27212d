import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { HEADINGS } from '../../report/tables/analysisTables';
import { PlainTable } from '../../report/tables/PlainTable';
import { whatIfSentences, whatIfTable } from '../../report/tables/whatIfTable';
import { host } from '../host';
import type { ShownSchedule } from '../state/shownSchedule';
import { AnalysisStatus, type AnalysisProps } from './AnalysisStatus';

export function WhatIfSection({
  onShow,
  data: { whatIf },
  states,
}: AnalysisProps & { onShow: ShownSchedule }): JSX.Element {
  const { priced, saved, update, isSettled } = onShow;
  const { problem, serial } = priced;
  const isWanted = saved.withWhatIf === true;
  const request = (again = false): void =>
    host.postMessage({ type: 'analyse', kind: 'whatIf', serial, again });
  useEffect(() => void (isWanted && isSettled && request()), [priced, isWanted, isSettled]);
  const start = (): void => (isWanted ? request(true) : update({ withWhatIf: true }));
  return (
    <section id="what-if">
      <h2>{HEADINGS.whatIf}</h2>
      {whatIf && (
        <>
          <p>{whatIfSentences(problem, whatIf).join(' ')}</p>
          <div class="wide">
            <PlainTable table={whatIfTable(problem, whatIf)} />
          </div>
        </>
      )}
      <AnalysisStatus
        kind="whatIf"
        state={states.whatIf}
        label="See what a machine is worth"
        onStart={isSettled ? start : undefined}
      />
    </section>
  );
}
