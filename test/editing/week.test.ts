import assert from 'node:assert/strict';
import fc from 'fast-check';
import { editsForAction, editsToAccept } from '../../src/editing/week/applyAction';
import { evaluate, parse, solve } from '../../src/index';
import { readDocument } from '../../src/language/reading/document';
import { applyEdits } from '../../src/language/syntax/edits';
import { decisionBehind } from '../../src/model/schedule';
import { holds } from '../support/instances';
import { example } from '../support/paths';
import { runsOf, smallWeeks } from '../support/weeks';

const WEEK = `// Two presses.
{
  "slk": 2, // the format
  "timeUnit": "min",
  "calendar": { "start": "2027-01-11 06:00", "shifts": [{ "from": "06:00", "to": "14:00" }] },
  "machines": ["A", { "id": "B", "wear": 10 }],
  "jobs": [
    { "id": "a1", "time": 120, "due": "2027-01-11" }, // urgent
    { "id": "a2", "time": 240, "due": "2027-01-11" },
    { "id": "a3", "time": 240, "due": "2027-01-12", "machine": "A" },
    { "id": "b1", "time": 60, "due": "2027-01-11" }
  ],
  "plan": {
    "sequence": [
      "A", "a1", "a2", "a3", // the big press
      "B", "b1"
    ]
  }
}
`;

const act = (text, ...actions) =>
  actions.reduce(
    (before, action) => applyEdits(before, editsForAction(readDocument(before), action).edits),
    text,
  );
const AT_NINE = act(WEEK, { kind: 'now', at: 'Mon 9:00' });

/** The lines of a text that another lacks. */
const newLines = (before, after) =>
  after
    .split('\n')
    .filter((line) => !before.split('\n').includes(line))
    .map((line) => line.trim());

function runsIn(text) {
  const { instance, diagnostics } = parse(text);
  assert.ok(instance, `${diagnostics[0]?.message}\n${text}`);
  return runsOf(instance, evaluate(instance));
}

/** All that lies before now: each begun job, with its times cut off there. */
function pastIn(text) {
  const { now } = parse(text).instance;
  const begun = Object.entries(runsIn(text)).filter(([, { state }]) => state !== 'planned');
  return Object.fromEntries(
    begun.map(([id, { machine, times }]) => [id, [machine, ...times.map((time) => Math.min(now, time))]]),
  );
}

