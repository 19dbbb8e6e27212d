import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { slk, useScratchFolder } from '../support/cli';

const TEXT = `// Presse à découper
{
  "slk": 2,
  "timeUnit": "min",
  "calendar": { "start": "2027-01-11 06:00" },
  "machines": ["A", "B"],
  "jobs": [
    { "id": "first", "time": 60, "due": "2027-01-11 07:00" },
    { "id": "long", "time": 240, "due": "2027-01-11 20:00" },
    { "id": "urgent", "time": 60, "due": "2027-01-11 08:00", "machine": "A" }
  ],
  "plan": { "sequence": ["A", "first", "long", "urgent"] } // agreed
}
`;
const NOW = ['--now', '2027-01-11 06:30'];

describe('a week on the command line', () => {
  const cwd = useScratchFolder();
  const run = (content, ...args) => {
    if (content) writeFileSync(join(cwd, 'week.slk'), content);
    return slk(['solve', 'week.slk', ...args], { cwd });
  };
  const json = (...given) => JSON.parse(run(...given, '--json').stdout);
  const inFormat3 = TEXT.replace('"slk": 2', '"slk": 3');
  const timesOf = ({ schedule }) =>
    schedule.map(({ id, machine, start, end, state }) => [id, machine, start, end, state]);

  it('gives states, changes and what each move saves', () => {
    const { moves, byMoves, schedule } = json(TEXT, ...NOW, '--moves');
    assert.deepEqual(
      [moves, byMoves.map(({ maxMoves, cost, status }) => [maxMoves, cost, status])],
      [
        1,
        [
          [0, 240, 'optimal'],
          [1, 0, 'optimal'],
        ],
      ],
    );
    assert.deepEqual(
      [schedule[0].state, schedule.filter(({ change }) => change === 'moved').length],
      ['running', 1],
    );
    assert.match(
      run(TEXT, ...NOW, '--max-moves', '0').stdout,
      /Optimal cost: 240\.00.*It is now Mon 11 Jan 06:30.*at most 0 moves/s,
    );
  });

  it('leaves the fields of format 2 as they are', () => {
    const result = json(TEXT);
    assert.deepEqual(
      [result.moves, result.schedule[0].state, result.schedule[0].change],
      [undefined, undefined, undefined],
    );
  });

  for (const [encoding, encode] of [
    ['utf8', (text) => Buffer.from(`\ufeff${text}`)],
    ['utf16le', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['latin1', (text) => Buffer.from(text, 'latin1')],
  ])
    it(`saves a plan that plays out to the result, with its comments and encoding: ${encoding}`, () => {
      const rushed = TEXT.replace(
        '"A" }',
        '"A" },\n    { "id": "rush", "time": 30, "due": "2027-01-11 07:00" }',
      );
      const result = json(encode(rushed), ...NOW, '--save-plan');
      assert.deepEqual(timesOf(json(undefined).plan), timesOf(result));
      assert.match(
        readFileSync(join(cwd, 'week.slk'), encoding),
        /Presse à découper.*"now": "2027-01-11 06:30".*"waitUntil": "2027-01-11 06:30".*\/\/ agreed/s,
      );
    });

  it('hands out the plan of format 3, and the best schedule of format 2 with a warning', () => {
    const [plan, best, old] = [
      run(inFormat3, '--run-list'),
      run(inFormat3, '--run-list', '--best'),
      run(TEXT, '--run-list'),
    ];
    assert.match(plan.stdout, /\(your plan\).*>long<.*>urgent</s);
    assert.match(best.stdout, /\(the best schedule\).*class="status">moved/s);
    assert.deepEqual([plan.stderr, best.stderr, run(TEXT, '--run-list', '--plan').stderr], ['', '', '']);
    assert.match(
      old.stderr,
      /^week.slk:12:3: warning: This is the best schedule, which differs from the plan/,
    );
  });

  it('keeps the ids of events through a new name and a new plan, with a higher SEQUENCE', () => {
    const read = ({ stdout }) => ({
      ids: stdout.match(/^UID:.*/gm).sort(),
      sequence: Number(/^SEQUENCE:(\d+)/m.exec(stdout)[1]),
    });
    const first = read(run(inFormat3, '--ics'));
    const second = read(
      slk(['solve', '-', '--ics', '--best', ...NOW], {
        input: inFormat3.replace('{', '{ "name": "Week 3",'),
      }),
    );
    assert.deepEqual(second.ids, first.ids);
    assert.ok(second.sequence > first.sequence);
  });

  it('takes another list into a week, without the plan and the pins', () => {
    writeFileSync(
      join(cwd, 'week.slk'),
      inFormat3.replace('["A", "B"]', '[{ "id": "A", "next": ["urgent"] }, "B"]'),
    );
    const { stdout, stderr } = slk(['import', '-', '--all', '--like', 'week.slk'], {
      cwd,
      input: 'Order,Minutes,Due\nX,30,2027-01-12\n',
    });
    assert.match(stdout, /"machines": \[\{ "id": "A" \}, "B"\]/);
    assert.match(stderr, /Left out the plan.*Left out the machines’ "next"/s);
  });

  it('names the lines of the file itself under --now', () => {
    assert.match(run(TEXT.replace('"time": 240', '"time": -1'), ...NOW).stderr, /^week.slk:9:29: error/);
  });

  it('refuses what has no meaning, and leaves the file alone', () => {
    const pinned = inFormat3.replace('["A", "B"]', '[{ "id": "A", "next": ["urgent"] }, "B"]');
    for (const [text, args, status, message] of [
      [TEXT, ['--now', 'soon'], 2, /--now is "soon". Write it like/],
      [TEXT, ['--max-moves', '-1'], 2, /Give a whole number from 0/],
      [TEXT, ['--best'], 2, /--best chooses the schedule for --run-list or --ics/],
      [TEXT.replace(/"plan".*/, ''), ['--moves'], 2, /has no "plan". Save one/],
      [pinned, ['--max-moves', '0'], 1, /keeping to "next" takes 1/],
    ]) {
      const result = run(text, ...args, '--save-plan');
      assert.deepEqual([result.status, readFileSync(join(cwd, 'week.slk'), 'utf8')], [status, text]);
      assert.match(result.stderr, message);
    }
    assert.match(slk(['solve', '-', '--save-plan'], { input: TEXT }).stderr, /--save-plan needs a file/);
  });
});
