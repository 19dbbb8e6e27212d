import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Explanation } from '../../analysis/lateness/explain';
import type { Problem } from '../../model/problem';
import type { Schedule } from '../../model/schedule';
import { circumstancesOf } from '../../report/report';
import {
  answerSentences,
  setupSentence,
  starterSentence,
  windowSentence,
  worstSentence,
} from '../../report/sentences';
import { durationPhrase, endPhrase } from '../../report/times';
import { costUnitPhrase, proofSentence } from '../../report/verdict';
import {
  changeSentence,
  isPlannersShop,
  lateHeadline,
  latePhrase,
  nextPhrase,
  nowSentence,
} from '../../report/week';
import { capitalised, formatAmount, formatCount } from '../../text/format';
import { shorten } from '../../text/printable';
import type { AnalysisState, Status } from '../protocol';
import type { ShownSchedule } from '../state/shownSchedule';
import { OfferBox } from '../week/OfferBox';
import { DiagnosticList } from './Diagnostics';
import { ExportButtons } from './ExportButtons';

const MOST_NOTES = 4;
const MOST_MACHINES_LISTED = 8;
const NAMES = { plan: 'your plan', trial: 'this trial', offer: 'this offer' };

interface Props {
  onShow: ShownSchedule;
  status: Status;
  offerState: AnalysisState | undefined;
  explanation?: Explanation;
}

/** In a shop it describes the schedule on show. For the article's problem it describes the optimum. */
export function Summary({ onShow, status, offerState, explanation }: Props): JSX.Element {
  const { problem, answer } = onShow.priced;
  const isShop = isPlannersShop(problem);
  const priced = isShop ? onShow.schedule : answer.solution;
  const notes = status.diagnostics
    .filter(({ severity, code }) => severity !== 'error' && code !== 'starter-value')
    .slice(0, MOST_NOTES);
  const week = isShop && <Week onShow={onShow} offerState={offerState} />;
  const sentences =
    priced === answer.solution
      ? [
          ...answerSentences(problem, answer),
          proofSentence(problem, answer.solution, circumstancesOf({ answer, explanation })),
        ]
      : [worstSentence(priced), setupSentence(problem, priced), windowSentence(problem, priced)];
  return (
    <section id="answer" class="steady" aria-label="Answer">
      {problem.dues ? <Lateness onShow={onShow} /> : <Tiles onShow={onShow} priced={priced} />}
      {problem.starters && (
        <p class="starters">{starterSentence(problem)} Replace or accept them in the file.</p>
      )}
      {week}
      <p>
        {problem.dues && (
          <>
            {capitalised(costLabel(onShow, priced))}: <Cost problem={problem} priced={priced} />
            {costUnitPhrase(problem, priced)}. The last job ends {problem.calendar ? 'on' : 'at'}{' '}
            <span id="end">{endPhrase(problem, priced.end)}</span>.{' '}
          </>
        )}
        {sentences.filter(Boolean).join(' ')}
      </p>
      {notes.length > 0 && status.phase !== 'invalid' && <DiagnosticList diagnostics={notes} />}
    </section>
  );
}

function costLabel({ priced: { problem, answer }, shown }: ShownSchedule, priced: Schedule): string {
  const measure = problem.objective === 'makespan' ? 'makespan' : 'cost';
  const ofBest = answer.solution.status === 'optimal' ? `optimal ${measure}` : `best ${measure} found`;
  const label = priced === answer.solution || shown === 'optimum' ? ofBest : `${measure} of ${NAMES[shown]}`;
  return priced.worstJob === undefined ? label : `${label}, worst job`;
}

function Cost({ problem, priced: { cost } }: { problem: Problem; priced: Schedule }): JSX.Element {
  return (
    <strong id="cost">
      {problem.objective === 'makespan' ? durationPhrase(problem, cost) : formatAmount(cost)}
    </strong>
  );
}

/** Without due dates: what it costs, when it all ends, and how many jobs are late. */
function Tiles({ onShow, priced }: { onShow: ShownSchedule; priced: Schedule }): JSX.Element {
  const { problem } = onShow.priced;
  return (
    <div class="tiles">
      <p>
        <Cost problem={problem} priced={priced} /> {costLabel(onShow, priced)}
        {!onShow.isCurrent && <span class="badge">stale</span>}
      </p>
      <p>
        <strong id="end">{endPhrase(problem, priced.end)}</strong> last job ends
      </p>
      <p>
        <strong id="late">
          {formatCount(priced.lateJobs)} of {formatCount(problem.times.length)}
        </strong>{' '}
        jobs late
      </p>
      <ExportButtons onShow={onShow} />
    </div>
  );
}

/** What a planner asks first: what is late, and by how much. */
function Lateness({ onShow }: { onShow: ShownSchedule }): JSX.Element {
  const {
    priced: { problem, answer },
    schedule,
    shown,
  } = onShow;
  const late = useMemo(() => latePhrase(problem, schedule), [schedule]);
  return (
    <>
      <div class="tiles headline">
        <p>
          <strong id="late">{lateHeadline(problem, schedule)}</strong> in{' '}
          {shown === 'optimum'
            ? `the best schedule${answer.solution.status === 'optimal' ? '' : ' found'}`
            : NAMES[shown]}
          {!onShow.isCurrent && <span class="badge">stale</span>}
        </p>
        <ExportButtons onShow={onShow} />
      </div>
      {late && <p id="late-by">Late: {late}.</p>}
    </>
  );
}

/** What has changed, what could, and what runs next on each machine. */
function Week({ onShow, offerState }: Omit<Props, 'status'>): JSX.Element {
  const {
    priced: { problem, answer },
    schedule,
    steps,
  } = onShow;
  const { plan } = answer.solution;
  const changes = useMemo(
    () => [nowSentence(problem), changeSentence(problem, schedule)].filter(Boolean).join(' '),
    [schedule],
  );
  return (
    <>
      {changes && <p id="changes">{changes}</p>}
      {plan && <OfferBox onShow={onShow} plan={plan} state={offerState} />}
      {problem.dues && problem.machines.length <= MOST_MACHINES_LISTED && (
        <ul id="next" aria-label="What runs next">
          {problem.machines.map(({ id }, machine) => (
            <li>
              <span class="muted">{problem.machines.length > 1 ? shorten(id, 24) : 'Next'}:</span>{' '}
              {nextPhrase(problem, schedule, steps, machine)}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
