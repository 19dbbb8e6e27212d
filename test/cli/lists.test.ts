import assert from 'node:assert/strict';
import { join } from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { evaluate, parse } from '../../src/index';
import { secondsIn } from '../../src/text/timeUnits';
import lists from '../fixtures/lists/expected.json';
import orders from '../fixtures/orders/expected.json';
import { wordsOf } from '../support/cli';
import { slkInProcess } from '../support/cliInProcess';
import { LISTS } from '../support/paths';

function assertJobs({ status, stdout, stderr }, expected) {
  const { times, ids, fields = {}, unit, keepsUnit, machines, timesOn, setups, neverWrites } = expected;
  assert.equal(status, 0, stderr);
  assert.match(stderr, /note: Read \d+ jobs?, .* in all/);
  const { instance } = parse(stdout);
  const { jobs, timeUnit } = instance;
  const factor = unit ? secondsIn(timeUnit) / secondsIn(unit) : 1;
  const assertEach = (wanted, valueOf) => wanted && assert.deepEqual(jobs.map(valueOf), wanted);
  const nameOf = (id) => id.replace(/^machine /, '');
  const allowedFor = (job) => instance.machines.filter(({ id }) => [job.machine ?? id].flat().includes(id));
  assertEach(times, (job) => (job.time ?? job) * factor);
  if (keepsUnit) assert.equal(timeUnit, unit);
  for (const [key, values] of Object.entries({ ...fields, id: ids }))
    assertEach(values, (job) => job[key] ?? (key === 'weight' ? 1 : null));
  assertEach(machines, (job) =>
    allowedFor(job)
      .map(({ id }) => nameOf(id))
      .sort(),
  );
  assertEach(timesOn, (job) =>
    Object.fromEntries(
      allowedFor(job).map(({ id, speed = 1 }) => [id, job.timeOn?.[id] ?? job.time / speed]),
    ),
  );
  assertEach(setups, (from) =>
    jobs.map((to) => (from === to ? 0 : factor * setupBetween(instance, from.id, to.id))),
  );
  if (neverWrites) assert.doesNotMatch(JSON.stringify(parseJsonc(stdout)), new RegExp(neverWrites));
}

function setupBetween(instance, ...pair) {
  const others = instance.jobs.map(({ id }) => id).filter((id) => !pair.includes(id));
  return evaluate(instance, { sequence: [...pair, ...others] }).schedule.setup[1];
}

for (const [title, folder, cases] of [
  ['job lists as people keep them', LISTS, lists],
  ['order lists as planners get them', join(LISTS, '..', 'orders'), orders],
])
  describe(title, () => {
    const run = (args) => slkInProcess(['import', ...args], { cwd: folder });

    for (const [name, expected] of Object.entries(cases)) {
      const { why, args = [], answer, warns, error, orError } = expected;
      it(`${name}: ${why}`, async () => {
        const result = await run([name, ...args]);
        const command = /^ {2}slk import (.*)$/m.exec(result.stderr)?.[1];
        if (command) assert.equal((await run(wordsOf(command))).status, 0, command);
        if (error || (orError && result.status !== 0)) {
          assert.deepEqual([result.status, result.stdout], [1, '']);
          assert.match(result.stderr, new RegExp(`error: .*(?:${error ?? orError})`));
          return;
        }
        if (answer && result.status !== 0) {
          assert.match(result.stderr, new RegExp(`error: .*${answer[0]} `));
          assert.ok(command, result.stderr);
        } else {
          assertJobs(result, expected);
          if (warns) assert.match(result.stderr, new RegExp(`warning: .*${warns}`));
        }
        if (answer) assertJobs(await run([name, ...args, ...answer]), expected);
      });
    }
  });