describe('an action on the week', () => {
  it('switches the format, and keeps the comment on its line', () => {
    assert.deepEqual(newLines(WEEK, AT_NINE), ['"slk": 3, // the format', '"now": "2027-01-11 09:00",']);
  });

  const EDITS = [
    [
      { kind: 'ended', job: 'a1', at: '8:20' },
      '{ "id": "a1", "time": 120, "due": "2027-01-11", "end": "2027-01-11 08:20" }, // urgent',
    ],
    [
      { kind: 'longer', job: 'a2', time: '1 h' },
      '{ "id": "a2", "time": 240, "due": "2027-01-11", "end": "2027-01-11 13:00" },',
    ],
    [
      { kind: 'longer', job: 'a3', time: '0:30' },
      '{ "id": "a3", "time": 270, "due": "2027-01-12", "machine": "A" },',
    ],
    [
      { kind: 'release', job: 'a3', at: 'Thursday' },
      '{ "id": "a3", "time": 240, "due": "2027-01-12", "machine": "A", "release": "2027-01-14" },',
    ],
    [
      { kind: 'rush', job: 'R', time: '1,5 h', at: 'tomorrow 8:00' },
      '{ "id": "b1", "time": 60, "due": "2027-01-11" },',
      '{ "id": "R", "time": 90, "due": "2027-01-12 08:00" }',
    ],
    [
      { kind: 'down', machine: 'a', at: '11:00' },
      '"machines": [{ "id": "A", "down": [{ "from": "2027-01-11 09:00", "to": "2027-01-11 11:00" }] }, { "id": "B", "wear": 10 }],',
    ],
    [{ kind: 'cancel', job: 'a3' }, '"A", "a1", "a2", // the big press'],
  ];
  for (const [action, ...lines] of EDITS)
    it(`changes only its own lines: ${JSON.stringify(action)}`, () =>
      assert.deepEqual(newLines(AT_NINE, act(AT_NINE, action)), lines));

  it('pins a job to an idle machine with a wait, and lets it go', () => {
    const rushed = act(AT_NINE, { kind: 'rush', job: 'R', time: '90', at: 'today' });
    const pinned = act(rushed, { kind: 'pin', job: 'R', machine: 'B' });
    const part = '"B", "b1", { "waitUntil": "2027-01-11 09:00" }, "R"';
    assert.deepEqual(newLines(rushed, pinned), [
      '"machines": ["A", { "id": "B", "wear": 10, "next": ["R"] }],',
      part,
    ]);
    assert.deepEqual(newLines(rushed, act(pinned, { kind: 'unpin', job: 'R' })), [part]);
  });

  it('writes the new jobs into the plan when the time moves on, since the floor has run them', () => {
    const later = act(
      AT_NINE,
      { kind: 'rush', job: 'R', time: '90', at: 'today' },
      { kind: 'now', at: '12:00' },
    );
    assert.deepEqual(runsIn(later).R, { machine: 'B', state: 'done', times: [180, 180, 270] });
  });

  it('takes the time from the clock', () => {
    const { summary } = editsForAction(
      readDocument(WEEK),
      { kind: 'now', at: 'clock' },
      new Date(2027, 0, 12, 10, 7, 30),
    );
    assert.equal(summary, 'It is now Tue 12 Jan 10:07.');
  });

  it('gives a repair that is under way its new end', () => {
    const down = (at) => ({ kind: 'down', machine: 'B', at });
    assert.equal(act(AT_NINE, down('13:00'), down('11:00')), act(AT_NINE, down('11:00')));
  });

  const REFUSALS = [
    [{ kind: 'cancel', job: 'a2' }, /"a2" is running, and the past does not change/],
    [{ kind: 'release', job: 'a1', at: 'Thu' }, /"a1" is done/],
    [{ kind: 'pin', job: 'a3', machine: 'B' }, /may run only on "A"/],
    [{ kind: 'unpin', job: 'a3' }, /next on no machine/],
    [{ kind: 'ended', job: 'a9', at: '9:00' }, /No job has the id "a9"/],
    [{ kind: 'now', at: '10' }, /The time is "10". Write it like "10:40"/],
    [{ kind: 'now', at: '1/2/2027' }, /day or the month first/],
    [{ kind: 'rush', job: 'B', time: '5', at: 'Tue' }, /id of a job or a machine already/],
    [{ kind: 'rush', job: 'R', time: '-5', at: 'Tue' }, /The time is "-5"/],
    [{ kind: 'rush', job: 'R', time: '2 days', at: 'Tue' }, /The time is "2 days"/],
    [{ kind: 'down', machine: 'B', at: '2027-01-11 08:00' }, /Give a later end/],
  ];
  for (const [action, message] of REFUSALS)
    it(`says why it is not taken: ${JSON.stringify(action)}`, () =>
      assert.throws(() => act(AT_NINE, action), { name: 'InputError', message }));

  const layouts = [(week) => JSON.stringify(week), (week) => JSON.stringify(week, undefined, 2)];
  const weeksAsText = fc
    .tuple(smallWeeks(7), fc.constantFrom(...layouts))
    .map(([week, write]) => write(week));

  it('changes nothing before now, but for the time and a real end', () => {
    const kinds = fc.constantFrom('accept', 'rush', 'down', 'release', 'pin', 'unpin', 'cancel');
    let taken = 0;
    holds(
      fc.tuple(
        weeksAsText,
        fc.array(fc.tuple(kinds, fc.nat(6), fc.nat(2), fc.nat(300)), { minLength: 4, maxLength: 6 }),
      ),
      80,
      ([first, actions]) => {
        let text = first;
        for (const [kind, job, machine, at] of actions) {
          const { instance } = parse(text);
          const ids = Object.keys(runsIn(text));
          const values = {
            job: kind === 'rush' ? `R${at}` : ids[job % ids.length],
            machine: instance.machines[machine % instance.machines.length].id,
            at: String(at),
            time: '7',
          };
          try {
            text =
              kind === 'accept'
                ? applyEdits(
                    text,
                    editsToAccept(readDocument(text), decisionBehind(solve(instance, { effort: 0.001 }))),
                  )
                : act(text, { kind, ...values });
            taken++;
          } catch (error) {
            assert.ok(
              ['has-begun', 'wrong-machine', 'not-pinned', 'bad-stoppage', 'no-jobs', 'repeated-id'].includes(
                error.code,
              ),
              `${error.stack}\n${text}`,
            );
          }
          assert.deepEqual(pastIn(text), pastIn(first));
        }
      },
    );
    assert.ok(taken > 0);
  });

  it('keeps the past through a week on a calendar, with shifts, setups and dates', () => {
    const accepted = ['week.slk', 'paint-line.slk', 'old-and-new.slk']
      .map(example)
      .map((text) =>
        applyEdits(
          text,
          editsToAccept(readDocument(text), decisionBehind(solve(parse(text).instance, { effort: 0.001 }))),
        ),
      );
    const kinds = fc.constantFrom(
      'now',
      'now',
      'ended',
      'longer',
      'rush',
      'down',
      'release',
      'pin',
      'cancel',
      'newWeek',
    );
    const events = fc.array(fc.noBias(fc.tuple(kinds, fc.nat(30), fc.nat(2), fc.nat(23))), {
      minLength: 8,
      maxLength: 12,
    });
    holds(fc.tuple(fc.constantFrom(...accepted), events), 20, ([first, happenings]) => {
      let text = act(first, { kind: 'now', at: '9:10' });
      for (const [index, [kind, job, machine, hour]] of happenings.entries()) {
        const [before, past, { machines }] = [runsIn(text), pastIn(text), parse(text).instance];
        const ids = Object.keys(before);
        const at = `${hour % 3 === 0 ? 'tomorrow ' : ''}${hour}:20`;
        const action = {
          kind,
          job: kind === 'rush' ? `R${index}` : ids[job % ids.length],
          machine: machines[machine % machines.length].id,
          at,
          time: '47',
        };
        try {
          text = act(text, action);
        } catch (error) {
          assert.ok(
            ['has-begun', 'wrong-machine', 'bad-stoppage', 'no-jobs', 'nothing-done'].includes(error.code),
            `${error.stack}\n${text}`,
          );
        }
        if (['now', 'ended', 'longer'].includes(kind)) continue;
        const stays = ([id]) => kind !== 'newWeek' || before[id].state !== 'done' || id in runsIn(text);
        assert.deepEqual(pastIn(text), Object.fromEntries(Object.entries(past).filter(stays)));
      }
    });
  });

  it('starts a new week in which the jobs that remain keep their times', () => {
    holds(weeksAsText, 300, (given) => {
      // This writes the new jobs into the plan, whose places would otherwise be chosen anew.
      const text = act(given, { kind: 'now', at: String(parse(given).instance.now) });
      const runs = Object.entries(runsIn(text));
      const left = runs.filter(([, { state }]) => state !== 'done');
      if (left.length === 0 || left.length === runs.length)
        return assert.throws(() => act(text, { kind: 'newWeek' }), /is done/);
      assert.deepEqual(runsIn(act(text, { kind: 'newWeek' })), Object.fromEntries(left));
    });
  });
});
