import { render, type JSX } from 'preact';
import { useEffect, useReducer } from 'preact/hooks';
import { host } from './host';
import type { Status, ToPage } from './protocol';
import type { AnalysisProps } from './sections/AnalysisStatus';
import { ResultPage } from './sections/ResultPage';
import { StatusArea } from './sections/StatusArea';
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
  if (message.type === 'answer') return { ...known, priced: new PricedAnswer(message), data: {}, states: {} };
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
  useEffect(() => {
    window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
      if (data.type === 'select') update({ selection: { id: data.id } });
      else if (data.type === 'planWritten') update({ shown: 'plan', trial: undefined });
      else dispatch(data);
    });
    remember({});
    host.postMessage({ type: 'ready' });
  }, []);

  if (!status) return null;
  return (
    <main data-phase={status.phase}>
      <h1>{status.title}</h1>
      <StatusArea status={status} hasResult={priced !== undefined} />
      {priced && <ResultPage priced={priced} status={status} saved={saved} update={update} {...analyses} />}
    </main>
  );
}

render(<App />, document.body);
