import type { JSX } from 'preact';
import { FORMATS, type Format } from '../../report/report';
import { answerSentences, proofSentence, starterSentence } from '../../report/sentences';
import { durationPhrase, endPhrase } from '../../report/times';
import { formatAmount, formatCount } from '../../text/format';
import { host } from '../host';
import type { Status } from '../protocol';
import type { ShownSchedule } from '../state/shownSchedule';
import { DiagnosticList } from './Diagnostics';

const CONTENTS: Record<Format, string> = {
  'run-list': 'A page for each machine to print, of the schedule on show',
  ics: 'Calendar events for the schedule on show',
  html: 'A printable report',
  csv: 'The schedule for a spreadsheet',
  json: 'Every figure at full precision',
  svg: 'The Gantt chart',
};
const MOST_NOTES = 4;

/** What a planner asks first: what it costs, when it all ends, and how many jobs are late. */
export function Summary({ onShow, status }: { onShow: ShownSchedule; status: Status }): JSX.Element {
  const { problem, answer } = onShow.priced;
  const { solution } = answer;
  const isMakespan = problem.objective === 'makespan';
  const measure = isMakespan ? 'makespan' : 'cost';
  const notes = status.diagnostics
    .filter(({ severity, code }) => severity !== 'error' && code !== 'starter-value')
    .slice(0, MOST_NOTES);
  return (
    <section id="answer" aria-label="Answer">
      <div class="tiles">
        <p>
          <strong id="cost">
            {isMakespan ? durationPhrase(problem, solution.cost) : formatAmount(solution.cost)}
          </strong>{' '}
          {solution.status === 'optimal' ? `optimal ${measure}` : `best ${measure} found`}
          {solution.worstJob !== undefined && ', worst job'}
          {!onShow.isCurrent && <span class="badge">stale</span>}
        </p>
        <p>
          <strong id="end">{endPhrase(problem, solution.end)}</strong> last job ends
        </p>
        <p>
          <strong id="late">
            {formatCount(solution.lateJobs)} of {formatCount(problem.times.length)}
          </strong>{' '}
          jobs late
        </p>
        <ExportButtons onShow={onShow} />
      </div>
      {problem.starters && (
        <p class="starters">{starterSentence(problem)} Replace or accept them in the file.</p>
      )}
      <p>{[...answerSentences(problem, answer), proofSentence(problem, solution)].join(' ')}</p>
      {notes.length > 0 && status.phase !== 'invalid' && <DiagnosticList diagnostics={notes} />}
    </section>
  );
}

function ExportButtons({ onShow }: { onShow: ShownSchedule }): JSX.Element {
  const isTrial = onShow.shown === 'trial';
  const save = (format: Format): void =>
    host.postMessage({
      type: 'export',
      serial: onShow.priced.serial,
      format,
      isOwn: onShow.shown !== 'optimum',
      plan: isTrial ? onShow.asPlan() : undefined,
    });
  return (
    <div class="buttons" role="group" aria-label="Export">
      <span class="muted">Export</span>
      {FORMATS.filter((format) => format !== 'ics' || onShow.priced.problem.calendar).map((format) => (
        <button
          class="small"
          title={CONTENTS[format] + (isTrial ? ', with this trial as your plan' : '')}
          disabled={!onShow.isCurrent}
          onClick={() => save(format)}
        >
          {format === 'run-list' ? 'Run list' : format.toUpperCase()}
        </button>
      ))}
    </div>
  );
}
