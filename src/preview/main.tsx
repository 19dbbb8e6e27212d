import { render, type JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Preview } from '../import/preview';
import { formatDuration } from '../text/dates';
import { formatCount, formatInput, withUnit } from '../text/format';
import { secondsIn } from '../text/timeUnits';
import { ListTable } from './ListTable';
import { Messages, Notes } from './Messages';
import { Pickers } from './Pickers';
import type { FromPreview, Setup, ToPreview } from './protocol';
import { choicesOf, FIRST_SELECTION, pickOptions, pickRole, pickRow } from './selection';

declare function acquireVsCodeApi(): { postMessage(message: FromPreview): void };
const host = acquireVsCodeApi();
let serials = 0;

function summaryOf({ count, total, unit, leftOut }: NonNullable<Preview['summary']>): string {
  const seconds = total * (secondsIn(unit) ?? 0);
  const inHours = seconds >= 3600 && secondsIn(unit) !== 3600 ? ` (${formatDuration(seconds)})` : '';
  const time = Number.isFinite(total) ? `, ${withUnit(formatInput(total, 10), unit)}${inHours} in all` : '';
  return `${formatCount(count, 'job')}${time}${leftOut > 0 ? `; ${formatCount(leftOut, 'row')} left out` : ''}`;
}

function App(): JSX.Element | null {
  const [setup, setSetup] = useState<Setup>();
  const [selection, setSelection] = useState(FIRST_SELECTION);
  const [isIntoInstance, setIntoInstance] = useState(false);
  const [reply, setReply] = useState<{ serial: number; preview: Preview }>();
  const [writing, setWriting] = useState<typeof reply>();
  const request = useMemo(
    () => ({ serial: ++serials, reading: { choices: choicesOf(selection), isIntoInstance } }),
    [selection, isIntoInstance],
  );
  const { preview } = reply ?? {};
  const isBusy = reply?.serial !== request.serial || writing === reply;
  const summary = isBusy ? undefined : preview?.summary;
  const accept = useRef(() => {});
  accept.current = () => {
    if (!summary) return;
    setWriting(reply);
    host.postMessage({ type: 'import', ...request });
  };

  useEffect(() => {
    window.addEventListener('message', ({ data }: MessageEvent<ToPreview>) =>
      data.type === 'setup' ? setSetup(data) : setReply(data),
    );
    window.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
      if (key !== 'Enter' || !(ctrlKey || metaKey)) return;
      // A field that is still being typed in must be read first.
      const field = document.activeElement;
      if (field instanceof HTMLInputElement && field.type === 'text')
        document.getElementById('accept')?.focus();
      else accept.current();
    });
    host.postMessage({ type: 'ready' });
  }, []);
  useEffect(() => host.postMessage({ type: 'read', ...request }), [request]);

  if (!setup) return null;
  const { choices } = request.reading;
  const onPick = (change: typeof choices): void => setSelection((old) => pickOptions(old, change));
  const onAnswer = (change: typeof choices): void => {
    // The button goes, and must not take the keyboard's place with it.
    document.getElementById('messages')?.focus();
    onPick(change);
  };
  const { table } = preview ?? {};
  return (
    <main class="import" data-phase={isBusy ? 'reading' : summary ? 'ready' : 'asking'}>
      <div class="top">
        <div>
          <h1>{setup.title}</h1>
          <p id="summary" role="status">
            {summary
              ? summaryOf(summary)
              : isBusy
                ? writing && writing === reply
                  ? 'Writing…'
                  : 'Reading…'
                : 'One thing must be settled first'}
          </p>
        </div>
        <div class="buttons">
          {setup.instance !== undefined && !setup.isPaste && (
            <select
              aria-label="Where the jobs go"
              onChange={({ currentTarget }) => setIntoInstance(currentTarget.selectedIndex > 0)}
            >
              <option>Into a new instance</option>
              <option>In place of the jobs of {setup.instance}</option>
            </select>
          )}
          <button
            id="accept"
            class={summary && 'primary'}
            aria-disabled={!summary}
            title="Ctrl+Enter"
            onClick={() => accept.current()}
          >
            {setup.isPaste ? 'Paste' : 'Import'}
          </button>
          <button onClick={() => host.postMessage({ type: 'cancel' })}>Cancel</button>
        </div>
      </div>
      {preview && <Messages preview={preview} onPick={onAnswer} />}
      {preview && <Pickers preview={preview} choices={choices} onPick={onPick} />}
      <div class="scroller">
        {table && (
          <ListTable
            table={table}
            choices={choices}
            unit={preview?.summary?.unit}
            onRole={(column, role) => setSelection((old) => pickRole(old, column, role))}
            onRow={(number, isTaken) => setSelection((old) => pickRow(old, number, table.prefix, isTaken))}
          />
        )}
        {preview && <Notes preview={preview} />}
      </div>
    </main>
  );
}

render(<App />, document.body);
