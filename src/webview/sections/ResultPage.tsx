import type { JSX } from 'preact';
import { whyNoPositions } from '../../analysis/positions';
import { FORMATS, type Format } from '../../report/report';
import { answerSentences, proofSentence } from '../../report/sentences';
import { formatAmount } from '../../text/format';
import { host } from '../host';
import type { Status } from '../protocol';
import type { PricedAnswer } from '../state/pricedAnswer';
import type { Update, SavedState } from '../state/savedState';
import { useShownSchedule, type ShownSchedule } from '../state/shownSchedule';
import type { AnalysisProps } from './AnalysisStatus';
import { CostSection } from './CostSection';
import { CountsSection } from './CountsSection';
import { PlanBar } from './PlanBar';
import { PositionsSection } from './PositionsSection';
import { ScheduleSection } from './ScheduleSection';
import { SensitivitySection } from './SensitivitySection';
import { DiagnosticList } from './StatusArea';

const CONTENTS: Record<Format, string> = {
  html: 'A printable report',
  csv: 'The schedule for a spreadsheet',
  json: 'Every figure at full precision',
  svg: 'The Gantt chart',
};
const MOST_NOTES = 4;

interface Props extends AnalysisProps {
  priced: PricedAnswer;
  status: Status;
  saved: SavedState;
  update: Update;
}

/** The answer first, then the schedule, what it costs, and why it is the best. */
export function ResultPage({ priced, status, saved, update, ...analyses }: Props): JSX.Element {
  const onShow = useShownSchedule(priced, saved, update, status.phase === 'solved');
  const { problem, answer } = priced;
  const { solution } = answer;
  const hasChoice = problem.maintenance !== undefined && problem.times.length > 1;
  const notes = status.diagnostics.filter(({ severity }) => severity !== 'error').slice(0, MOST_NOTES);
  return (
    <>
      <section id="answer" aria-label="Answer">
        <div class="top">
          <p class="headline">
            <strong id="cost">{formatAmount(solution.cost)}</strong>{' '}
            {solution.status === 'optimal' ? 'optimal cost' : 'best cost found'}
            {!onShow.isCurrent && <span class="badge">stale</span>}
          </p>
          <ExportButtons onShow={onShow} />
        </div>
        <p>{[...answerSentences(problem, answer), proofSentence(solution)].join(' ')}</p>
        {notes.length > 0 && status.phase !== 'invalid' && <DiagnosticList diagnostics={notes} />}
      </section>
      <div>
        <PlanBar onShow={onShow} />
        <ScheduleSection onShow={onShow} />
        <CostSection onShow={onShow} />
        {hasChoice && !whyNoPositions(problem) && <PositionsSection onShow={onShow} {...analyses} />}
        {hasChoice && <CountsSection onShow={onShow} {...analyses} />}
      </div>
      <SensitivitySection onShow={onShow} {...analyses} />
    </>
  );
}

function ExportButtons({ onShow }: { onShow: ShownSchedule }): JSX.Element {
  const isTrial = onShow.shown === 'trial';
  const save = (format: Format): void =>
    host.postMessage({
      type: 'export',
      serial: onShow.priced.serial,
      format,
      plan: isTrial ? onShow.asPlan() : undefined,
    });
  return (
    <div class="buttons" role="group" aria-label="Export">
      <span class="muted">Export</span>
      {FORMATS.map((format) => (
        <button
          class="small"
          title={CONTENTS[format] + (isTrial ? ', with this trial as your plan' : '')}
          disabled={!onShow.isCurrent}
          onClick={() => save(format)}
        >
          {format.toUpperCase()}
        </button>
      ))}
    </div>
  );
}
