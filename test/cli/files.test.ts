import assert from 'node:assert/strict';
import { parse } from '../../src/index';
import expected from '../fixtures/files/expected.json';
import { slkInProcess } from '../support/cliInProcess';
import { FILES } from '../support/paths';

/** What expected.json describes in words. */
const MESSAGES = {
  'misspelt-key.slk': /:3:\d+: error: .*Did you mean "deterioration"/,
  'repeated-key.slk': /:4:\d+: error: .*rate is given twice/,
  'negative-time.slk': /:2:\d+: error: .*job 3 is -25/,
  'bare-decimal-comma.slk': /:3:\d+: error: .*Write 0\.05\./,
  'spreadsheet.slk': /SYLK spreadsheet/,
  'empty.slk': /file is empty\. Start with/,
  'no-header.csv': /3 columns could be.*--column 1.*--column 2.*--column 3/,
  'repeated-ids.csv': /warning: .*ids repeat.*"1" became "1-2"/,
  'total-row.csv': /warning: Left out row 5 \("Total 49"\): a total/,
  'clock-times.csv': /row 2.*0:12.*could be h:mm or m:ss/,
  'missing-time.csv': /row 3 \(job "B"\)/,
};

const run = (...args) => slkInProcess(args, { cwd: FILES });
const jobsOf = ({ stdout }) => parse(stdout).instance.jobs;
const timesOf = (result) => jobsOf(result).map((job) => job.time ?? job);

describe('files as people save them', () => {
  for (const [name, { cost, times, ids, error, warning, withColumn1 }] of Object.entries(expected)) {
    it(name, async () => {
      const result = await (name.endsWith('.slk') ? run('solve', name, '--json') : run('import', name));
      assert.equal(result.status, error ? 1 : 0, result.stderr);
      if (error) assert.deepEqual([result.stdout, result.stderr.match(/^\S+:\d+:\d+: /gm).length], ['', 1]);
      if (error ?? warning) assert.match(result.stderr, MESSAGES[name]);
      if (cost) assert.equal(JSON.parse(result.stdout).cost.toFixed(2), String(cost));
      if (times) assert.deepEqual(timesOf(result), times);
      if (ids)
        assert.deepEqual(
          jobsOf(result).map((job) => job.id),
          ids,
        );
      if (withColumn1) assert.deepEqual(timesOf(await run('import', name, '--column', '1')), withColumn1);
    });
  }
});
