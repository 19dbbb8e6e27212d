import assert from 'node:assert/strict';
import { decisionOf, stepsOf } from '../../src/model/decision';
import { sequenceOf } from '../../src/model/sequence';
import { afterSmallEdits, searchText } from '../support/smallEdits';

const shopOf = (jobs, machines = ['A', 'B']) => JSON.stringify({ slk: 2, machines, jobs });
const job = (id, time, due, more) => ({ id, time, due, ...more });

describe('the schedule on show after an edit', () => {
  it('changes only for a gain, and never costs more than the old order [slow]', () => {
    // The first search is short, so that the later ones have something to find.
    const edits = afterSmallEdits({ effort: 0.01, timeLimit: Infinity }, { effort: 0.003, timeLimit: 1 });
    for (const { old, all } of edits) {
      all.reduce((before, after) => {
        const isSame = stepsOf(before.decision).join() === stepsOf(after.decision).join();
        assert.ok(
          isSame || after.isProven || after.cost < 0.99 * before.cost || after.lateJobs < before.lateJobs,
        );
        assert.ok(after.cost <= before.cost);
        return after;
      }, old);
    }
  });

  it('stays for a saving under 1%, though the search finds one', () => {
    // Shortest first is best, and to swap the last two costs next to nothing. With setups and wear there is no proof.
    const jobs = Array.from({ length: 60 }, (_, index) => job(`j${index}`, 100 + index, 0));
    const text = JSON.stringify({ slk: 3, jobs, setups: { default: 1 }, deterioration: 0.001 });
    const options = { effort: 0.001, timeLimit: Infinity };
    const { problem, shown: fresh } = searchText(text, options);
    const swapped = decisionOf([...Array(58).keys(), 59, 58]);
    const best = searchText(text, options, { names: problem, decision: swapped }).shown.at(-1);
    assert.deepEqual(stepsOf(best.decision), stepsOf(swapped));
    assert.ok(fresh.at(-1).cost < best.cost);
  });

  it('is matched by ids, through new, gone and reordered jobs and machines', () => {
    const { problem: names } = searchText(shopOf(['a', 'b', 'c', 'd'].map((id) => job(id, 1, 99))), {});
    const edited = shopOf(
      [job('new', 1, 99, { machine: 'B' }), ...['d', 'c', 'a'].map((id) => job(id, 1, 99))],
      ['B', 'A'],
    );
    const { problem, shown } = searchText(edited, {}, { names, decision: decisionOf([2, 1, 0, 3, -2]) });
    assert.deepEqual(
      [sequenceOf(problem, shown.at(-1).decision), shown.at(-1).isProven],
      [['B', 'new', 'A', 'c', 'a', 'd'], true],
    );
  });
});
