import assert from 'node:assert/strict';
import { hoverAt } from '../../src/editing/hover';
import { InputError, parse, solve } from '../../src/index';
import { atCursor, DATED, SHOP } from '../support/text';

/** What is typed in place of what, the code, the text that is marked, and what the fixes write. */
const MISTAKES = [
  ['"2027-01-12"', '"03/04/2027"', 'ambiguous-date', '"03/04/2027"', ['"2027-04-03"', '"2027-03-04"']],
  ['"2027-01-12"', '"3.4.2027 9:30"', 'bad-date', '"3.4.2027 9:30"', ['"2027-04-03 09:30"']],
  ['"2027-01-12"', '"2027-02-29"', 'bad-date', '"2027-02-29"', []],
  ['"2027-01-12"', '"2027-01-12T09:00:00Z"', 'bad-date', '"2027-01-12T09:00:00Z"', ['"2027-01-12 09:00"']],
  ['"2027-01-12"', '"tomorrow"', 'bad-date', '"tomorrow"', []],
  ['"2027-01-14 07:00"', '"2027-01-14 25:00"', 'bad-date', '"2027-01-14 25:00"', []],
  ['"2027-01-18"', '"2027-01-18 12:00"', 'bad-date', '"2027-01-18 12:00"', ['"2027-01-18"']],
  ['"2027-02-05"', '"2027-01-05"', 'bad-date', '{ "from": "2027-02-01", "to": "2027-01-05" }', []],
  ['"12:30"', '"24:00"', 'bad-time', '"24:00"', []],
  ['"12:30"', '12.5', 'wrong-type', '12.5', []],
  ['"Mon", "Tue", "Wed", "Thu"]', '"Mon-Wed"]', 'bad-day', '"Mon-Wed"', ['"Mon", "Tue", "Wed"']],
  ['"min"', '"days"', 'bad-unit', '"days"', ['"min"', '"h"', '"s"']],
  [/"days": \[.*?\]/g, '"days": []', 'no-working-time', '"calendar"', []],
  ['"2027-01-18"', '{ "from": "2027-01-01", "to": "9999-12-31" }', 'no-working-time', '"calendar"', []],
  ['510', '5e9', 'past-calendar', '"calendar"', []],
  ['"closed"', '"breaks": 1, "closed"', 'not-modelled', '"breaks"', []],
  ['"North"', '["North"]', 'wrong-type', '["North"]', []],
];

describe('a calendar in a file', () => {
  it('reads back as it was written', () => {
    const { instance, diagnostics } = parse(DATED);
    assert.deepEqual(diagnostics, []);
    assert.deepEqual(instance.calendar, JSON.parse(DATED).calendar);
    assert.deepEqual(instance.jobs[0], {
      id: 'axle',
      time: 510,
      due: '2027-01-14',
      info: { Customer: 'North', Drawing: '7.10' },
    });
  });

  for (const [from, to, code, marked, fixes] of MISTAKES) {
    it(`places and explains ${to}`, () => {
      const text = DATED.replace(from, to);
      const { diagnostics } = parse(text);
      assert.deepEqual(
        diagnostics.map((own) => [
          own.code,
          text.slice(own.offset, own.end),
          own.fixes.map(({ edits }) => edits[0].text),
        ]),
        [[code, marked, fixes]],
      );
      assert.throws(
        () => solve(JSON.parse(text)),
        (error) => error instanceof InputError && error.code === code,
      );
    });
  }

  it('says that a date needs a calendar', () =>
    assert.equal(parse(SHOP.replace('"due": 90', '"due": "2027-01-12"')).diagnostics[0].code, 'no-calendar'));

  it('gives a date its weekday and its working time in a hover', () => {
    const meaningAt = (date) => hoverAt(...Object.values(atCursor(DATED.replace(date, `|${date}`)))).meaning;
    assert.match(
      meaningAt('2027-01-14"'),
      /Thursday 14 Jan 2027, by the end of the day.*Working time 510: 8 h 30 min/s,
    );
    assert.match(meaningAt('2027-01-18'), /Monday 18 Jan 2027.*13 h 30 min/s);
    assert.match(meaningAt('2027-01-12'), /before the calendar’s start/);
  });
});
