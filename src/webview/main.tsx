import { render, type JSX } from 'preact';
import { useEffect, useReducer } from 'preact/hooks';
import { useLatest } from './hooks';
import { host } from './host';
import type { Status, ToPage } from './protocol';
import type { AnalysisProps } from './sections/AnalysisStatus';
import { ErrorBanner } from './sections/Diagnostics';
import { Header } from './sections/Header';
import { ResultPage } from './sections/ResultPage';
import { useHistory } from './state/history';
import { useKeptScroll } from './state/keptScroll';
import { PricedAnswer } from './state/pricedAnswer';
import { useSavedState } from './state/savedState';

/** What the extension has told the page. */
interface Received extends AnalysisProps {
  status?: Status;
  priced?: PricedAnswer;
}

function receive(known: Received, message: ToPage): Received {
  if (message.type === 'status') return { ...known, status: message.status };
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
  const [{ status, priced, ...analyses }, dispatch] = useReducer(receive, { data: {}, states: {} });
  const { saved, update, remember } = useSavedState();
  useKeptScroll(saved.scrollY ?? 0, remember);
  const history = useHistory(saved, update, status?.canUndoWrite ?? false);
  const latest = useLatest({ priced, history });
  useEffect(() => {
    window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
      const {
        priced: { fingerprint = 0 } = {},
        history: { restart },
      } = latest.current;
      if (data.type === 'select') update({ selection: { id: data.id } });
      else if (data.type === 'planWritten') restart({ shown: 'plan', trial: undefined });
      else if (data.type === 'planUndone')
        restart({
          shown: data.trial ? 'trial' : 'optimum',
          trial: data.trial && { ...data.trial, fingerprint },
        });
      else dispatch(data);
      if (data.type === 'status') remember(data.status.file);
    });
    window.addEventListener('keydown', (event) => {
      const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'z';
      if (isUndo) latest.current.history.undo();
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
        <ResultPage priced={priced} status={status} page={{ saved, update, history }} {...analyses} />
      )}
    </main>
  );
}

render(<App />, document.body);
