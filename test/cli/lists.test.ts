import assert from 'node:assert/strict';
import { parse } from '../../src/index';
import { secondsIn } from '../../src/text/timeUnits';
import cases from '../fixtures/lists/expected.json';
import { slkInProcess } from '../support/cliInProcess';
import { LISTS } from '../support/paths';

const run = (name, args) => slkInProcess(['import', name, ...args], { cwd: LISTS });

function assertJobs({ status, stdout, stderr }, { times, ids, fields = {}, unit, keepsUnit }) {
  assert.equal(status, 0, stderr);
  const { jobs, timeUnit } = parse(stdout).instance;
  const factor = unit ? secondsIn(timeUnit) / secondsIn(unit) : 1;
  assert.deepEqual(
    jobs.map((job) => (job.time ?? job) * factor),
    times,
  );
  if (keepsUnit) assert.equal(timeUnit, unit);
  for (const [key, values] of Object.entries({ ...fields, ...(ids && { id: ids }) }))
    assert.deepEqual(
      jobs.map((job) => job[key] ?? (key === 'weight' ? 1 : null)),
      values,
    );
}

describe('job lists as people keep them', () => {
  for (const [name, expected] of Object.entries(cases)) {
    const { why, args = [], answer, warns, error, orError } = expected;
    it(`${name}: ${why}`, async () => {
      const result = await run(name, args);
      if (error || (orError && result.status !== 0)) {
        assert.deepEqual([result.status, result.stdout], [1, '']);
        assert.match(result.stderr, new RegExp(`error: .*${error ?? orError}`));
        return;
      }
      if (answer && result.status !== 0) assert.match(result.stderr, new RegExp(`error: .*${answer[0]} `));
      else {
        assertJobs(result, expected);
        if (warns) assert.match(result.stderr, new RegExp(`warning: .*${warns}`));
      }
      if (answer) assertJobs(await run(name, [...args, ...answer]), expected);
    });
  }
});
