import { render, type JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { workloadPhrase } from '../import/checks/workload';
import type { Choices } from '../import/choices';
import type { Preview } from '../import/preview';
import { formatCount } from '../text/format';
import { Changes, changesPhrase } from './Changes';
import { ListTable } from './ListTable';
import { Messages, Notes } from './Messages';
import { Pickers } from './Pickers';
import type { FromPreview, Setup, Target, ToPreview } from './protocol';
import { RecipeFields } from './RecipeFields';
import { choicesOf, firstSelection, pickOptions, pickRole, pickRow, type Selection } from './selection';

declare function acquireVsCodeApi(): { postMessage(message: FromPreview): void };
const host = acquireVsCodeApi();
let serials = 0;

function workloadOf({ count, total, unit, leftOut }: NonNullable<Preview['summary']>): string {
  return `${workloadPhrase(count, total, unit)}${leftOut > 0 ? `; ${formatCount(leftOut, 'row')} left out` : ''}`;
}

function headlineOf({ summary, changes, problems }: Preview): string {
  if (!summary)
    return `${problems.length > 1 ? `${problems.length} things` : 'One thing'} must be settled first`;
  return changes ? changesPhrase(changes) : workloadOf(summary);
}

function App({ setup }: { setup: Setup }): JSX.Element {
  const [target, setTarget] = useState(setup.target);
  // Until the user picks something, an instance that takes the jobs brings its recipe.
  const [picked, setPicked] = useState<Selection>();
  const first = useMemo(() => firstSelection(target === 'new' ? undefined : setup.recipe), [target, setup]);
  const selection = picked ?? first;
  const [reply, setReply] = useState<{ serial: number; preview: Preview }>();
  const [writing, setWriting] = useState<typeof reply>();
  const request = useMemo(
    () => ({ serial: ++serials, reading: { choices: choicesOf(selection), target } }),
    [selection, target],
  );
  const { preview } = reply ?? {};
  const isBusy = reply?.serial !== request.serial || writing === reply;
  const isReady = !isBusy && preview?.summary !== undefined;
  const change = (next: (old: Selection) => Selection): void => setPicked((old) => next(old ?? first));
  const onPick = (choices: Choices): void => change((old) => pickOptions(old, choices));
  const accept = (): void => {
    if (!isReady) return;
    setWriting(reply);
    host.postMessage({ type: 'import', ...request });
  };
  const latest = useRef({ accept, onPick });
  latest.current = { accept, onPick };

  useEffect(() => {
    window.addEventListener('message', ({ data }: MessageEvent<ToPreview>) => {
      if (data.type === 'preview') setReply(data);
      if (data.type === 'table') latest.current.onPick({ [data.option]: data.path });
    });
    window.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
      if (key !== 'Enter' || !(ctrlKey || metaKey)) return;
      // A field that is still being typed in must be read first.
      const field = document.activeElement;
      if (field instanceof HTMLInputElement && field.type === 'text')
        document.getElementById('accept')?.focus();
      else latest.current.accept();
    });
  }, []);
  useEffect(() => host.postMessage({ type: 'read', ...request }), [request]);

  const { choices } = request.reading;
  const onAnswer = (answer: Choices): void => {
    // The button goes, and must not take the keyboard's place with it.
    document.getElementById('messages')?.focus();
    onPick(answer);
  };
  const { table, changes } = preview ?? {};
  return (
    <main class="import" data-phase={isBusy ? 'reading' : isReady ? 'ready' : 'asking'}>
      <div class="top">
        <div>
          <h1>{setup.title}</h1>
          <p id="summary" role="status">
            {preview && !isBusy
              ? headlineOf(preview)
              : writing && writing === reply
                ? 'Writing…'
                : 'Reading…'}
          </p>
        </div>
        <div class="buttons">
          {setup.instance !== undefined && !setup.isPaste && (
            <select
              aria-label="Where the jobs go"
              value={target}
              onChange={({ currentTarget }) => setTarget(currentTarget.value as Target)}
            >
              <option value="new">Into a new instance</option>
              <option value="update">Update {setup.instance}, and keep its plan</option>
              <option value="replace">In place of the jobs of {setup.instance}</option>
            </select>
          )}
          <button
            id="accept"
            class={isReady ? 'primary' : undefined}
            aria-disabled={!isReady}
            title="Ctrl+Enter"
            onClick={accept}
          >
            {setup.isPaste ? 'Paste' : target === 'update' ? 'Update' : 'Import'}
          </button>
          <button onClick={() => host.postMessage({ type: 'cancel' })}>Cancel</button>
        </div>
      </div>
      {preview && (
        <details id="controls" open={setup.target !== 'update' || !setup.recipe}>
          <summary>How the list is read</summary>
          <Pickers preview={preview} choices={choices} onPick={onPick}>
            <RecipeFields
              preview={preview}
              choices={choices}
              onPick={onPick}
              onBrowse={setup.isPaste ? undefined : (option) => host.postMessage({ type: 'browse', option })}
            />
          </Pickers>
        </details>
      )}
      {preview && <Messages preview={preview} onPick={onAnswer} />}
      {changes && preview?.summary && (
        <p id="workload" class="muted">
          The list has {workloadOf(preview.summary)}.
        </p>
      )}
      {changes && changes.length > 0 && <Changes groups={changes} />}
      <div class="scroller">
        {table && (
          <ListTable
            table={table}
            selection={selection}
            onRole={(columns, role) => change((old) => pickRole(old, columns, role))}
            onRow={(number, isTaken) => change((old) => pickRow(old, number, table.prefix, isTaken))}
          />
        )}
        {preview && <Notes preview={preview} />}
      </div>
    </main>
  );
}

window.addEventListener('message', ({ data }: MessageEvent<ToPreview>) => {
  if (data.type === 'setup') render(<App setup={data} />, document.body);
});
host.postMessage({ type: 'ready' });
