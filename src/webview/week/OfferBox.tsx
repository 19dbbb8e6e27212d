import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { stepsOf } from '../../model/decision';
import { idOf } from '../../model/problem';
import { decisionBehind, type Schedule } from '../../model/schedule';
import { maintenanceChangeSentence, moveLines, offerSentence } from '../../report/week';
import { formatAmount, formatCount } from '../../text/format';
import { shorten } from '../../text/printable';
import { host } from '../host';
import type { AnalysisState } from '../protocol';
import type { ShownSchedule } from '../state/shownSchedule';

const MOST_MOVES_LISTED = 12;

/** A better schedule beside the plan. The planner picks the number of moves, looks at it, and accepts or leaves it. */
export function OfferBox({
  onShow,
  plan,
  state,
}: {
  onShow: ShownSchedule;
  plan: Schedule;
  state: AnalysisState | undefined;
}): JSX.Element {
  const { priced, offer, shown, isSettled, isCurrent, update } = onShow;
  const { problem, serial } = priced;
  useEffect(
    () => void (isSettled && host.postMessage({ type: 'analyse', kind: 'byMoves', serial })),
    [priced, isSettled],
  );
  if (!offer) {
    const verdict =
      priced.answer.solution.status === 'optimal'
        ? 'No schedule is clearly better than the plan.'
        : 'No clearly better schedule than the plan was found.';
    return (
      <p id="offer" class="muted">
        {state?.phase === 'done' ? verdict : (state?.message ?? 'Looking for a better schedule…')}
      </p>
    );
  }
  const accept = (): void =>
    host.postMessage({
      type: 'writePlan',
      serial,
      plan: { steps: stepsOf(decisionBehind(offer.schedule)), keepsWindow: false },
      isTrial: false,
    });
  const maintenances = maintenanceChangeSentence(plan, offer.schedule);
  const lines = moveLines(problem, offer.schedule);
  return (
    <div id="offer" role="group" aria-label="Offer">
      <div class="buttons">
        <strong>{offerSentence(problem, plan, offer.schedule)}</strong>
        <button
          class="small"
          onClick={() => update({ shown: shown === 'offer' ? 'plan' : 'offer', offerMoves: offer.maxMoves })}
        >
          {shown === 'offer' ? 'Leave it' : 'Show it'}
        </button>
        <button class="small primary" disabled={!isCurrent} onClick={accept}>
          Accept
        </button>
        <Curve onShow={onShow} plan={plan} />
      </div>
      {shown === 'offer' && (
        <ol class="moves" aria-label="Moves">
          {lines.slice(0, MOST_MOVES_LISTED).map(({ job, where }) => (
            <li>
              <button class="link" onClick={() => update({ selection: { id: idOf(problem, job) } })}>
                {shorten(idOf(problem, job))}
              </button>{' '}
              {where}
            </li>
          ))}
          {lines.length > MOST_MOVES_LISTED && (
            <li>and {formatCount(lines.length - MOST_MOVES_LISTED)} more, marked in the chart</li>
          )}
          {maintenances && <li>{maintenances}</li>}
        </ol>
      )}
    </div>
  );
}

/** A bar for each number of moves, as high as its cost. Radio buttons bring their own keys. */
function Curve({
  onShow: { offers, offer, update },
  plan,
}: {
  onShow: ShownSchedule;
  plan: Schedule;
}): JSX.Element | null {
  if (offers.length < 2) return null;
  const highest = Math.max(plan.cost, offers[0].cost);
  return (
    <div class="curve" role="radiogroup" aria-label="Number of moves">
      <span class="muted">Moves</span>
      {offers.map(({ maxMoves, cost, lateJobs }) => {
        const meaning = `${formatCount(maxMoves, 'move')}: ${formatCount(lateJobs)} late, cost ${formatAmount(cost)}`;
        return (
          <label key={maxMoves} title={meaning}>
            <input
              type="radio"
              name="moves"
              aria-label={meaning}
              checked={maxMoves === offer?.maxMoves}
              onClick={() => update({ shown: 'offer', offerMoves: maxMoves })}
            />
            <span class="level" style={{ height: `${2 + (18 * cost) / highest}px` }} />
            {maxMoves}
          </label>
        );
      })}
    </div>
  );
}
