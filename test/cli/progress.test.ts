import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { ProgressLine } from '../../src/cli/progressLine';
import { slk, useScratchFolder } from '../support/cli';
import { OFFLINE_ENV } from '../support/offline';
import { CLI } from '../support/paths';
import { seededShop } from '../support/shops';

const shopOf = (jobCount) => JSON.stringify(seededShop(3, jobCount, 3, { wear: 0.05, promised: 0.5 }));

describe('the line of progress', () => {
  function lineOn(columns) {
    const screen = { now: 0, written: [] };
    const line = new ProgressLine(
      { columns: () => columns, write: (own) => screen.written.push(own) },
      () => screen.now,
    );
    line.set('Searching', { cost: 1234.5, lowerBound: 900 });
    const at = (now) => {
      screen.now = now;
      line.tick();
      return screen.written.splice(0).join('');
    };
    return { line, at, screen };
  }

  it('shows the time, the cost and the bound after a second, five times a second', () => {
    const { at } = lineOn(80);
    assert.equal(at(999), '');
    assert.equal(at(1000).trimEnd(), '\rSearching: 1.0 s, best cost 1,234.50, bound 900.00. Ctrl+C stops.');
    assert.deepEqual([at(1100), at(1200).includes('1.2 s')], ['', true]);
  });

  it('never wraps, shows no cost that has overflowed, and wipes only what it drew', () => {
    const { line, at, screen } = lineOn(30);
    line.clear();
    assert.deepEqual(screen.written, []);
    assert.equal(at(1000), '\rSearching: 1.0 s, best cost');
    line.set('Searching', { cost: Infinity, lowerBound: 0 });
    assert.equal(at(2000).trimEnd(), '\rSearching: 2.0 s.');
    line.clear();
    assert.match(screen.written.join(''), /^\r {29}\r$/);
  });

  it('is not sent to a pipe', () => {
    const { status, stderr } = slk('solve - --time-limit 1.3 --effort 1000'.split(' '), {
      input: shopOf(80),
    });
    assert.deepEqual([status, stderr], [0, '']);
  });
});

describe('Ctrl+C', () => {
  const folder = useScratchFolder();
  const AS_TERMINAL = '--import=data:text/javascript,process.stderr.isTTY=true';
  let child;
  before(function () {
    // On Windows one program can only end another, and not press Ctrl+C for it.
    if (process.platform === 'win32') this.skip();
  });
  afterEach(() => child?.kill('SIGKILL'));

  /** Starts a search that would take minutes, and gives its first line of progress. */
  async function start(jobCount, ...flags) {
    const args = ['solve', '-', '--json', '--time-limit', '600', '--effort', '1000', ...flags];
    child = spawn(process.execPath, [AS_TERMINAL, CLI, ...args], { env: OFFLINE_ENV });
    child.stdin.end(shopOf(jobCount));
    return String((await once(child.stderr, 'data'))[0]);
  }

  it('ends the search and the analyses, and writes the best schedule so far', async () => {
    const output = join(folder, 'result.json');
    const shown = await start(80, '--sensitivity', '-o', output);
    child.kill('SIGINT');
    const [told, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    const result = JSON.parse(readFileSync(output, 'utf8'));
    assert.deepEqual([status, result.status, result.schedule.length], [0, 'feasible', 80]);
    assert.ok(result.cost <= Number(/best cost ([\d,.]+),/.exec(shown)[1].replaceAll(',', '')) + 0.005);
    assert.equal(result.sensitivity.parameters[0].status, 'feasible');
    assert.match(told, /Stopped\. The result is the best found so far\.\n$/);
  });

  it('counts once where npx passes it on', async () => {
    await start(80);
    const ended = Promise.all([text(child.stdout), once(child, 'close')]);
    child.kill('SIGINT');
    await sleep(5);
    child.kill('SIGINT');
    const [printed, [status]] = await ended;
    assert.deepEqual([status, JSON.parse(printed).schedule.length], [0, 80]);
  });

  it('ends the program the second time', async () => {
    await start(5000);
    child.kill('SIGINT');
    // Nobody reads the result, so the program would wait for ever.
    await once(child.stdout, 'readable');
    child.kill('SIGINT');
    assert.deepEqual(await once(child, 'exit'), [null, 'SIGINT']);
  });
});
