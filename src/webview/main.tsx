import { render, type JSX } from 'preact';
import { useEffect, useReducer } from 'preact/hooks';
import { isPlannersShop } from '../report/week';
import { useLatest } from './hooks';
import { host } from './host';
import type { Status, ToPage } from './protocol';
import type { AnalysisProps } from './sections/AnalysisStatus';
import { ErrorBanner } from './sections/Diagnostics';
import { Header } from './sections/Header';
import { ResultPage } from './sections/ResultPage';
import type { WeekNotice } from './week/WeekBar';
import { useHistory } from './state/history';
import { useKeptScroll } from './state/keptScroll';
import { PricedAnswer } from './state/pricedAnswer';
import { useSavedState } from './state/savedState';

/** What the extension has told the page. */
interface Received extends AnalysisProps {
  status?: Status;
  priced?: PricedAnswer;
  /** The last word about an action on the week. */
  notice?: WeekNotice;
}

function receive(known: Received, message: ToPage): Received {
  if (message.type === 'status') return { ...known, status: message.status };
  if (message.type === 'startAction' || message.type === 'actionOutcome')
    return { ...known, notice: message };
  if (message.type === 'planWritten' || message.type === 'planUndone') return { ...known, notice: undefined };
  if (message.type === 'answer') {
    const problem = message.problem ?? known.priced?.problem;
    return { ...known, priced: problem && new PricedAnswer(message, problem), data: {}, states: {} };
  }
  if (message.type !== 'analysis' || message.serial !== known.priced?.serial) return known;
  return {
    ...known,
    data: { ...known.data, ...message.data },
    states: { ...known.states, [message.kind]: message.state },
  };
}

function App(): JSX.Element | null {
  const [{ status, priced, notice, ...analyses }, dispatch] = useReducer(receive, { data: {}, states: {} });
  const { saved, update, remember } = useSavedState();
  useKeptScroll(saved.scrollY ?? 0, remember);
  const history = useHistory(saved, update, status?.canUndoWrite ?? false);
  const latest = useLatest({ priced, history, saved });
  useEffect(() => {
    window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
      const {
        priced: known,
        history: { restart },
        saved: { trial },
      } = latest.current;
      if (data.type === 'select') update({ selection: { id: data.id } });
      else if (data.type === 'planWritten')
        restart({
          shown: 'plan',
          trial: data.wasTrial || !(known && isPlannersShop(known.problem)) ? undefined : trial,
        });
      else if (data.type === 'planUndone')
        restart({
          shown: data.trial ? 'trial' : 'optimum',
          trial: data.trial ? known?.trialOf(data.trial) : trial,
        });
      // An action is now the last thing to undo, and what it changes is the plan.
      else if (data.type === 'actionOutcome' && data.isDone) restart({ shown: 'optimum', trial });
      dispatch(data);
      if (data.type === 'status') remember(data.status.file);
    });
    window.addEventListener('keydown', (event) => {
      const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'z';
      // In a field it takes typing back.
      const isTyping =
        event.target instanceof HTMLInputElement && ['text', 'search'].includes(event.target.type);
      if (isUndo && !isTyping) latest.current.history.undo();
    });
    remember({});
    host.postMessage({ type: 'ready' });
  }, []);

  if (!status) return null;
  return (
    <main data-phase={status.phase}>
      <Header status={status} solution={priced?.answer.solution} />
      <ErrorBanner status={status} hasResult={priced !== undefined} />
      {priced && (
        <ResultPage
          priced={priced}
          status={status}
          notice={notice}
          page={{ saved, update, history }}
          {...analyses}
        />
      )}
    </main>
  );
}

render(<App />, document.body);
