import assert from 'node:assert/strict';
import { SearchMemory } from '../../src/extension/documents/searchMemory';
import { SearchRuns } from '../../src/extension/documents/searchRuns';
import { WorkerPool } from '../../src/extension/workers/workerPool';
import { readDocument } from '../../src/language/reading/document';
import { decisionOf } from '../../src/model/decision';
import { CLEAN } from '../support/text';

const problemOf = (text = CLEAN) => readDocument(text).problem;
const found = (cost, isProven = false) => ({
  best: {
    decision: decisionOf([0, 1, -1, 2, 3, 4, 5, 6, 7, 8]),
    cost,
    lowerBound: 1,
    isProven,
  },
  comparison: { unmaintainedCost: 99 },
});

/** Searches whose workers the test answers for. */
function setUp(stored = new Map(), version = '1') {
  const runs = [];
  const pool = new WorkerPool(({ input }, hear) => (runs.push({ ...input, hear }), () => {}), 2);
  const storage = {
    get: (key, fallback) => JSON.parse(stored.get(key) ?? 'null') ?? fallback,
    update: (key, value) => stored.set(key, JSON.stringify(value)),
  };
  const services = { pool, memory: new SearchMemory(storage, version) };
  return {
    runs,
    stored,
    answer: (type, value) => runs.at(-1).hear({ type, value }),
    searchOf: (text) => new SearchRuns(problemOf(text), services, { urgency: () => 0, onChange: () => {} }),
  };
}

describe('the searching for one problem', () => {
  it('spends a time limit once, and goes on from the best when given more', () => {
    const { runs, answer, searchOf } = setUp();
    const search = searchOf();
    search.ensure(1);
    search.ensure(10);
    answer('done', found(50));
    answer('done', found(40));
    search.ensure(10);
    search.searchLonger(10);
    answer('done', found(30));
    search.searchLonger(10);
    assert.deepEqual(
      runs.map(({ timeLimit, from }) => [timeLimit, from?.cost]),
      [
        [1, undefined],
        [10, 50],
        [20, 40],
        [40, 30],
      ],
    );
  });

  it('keeps what was reported when stopped, and does not start again by itself', () => {
    const { runs, answer, searchOf } = setUp();
    const search = searchOf();
    search.ensure(10);
    answer('progress', found(50));
    search.stop();
    search.ensure(10);
    assert.deepEqual([search.found.best.cost, search.isRunning, runs.length], [50, false, 1]);
  });

  it('never searches again for what is proven', () => {
    const { runs, answer, searchOf } = setUp();
    const search = searchOf();
    search.ensure(1);
    answer('done', found(50, true));
    for (const act of ['ensure', 'restart', 'searchLonger']) search[act](99);
    assert.equal(runs.length, 1);
  });

  it('remembers a result under other names and after a reload, but not for other numbers or another version', () => {
    const { stored, answer, searchOf } = setUp();
    searchOf().ensure(10);
    answer('done', found(50));
    assert.deepEqual(
      searchOf(CLEAN.replace('62', '{ "id": "a", "time": 62 } /* note */')).found.best,
      found(50).best,
    );
    assert.deepEqual(setUp(stored).searchOf().found.best, found(50).best);
    for (const [from, to] of [
      ['62', '62.000001'],
      ['62, 81', '81, 62'],
      ['0.05', '0.06'],
      [': 15', ': 16'],
    ])
      assert.equal(searchOf(CLEAN.replace(from, to)).found, undefined, to);
    assert.equal(setUp(stored, '2').searchOf().found, undefined);
  });
});
