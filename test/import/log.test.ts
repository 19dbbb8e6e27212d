import assert from 'node:assert/strict';
import writeWorkbook from 'write-excel-file/node';
import { starterInstance } from '../../src/import/writing/newInstance';
import { withFittedValues } from '../../src/import/log/applyFit';
import { readLog } from '../../src/import/log/readLog';
import { parse } from '../../src/index';
import { readDocument } from '../../src/language/reading/document';
import { imported } from '../support/imports';
import { logCsv, simulatedLog } from '../support/logs';
import { CLEAN, COSTS, DATED, SHOP } from '../support/text';

const read = async (text, choices = {}, context = {}) => {
  const { log } = readLog(typeof text === 'string' ? Buffer.from(text) : text, choices, context);
  return log.entries.map(({ row, base, actual }) => `${row}: ${base ?? 'M'} ${actual}`).join(', ');
};
const TIMED = `Job;Plan (min);Start;End
b;100;15.01.2027 11:00;19.01.2027 07:45
Maintenance;;14.01.2027 07:00;14.01.2027 07:20
a;50;14.01.2027 11:30;14.01.2027 13:00`;

describe('reading a log', () => {
  it('sorts by the times, and takes the breaks of a calendar out', async () => {
    assert.equal(await read(TIMED), '3: M 20, 4: 50 90, 2: 100 5565');
    const { problem } = readDocument(DATED.replace('"2027-01-14 07:00"', '"2027-06-01"'));
    assert.equal(await read(TIMED, {}, problem), '3: M 20, 4: 50 60, 2: 100 105');
  });

  it('reads clock times with a column of dates or with none, over midnight', async () => {
    assert.equal(
      await read('Date,From,To,Standard min\n2027-01-12,1:00 AM,1:30 AM,20\n2027-01-11,11:00 PM,12:10 AM,60'),
      '3: 60 70, 2: 20 30',
    );
    assert.equal(await read('From,To,Standard min\n23:00,00:10,60\n01:00,01:30,20'), '2: 60 70, 3: 20 30');
  });

  it('reads a workbook’s dates with their times', async () => {
    const at = (hour, minute) => ({
      value: new Date(Date.UTC(2027, 0, 11, hour, minute)),
      type: Date,
      format: 'yyyy-mm-dd hh:mm',
    });
    assert.equal(
      await read(
        await writeWorkbook([
          ['Base (h)', 'Begin', 'End'],
          [1, at(6, 0), at(7, 30)],
        ]).toBuffer(),
      ),
      '2: 1 1.5',
    );
  });

  it('brings all times to the instance’s unit', async () =>
    assert.equal(await read('Soll (h);Ist (s)\n0,5;1860', {}, { timeUnit: 'min' }), '2: 30 31'));

  it('asks where it cannot be sure, and takes the answer', async () => {
    for (const [text, choice, rows] of [
      ['Base min,Start,End\n5,03/04/2027 08:00,04/04/2027 08:00', { dates: 'dmy' }, '2: 5 1440'],
      ['Base,Start,End\n5,08:00,08:30', { unit: 'min' }, '2: 5 30'],
      ['Job,Duration (min),Start,End\na,5,08:00,08:30', { base: '2' }, '2: 5 30'],
      ['Base,Actual\n5,6\n1 h,70', { unit: 'min' }, '2: 5 6, 3: 60 70'],
      ['Job,Base,Actual\na,5,6\nService,,9', { maintenance: 'Service' }, '2: 5 6, 3: M 9'],
    ]) {
      await assert.rejects(
        read(text),
        (error) => (assert.deepEqual(error.candidates[0].choice, choice), true),
      );
      assert.equal(await read(text, choice), rows);
    }
  });

  it('takes a job with the word in its name for a job', async () =>
    assert.equal(
      await read('Job,Base,Actual\nmaintenance hatch,5,6\nweekly maintenance,,9'),
      '2: 5 6, 3: M 9',
    ));

  it('takes a machine’s name with a no-break space for the same machine', async () => {
    const { log } = readLog(Buffer.from('Machine,Base,Actual\nPress A,5,6\nPress\u00a0A,5,7'), {});
    assert.deepEqual(
      log.entries.map(({ machine }) => machine),
      ['Press A', 'Press A'],
    );
  });

  it('takes units from a row under the header', async () =>
    assert.equal(await read('Job,Base,Actual\n,h,min\na,1,90'), '3: 1 1.5'));

  it('warns where several machines may be taken for one', async () => {
    const warningsOf = async (text) =>
      readLog(Buffer.from(text), {})
        .notes.flatMap(({ severity, message }) => (severity === 'warning' ? message : []))
        .join(' ');
    const log = logCsv(simulatedLog(1, { rows: 40, machines: ['A', 'B'] }));
    assert.equal(await warningsOf(log), '');
    assert.match(await warningsOf(log.replace('Machine', 'Line')), /If column 2 \("Line"\) names machines/);
    assert.match(
      await warningsOf(TIMED.replace('14.01.2027 07:20', '14.01.2027 12:00')),
      /overlaps in row 4/,
    );
  });

  it('names the row of a bad cell', async () => {
    await assert.rejects(read('Base,Actual\n5,6\n7,soon'), /column 2 \("Actual"\), row 3 has "soon"/);
    await assert.rejects(
      read(TIMED.replace('14.01.2027 13:00', '13.01.2027 13:00')),
      /row 4 ends at .* before it begins/,
    );
  });
});

