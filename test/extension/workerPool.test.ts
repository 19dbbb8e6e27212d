import assert from 'node:assert/strict';
import { runTask } from '../../src/extension/workers/tasks';
import { URGENCY, WorkerPool } from '../../src/extension/workers/workerPool';
import { Question } from '../../src/import/choices';

/** A pool whose workers do nothing until the test answers for them. */
function poolOf(cores) {
  const running = new Map();
  const pool = new WorkerPool(({ input }, hear) => {
    running.set(input, hear);
    return () => running.delete(input);
  }, cores);
  const heard = [];
  const start = (name, urgency) =>
    pool.start('solve', {
      input: () => name,
      urgency,
      onPause: () => heard.push(`${name} paused`),
      onDone: () => heard.push(`${name} done`),
      onError: ({ message }) => heard.push(message),
    });
  return { pool, running, heard, start, names: () => [...running.keys()].sort().join(' ') };
}

describe('the pool of workers', () => {
  it('never runs more than the cores allow, and starts the next when one ends', () => {
    for (const [cores, most] of [
      [1, 1],
      [2, 2],
      [8, 7],
    ]) {
      const { running, start } = poolOf(cores);
      for (let task = 0; task < 10; task++) start(task, () => URGENCY.hidden);
      assert.equal(running.size, most);
      running.get(0)({ type: 'done' });
      assert.deepEqual([running.size, running.has(most)], [most, true]);
    }
  });

  it('makes a hidden file give way to the visible one, and go on later', () => {
    const { pool, running, heard, start, names } = poolOf(2);
    let visible = 'c';
    for (const name of 'abc') start(name, () => (name === visible ? URGENCY.activeFile : URGENCY.hidden));
    assert.equal(names(), 'a c');
    visible = 'b';
    pool.rebalance();
    assert.equal(names(), 'a b');
    running.get('b')({ type: 'done' });
    assert.deepEqual([names(), heard], ['a c', ['b paused', 'c paused', 'b done']]);
  });

  it('hears nothing from a cancelled worker', () => {
    const { running, heard, start } = poolOf(1);
    const task = start('a', () => 0);
    const hear = running.get('a');
    task.cancel();
    hear({ type: 'done' });
    assert.deepEqual([running.size, heard], [0, []]);
  });

  it('passes a question on, and gives nothing when aborted', async () => {
    const pool = new WorkerPool((request, hear) => (void runTask(request, hear), () => {}), 1);
    const input = { source: { fileName: 'a.csv', bytes: Buffer.from('12,4\n7,1\n30,5') }, choices: {} };
    await assert.rejects(
      pool.run('importJobs', input),
      (error) => error instanceof Question && error.candidates.length === 2,
    );
    const aborter = new AbortController();
    const result = pool.run('importJobs', input, aborter.signal);
    aborter.abort();
    assert.equal(await result, undefined);
  });

  it('refuses an import whose instance would be too large to open [slow]', async () => {
    const pool = new WorkerPool((request, hear) => (void runTask(request, hear), () => {}), 1);
    // Each backslash is two in the instance.
    const bytes = Buffer.from(
      `Job,Time\n${Array.from({ length: 6000 }, (_, job) => `${job}${'\\'.repeat(4500)},1`).join('\n')}`,
    );
    await assert.rejects(
      pool.run('importJobs', { source: { fileName: 'a.csv', bytes }, choices: {} }),
      /would be over the limit/,
    );
  });
});
