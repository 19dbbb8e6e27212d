import type { JSX } from 'preact';
import { parametersOf } from '../../analysis/parameters';
import { mostInfluentialSentence, tornadoBars } from '../../report/charts/tornadoBars';
import { TornadoChart } from '../../report/charts/TornadoChart';
import { breakEvenSentence } from '../../report/sentences';
import { HEADINGS, SENSITIVITY_NOTE, sensitivityTable } from '../../report/tables/analysisTables';
import { PlainTable } from '../../report/tables/PlainTable';
import { formatCount } from '../../text/format';
import { THEMED } from '../chart/themedPalette';
import { useWidth } from '../hooks';
import { host } from '../host';
import type { ShownSchedule } from '../state/shownSchedule';
import { AnalysisStatus, type AnalysisProps } from './AnalysisStatus';

export function SensitivitySection({
  onShow,
  data: { sensitivity },
  states,
}: AnalysisProps & { onShow: ShownSchedule }): JSX.Element {
  const { problem, serial, answer } = onShow.priced;
  const [frame, width] = useWidth();
  const bars = tornadoBars(sensitivity?.parameters ?? [], answer.solution.cost);
  const missing = parametersOf(problem).length - bars.length;
  const start = (): void => host.postMessage({ type: 'analyse', kind: 'sensitivity', serial, again: true });
  return (
    <section id="sensitivity">
      <h2>{HEADINGS.sensitivity}</h2>
      {!sensitivity && (
        <p class="muted">How the cost moves with each value, and where the decision changes.</p>
      )}
      <p>
        {mostInfluentialSentence(bars)}{' '}
        {sensitivity?.breakEven && breakEvenSentence(problem, sensitivity.breakEven)}
      </p>
      <div ref={frame} class="figure">
        {bars.length > 0 && <TornadoChart bars={bars} width={width} palette={THEMED} />}
      </div>
      {sensitivity && missing > 0 && (
        <p class="muted">Not yet computed: {formatCount(missing, 'more parameter')}.</p>
      )}
      {sensitivity && bars.length > 0 && (
        <details>
          <summary>Where the schedule changes</summary>
          <div class="wide" tabIndex={0} role="group" aria-label="Sensitivity table">
            <PlainTable table={sensitivityTable(sensitivity.parameters, answer.solution.cost)} />
          </div>
          <p class="muted">{SENSITIVITY_NOTE}</p>
        </details>
      )}
      <AnalysisStatus
        kind="sensitivity"
        state={states.sensitivity}
        label="Compute sensitivity"
        onStart={onShow.isSettled ? start : undefined}
      />
    </section>
  );
}