describe('applying a fit', () => {
  const values = {
    deterioration: 0.03,
    maintenance: { baseTime: 7, deterioration: 0.01 },
    machines: [{ id: '', wear: 55 }],
  };
  const applied = (text, own = values) => {
    const result = withFittedValues(text, own);
    return { ...result, ...parse(result.text) };
  };

  it('sets the values in each way that a file can hold them', () => {
    for (const text of [
      CLEAN,
      `{ "jobs": [1, 2], ${COSTS} }`,
      `{ "a": [1, 2], "b": 1, "mu": 3, ${COSTS} }`,
      starterInstance(),
    ]) {
      const { deterioration, maintenance, machines } = applied(text).instance;
      assert.deepEqual(
        [deterioration, maintenance.baseTime, maintenance.deterioration, machines[0].wear],
        [0.03, 7, 0.01, 55],
      );
    }
  });

  it('keeps comments, and drops the marks of the values that it measured', () => {
    const { text, diagnostics } = applied(starterInstance());
    assert.match(text, /"baseTime": 7, \/\/ its length on a machine with no wear/);
    assert.equal(diagnostics.filter(({ code }) => code === 'starter-value').length, 5);
  });

  it('puts them where an import left their places as comments', async () => {
    const { text, diagnostics } = applied((await imported('Job,Time,Due\nA,5,9', { all: true })).text);
    assert.match(
      text,
      /\n {2}"deterioration": 0.03,\n.*\n {2}"maintenance": \{\n {4}"baseTime": 7,.*"jobs"/s,
    );
    assert.deepEqual(
      diagnostics.filter(({ severity }) => severity !== 'hint'),
      [],
    );
  });

  it('finds machines by id, and tells of those that it cannot place', () => {
    const { instance, notes } = applied(SHOP, {
      ...values,
      machines: ['saw', 'Mill', 'Drill'].map((id, index) => ({ id, wear: index + 1 })),
    });
    assert.deepEqual(
      instance.machines.map(({ wear }) => wear),
      [1, 2],
    );
    assert.match(notes[0].message, /no machine "Drill"/);
  });

  it('does not switch the user’s own keys on', () => {
    const { instance, notes } = applied(CLEAN.replace('62', '{ "time": 62, "due": 5 }'));
    assert.deepEqual([instance.slk, instance.deterioration, notes.length], [undefined, 0.03, 1]);
  });
});
