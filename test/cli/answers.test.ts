import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { slk, useScratchFolder } from '../support/cli';

const HOSTILE = '<b>\u001b[31mred';

describe('a planner’s questions on the command line', () => {
  const folder = useScratchFolder();
  const text = JSON.stringify({
    slk: 2,
    timeUnit: 'min',
    calendar: { start: '2027-01-11 06:00', shifts: [{ from: '06:00', to: '14:00' }] },
    machines: ['Press A', 'Press B'],
    jobs: [HOSTILE, 'B', 'C'].map((id) => ({ id, time: 300, due: '2027-01-11' })),
  });
  const run = (command, ...args) => slk([command, 'shop.slk', ...args], { cwd: folder });
  before(() => writeFileSync(join(folder, 'shop.slk'), text));

  it('list conflicts and remedies in JSON, and keep names as text in the table and the page', () => {
    const { conflicts, tradeOffs, remedies } = JSON.parse(
      run('solve', '--explain', '--remedies', '--json').stdout,
    );
    assert.deepEqual([conflicts, tradeOffs], [[{ jobs: [HOSTILE, 'B', 'C'], isMinimal: true }], []]);
    assert.deepEqual(
      remedies
        .filter(({ kind }) => kind === 'overtime')
        .map(({ machine, to }) => [machine, to])
        .sort(),
      [
        ['Press A', '2027-01-11T16:00:00'],
        ['Press B', '2027-01-11T16:00:00'],
      ],
    );
    const { stdout } = run('solve', '--explain');
    assert.match(stdout, /^shop.slk\n1 of 3 late: .* by 2 h.\nOptimal cost: 120.00 min late. /);
    assert.match(stdout, /These 3 orders due on Mon 11 Jan cannot all be on time\. They are <b>/);
    assert.ok(!stdout.includes('\u001b'));
    assert.match(run('solve', '--explain', '--html').stdout, /They are &lt;b/);
  });

  it('quote an order, and change no file', () => {
    const { harmless, soonest } = JSON.parse(
      run('quote', '--time', '3 h', '--machine', 'Press A, press b', '--release', 'Mon 07:00', '--json')
        .stdout,
    );
    assert.deepEqual(
      [harmless.endAt, harmless.delayed, soonest.endAt],
      ['2027-01-11T14:00:00', [], '2027-01-11T10:00:00'],
    );
    assert.match(
      run('quote', '--time', '200').stdout,
      /^Without harm to any order: Tue 12 Jan 06:20\.\n.*\nAt the soonest: Mon 11 Jan 09:20\.\n.* would slip: /,
    );
    assert.equal(readFileSync(join(folder, 'shop.slk'), 'utf8'), text);
  });

  it('say what is wrong with an order', () => {
    for (const [args, message] of [
      [[], /Say how long the order takes/],
      [['--time', '-5'], /--time is "-5". Write it like/],
      [
        ['--time', '5', '--machine', 'Lathe'],
        /--machine is "Lathe", but no machine has that id. Write "Press A" or "Press B"/,
      ],
      [['--time', '5', '--release', 'soon'], /--release is "soon"/],
    ]) {
      const { status, stderr } = run('quote', ...args);
      assert.deepEqual([status, message.test(stderr)], [2, true], stderr);
    }
  });
});
