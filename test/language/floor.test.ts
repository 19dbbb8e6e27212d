import assert from 'node:assert/strict';
import { evaluate, InputError, parse, solve } from '../../src/index';
import { applyEdits } from '../../src/language/syntax/edits';
import { smallFloors } from '../support/floors';
import { holds } from '../support/instances';
import { example } from '../support/paths';
import { FLOOR } from '../support/text';

const CALENDAR = '"calendar": { "start": "2027-01-11" }, "timeUnit": "min",';

/** What is typed in place of what, the code, the text that is marked, and words of the remedy. */
const MISTAKES = [
  ['[      0,      10]', '[0]', 'ragged-table', '[0]', /1 time, but "to" has 2 columns/],
  ['[      0,      10]', '[0, 1, 2]', 'ragged-table', '[0, 1, 2]', /one time for each/],
  ['     25,', '-25,', 'negative', '-25', /from "black" to "white" is -25.*0 or more/],
  ['     25,', 'true,', 'wrong-type', 'true', /Write a time/],
  ['"to":      ["white", "black"],', '', 'missing-key', '"from"', /Add "to"/],
  ['["white", "black"]', '["white", "white"]', 'repeated-family', '"white"', /twice/],
  ['"setup": 5', '"setup": -5', 'negative', '-5', /setup time of job 3/],
  ['"speed": 2', '"speed": 0', 'bad-speed', '0', /above 0/],
  ['{ "Booth": 20 }', '{ "Both": 20 }', 'unknown-machine', '"Both"', /Write "Line" or "Booth"/],
  [
    '"from": 100, "to": 130',
    '"from": 130, "to": 100',
    'bad-stoppage',
    '{ "from": 130, "to": 100 }',
    /ends at 100, before it begins at 130/,
  ],
  ['"from": 100, ', '', 'missing-key', '{', /"from" of stoppage 1 of machine 1/],
  ['"release": 90', '"release": "2027-01-12"', 'no-calendar', '"2027-01-12"', /needs a calendar/],
  ['"release": 90', '"releaseDate": 90', 'misspelt-key', '"releaseDate"', /Did you mean "release"/],
  [
    '"speed": 2',
    '"shifts": [{ "from": "06:00", "to": "14:00" }]',
    'no-calendar',
    '"shifts"',
    /need a calendar/,
  ],
  ['"speed": 2', '"maintenance": {}', 'missing-key', '"maintenance"', /baseTime" of machine 2/],
  ['"family": "black"', '"family": " "', 'bad-family', '" "', /is empty/],
];

const codesOf = (text) => parse(text).diagnostics.map(({ code }) => code);
const fixed = (text) => applyEdits(text, parse(text).diagnostics[0].fixes[0].edits);

describe('format 3', () => {
  it('reads the sample and the examples with no remark', () => {
    for (const text of [FLOOR, example('paint-line.slk'), example('old-and-new.slk')])
      assert.deepEqual(codesOf(text), []);
  });

  for (const [old, typed, code, marked, remedy] of MISTAKES)
    it(`marks ${typed || `a lost ${old}`}, and the library refuses it too`, () => {
      const text = FLOOR.replace(old, typed);
      const { instance, diagnostics } = parse(text);
      assert.deepEqual([instance, diagnostics.map((found) => found.code)], [undefined, [code]]);
      const [{ offset, end, message, fixes }] = diagnostics;
      assert.equal(text.slice(offset, end), marked);
      assert.match(message, remedy);
      if (fixes.length > 0) assert.ok(!codesOf(fixed(text)).includes(code));
      assert.throws(
        () => solve(JSON.parse(text)),
        (error) => error instanceof InputError && error.code === code,
      );
    });

  it('refuses a job whose only machine never works, and a plan that uses one', () => {
    const idle = FLOOR.replace('"timeUnit": "min",', CALENDAR).replace('"speed": 2', '"shifts": []');
    assert.deepEqual(codesOf(idle), ['never-works', 'wrong-machine']);
    const tied = idle.replace(/,\s*"plan".*/, '').replace('"setup": 5', '"machine": "Booth"');
    assert.match(parse(tied).diagnostics[0].message, /"post" can only run on "Booth", which never works/);
    assert.throws(() => solve(JSON.parse(tied)), { code: 'never-works' });
  });

  it('warns of a release after the due date, and of a family that the table lacks', () => {
    assert.deepEqual(codesOf(FLOOR.replace('"release": 90', '"release": 121')), ['release-after-due']);
    const misspelt = FLOOR.replace('"family": "black"', '"family": "blak"');
    assert.match(parse(misspelt).diagnostics[0].message, /Did you mean "black"/);
    assert.equal(fixed(misspelt), FLOOR);
  });

  it('is ignored in format 2, with warnings whose fix switches it on', () => {
    const older = FLOOR.replace('"slk": 3', '"slk": 2');
    const { instance, diagnostics } = parse(older);
    assert.equal(diagnostics.length, 11);
    for (const { severity, message, fixes } of diagnostics) {
      assert.deepEqual([severity, applyEdits(older, fixes[0].edits)], ['warning', FLOOR]);
      assert.match(message, /"slk": 3/);
    }
    // With no setup, release or speed, only the post is late: from 40 to 60.
    assert.deepEqual([evaluate(instance).cost, evaluate(JSON.parse(older)).cost], [20, 20]);
  });

  it('offers the switch for a weight of 0, a negative due date and the makespan', () => {
    for (const text of [
      '"jobs": [{ "time": 1, "due": 1, "weight": 0 }]',
      '"jobs": [{ "time": 1, "due": -1 }]',
      '"objective": "makespan", "jobs": [{ "time": 1, "due": 1 }]',
    ]) {
      assert.equal(parse(`{ "slk": 2, ${text} }`).instance, undefined);
      assert.deepEqual(codesOf(fixed(`{ "slk": 2, ${text} }`)), []);
    }
  });

  it('counts the working time back to a due date before the start', () => {
    const calendar = {
      start: '2027-01-13 08:00',
      shifts: [{ days: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'], from: '08:00', to: '16:00' }],
      closed: ['2027-01-06'],
    };
    const costIn = (slk) =>
      solve({ slk, timeUnit: 'h', calendar, jobs: [{ time: 3, due: '2027-01-04' }] }).cost;
    // Five open days of 8 hours lie between.
    assert.deepEqual([costIn(2), costIn(3)], [3, 43]);
  });

  it('refuses more families and stoppages than the limits', () => {
    const jobs = Array.from({ length: 2001 }, (_, job) => ({ time: 1, family: `F${job}` }));
    const down = Array.from({ length: 10_001 }, (_, from) => ({ from, to: from }));
    for (const more of [{ jobs }, { jobs: [1], machines: [{ down }] }]) {
      const instance = { slk: 3, objective: 'makespan', ...more };
      assert.deepEqual(codesOf(JSON.stringify(instance)), ['limit']);
      assert.throws(() => solve(instance), { code: 'limit' });
    }
  });

  it('gives from a file what it gives from an object, in any layout', () => {
    holds(smallFloors(5), 60, (instance) => {
      const { cost } = solve(instance);
      // A comment in a job keeps it from the quick reader.
      for (const text of [
        JSON.stringify(instance),
        JSON.stringify(instance).replaceAll('"time"', '/**/"time"'),
      ])
        assert.equal(solve(parse(text).instance).cost, cost);
    });
    const mills = parse(example('old-and-new.slk')).instance;
    assert.deepEqual(parse(JSON.stringify(mills)).instance, mills);
  });
});
