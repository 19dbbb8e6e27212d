import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import writeWorkbook from 'write-excel-file/node';
import { Question } from '../../src/import/choices';
import { roleOf } from '../../src/import/headings';
import { starterInstance } from '../../src/import/writing/newInstance';
import { parse, solve } from '../../src/index';
import { imported as read } from '../support/imports';
import { jobsOfKind } from '../support/instances';
import { OR_LIBRARY } from '../support/paths';
import { NAMED } from '../support/text';

const workbook = (sheets) =>
  writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

describe('importing a table', () => {
  for (const [title, text, times, ids = '', notes = /Used/] of [
    ['a start like that of a SYLK file', 'ID;Product;Time\nC;cap;7\nF;tub;30', [7, 30], 'C F'],
    ['a sep= line', 'sep=|\nJob|Time\nA|1,5\nB|2', [1.5, 2], 'A B', /decimal comma/],
    [
      'quoted fields',
      'Name,"Duration, min"\n"Bolt, ""M8""","12,5"\n"Nut\nM6", "7"',
      [12.5, 7],
      'Bolt, "M8" Nut\nM6',
    ],
    ['thousands', 'Teil;Dauer\nA;1.234\nB;2.000,5', [1234, 2000.5], 'A B'],
    ['one column with decimal commas', 'Durée\n12,5\n7,25', [12.5, 7.25]],
    ['the same without a header', '12,5\n7\n3,25', [12.5, 7, 3.25]],
    ['an index column', ',job,p_j\n0,A,5\n1,B,6', [5, 6], 'A B'],
    ['an index column without a header', '1 12\n2 7\n3 30', [12, 7, 30], '', /Ignored column 1/],
    [
      'lined-up columns',
      'Part       Processing time   Weight\nGear box   12                3\nAxle       7                 1',
      [12, 7],
      'Gear box Axle',
      /no weights/,
    ],
    ['a spaced heading', 'Job Processing time (h)\nA 12\nB 7', [12, 7], 'A B'],
    [
      'titles with numbers',
      'Processing times\nWeek;12\n\nJob;Time\nA;5\nB;6',
      [5, 6],
      'A B',
      /Left out row 1.*row 2/,
    ],
    ['a row of units', 'Job,Time\n,min\nA,5', [5], 'A'],
    ['units in the cells', 'Job,Time\nA,5 min\nB,6min', [5, 6], 'A B', /11 min in all/],
    [
      'other times beside it',
      'Job,Start time,Setup time,Run time,Due time\nA,0,2,5,9',
      [5],
      'A',
      /Ignored column 5 \("Due time"\).*no due dates/,
    ],
    ['an unknown heading', 'Kunde,Foo\nP,12\nQ,7', [12, 7], 'P Q', /Took "Foo" for a heading/],
    ['a quantity', 'Order,Qty,Time per unit\nA,10,2', [2], 'A', /"Qty".*not multiplied/],
    [
      'an average',
      'Job,Time\nA,1\nB,4\nTotal,5\nAverage,2.5',
      [1, 4],
      'A B',
      /row 4 .*a total.*row 5 .*a figure/s,
    ],
    [
      'subtotals',
      'Job,Time\nA,1\nB,2\nSubtotal,3\nC,4\nTotal hours,7',
      [1, 2, 4],
      'A B C',
      /row 4 .* and row 6 .*: a total/,
    ],
    ['an unlabelled total', 'Job,Time\nA,1\nB,2\n,3', [1, 2], 'A B', /row 4 .*: a total/],
    ['a job that only sounds like a total', 'Job,Time\nA,1\nTotal Energies,5', [1, 5], 'A Total Energies'],
    ['a count in the first line', '2\nA 12\nB 7', [12, 7], 'A B'],
    ['one row', '12, 7, 30', [12, 7, 30]],
    [
      'jobs across, under a title',
      'Week 3\nAuftrag;A;B\nDauer;1,5;2\nTermin;9;9',
      [1.5, 2],
      'A B',
      /row 3 \("Dauer"\)/,
    ],
    [
      'ids that clash',
      'id,time\nA,1\nA,2\nA-2,3\nmaintenance,4\n,5\n5,6',
      [1, 2, 3, 4, 5, 6],
      'A A-3 A-2 maintenance-2 5-2 5',
      /3 ids/,
    ],
  ]) {
    it(`copes with ${title}`, async () => {
      const imported = await read(text);
      assert.deepEqual([imported.times, imported.ids], [times, ids]);
      assert.match(imported.notes, notes);
    });
  }

  for (const [title, text, readings] of [
    ['two time columns', 'Job,Planned time,Actual time\nA,1,2', [[1], [2]]],
    ['a comma that may mark thousands', 'Job\tTime\nA\t1,234', [[1234], [1.234]]],
    ['a point that may mark thousands', 'Job;Time\nA;1.234', [[1.234], [1234]]],
    [
      'a comma that may part columns',
      '1,5\n2,75',
      [
        [1.5, 2.75],
        [5, 75],
      ],
    ],
    ['two unknown headings', 'Part,Length,Cutting\nA,100,5', [[100], [5]]],
    [
      'a last time that may be a total',
      '2\n5\n4\n11',
      [
        [2, 5, 4],
        [2, 5, 4, 11],
      ],
    ],
    ['only due dates', 'Job,Due\nA,5', [[5]]],
  ]) {
    it(`asks about ${title}`, async () => {
      const question = await read(text).catch((error) => error);
      assert.ok(question instanceof Question, JSON.stringify(question));
      assert.deepEqual(
        await Promise.all(question.candidates.map(async ({ choice }) => (await read(text, choice)).times)),
        readings,
      );
    });
  }

  for (const [text, message, place] of [
    [
      'Job,Time\n\nA,1\nB,n/a\nC,?',
      /column 2 \("Time"\), row 4 \(job "B"\) has "n\/a".*Also check row 5/,
      { line: 4, column: 2 },
    ],
    ['Job,Time\nA,-1', /row 2.*"-1".*0 or more/, { line: 2, column: 2 }],
    ['Job;Time\nA;1,5\nB;2.5', /row 3.*decimal comma/, { line: 3, column: 2 }],
    ['Job,Time\nA,5 min\nB,2 days', /one unit/, { line: 3, column: 2 }],
    ['Job,Time\nA,12,5\nB,7', /Row 2 has 3 cells/, { line: 2, column: 3 }],
    ['Job,Time\n"A,1\nB,2', /Row 2 has a quote/, { line: 2, column: 1 }],
    ['Job,A,B\nTime,1,x', /row 2 \("Time"\), column 3 \(job "B"\)/, { line: 2, column: 3 }],
    ['A,n/a\nB,7\nC,30', /row 1 \(job "A"\) has "n\/a"/, { line: 1, column: 2 }],
    ['Job,Time\n', /no job under it/],
    ['\n', /empty/],
    ['ID;PWXL\nC;Y1;X1;K62\nE', /SYLK/],
    ['PK\x03\x04broken', /not a readable .xlsx/],
  ]) {
    it(`refuses ${JSON.stringify(text)}`, () =>
      assert.rejects(read(text), { name: 'InputError', message, place }));
  }

  it('takes a column by name or number, and an encoding', async () => {
    for (const column of ['b', '2'])
      assert.deepEqual((await read('A,B\n5,6\n7,9', { column })).times, [6, 9]);
    await assert.rejects(read('A,B\n5,6', { column: 'C' }), /Choose column 1 \("A"\) or column 2/);
    assert.equal(
      (await read(Buffer.from('Zadanie;Czas\nWa\xb3;5', 'latin1'), { encoding: 'windows-1250' })).ids,
      'Wał',
    );
  });

  it('knows the usual names of a processing time', () => {
    const names =
      'processingTime|Proc. time|PT|p_j|Duration [h]|Minutes|Bearbeitungszeit in min|Durée|Temps de traitement|Duración|Tempo di lavorazione|Duração|Bewerkingstijd|Czas|Doba trvání|Tid|Kesto|Время';
    assert.deepEqual(
      names.split('|').filter((name) => roleOf(name) !== 'time'),
      [],
    );
    assert.deepEqual(['Due time', 'Rüstzeit', 'Liefertermin', 'w_j', 'release_time'].map(roleOf), [
      'due',
      'other',
      'due',
      'weight',
      'other',
    ]);
  });
});

describe('importing a workbook', () => {
  const table = (time) => [
    ['Job', 'Time'],
    ['A', time],
  ];

  it('takes the one sheet with numbers, and asks between several', async () => {
    assert.match(
      (await read(await workbook({ About: [['Notes']], Jobs: table(1.234) }))).notes,
      /sheet "Jobs", not "About"/,
    );
    const two = await workbook({ May: table(1), June: table(2) });
    await assert.rejects(read(two), /2 sheets/);
    assert.deepEqual((await read(two, { sheet: 'june' })).times, [2]);
  });
});

describe('importing from OR-Library', () => {
  it('reads both layouts, and asks for the instance', async () => {
    const common = '2\n 2\n 20 4 5\n 6 1 15\n 1\n 9 2 2\n';
    await assert.rejects(read(common), /holds 2 instances/);
    assert.deepEqual((await read(common, { instance: '1' })).times, [20, 6]);
    await assert.rejects(read(common, { instance: '3' }), /from 1 to 2/);
    await assert.rejects(read(common.slice(0, -7), { instance: '1' }), /breaks off/);
    assert.deepEqual(
      (await read('1 2\n3 4\n5 6\n7 8\n9 9\n9 9', { instance: '2' }, 'data/wt2.txt')).times,
      [7, 8],
    );
  });

  it('reads the last instance of each public file, with or without its name', async function () {
    if (!existsSync(OR_LIBRARY)) {
      console.log('      The OR-Library files are not here: set SLK_OR_LIBRARY to their folder.');
      this.skip();
    }
    for (const name of readdirSync(OR_LIBRARY).filter((file) => file.endsWith('.txt'))) {
      const content = readFileSync(join(OR_LIBRARY, name));
      const size = Number(/\d+/.exec(name)[0]);
      const last = String(content)
        .match(/\d+/g)
        .slice(-3 * size)
        .map(Number);
      const [instance, times] = name.startsWith('wt')
        ? ['125', last.slice(0, size)]
        : ['10', last.filter((_, index) => index % 3 === 0)];
      for (const givenName of [name, '-'])
        assert.deepEqual((await read(content, { instance }, givenName)).times, times, name);
    }
  });
});

describe('the instance that an import makes', () => {
  it('solves with its starter values, whatever the number of jobs', () => {
    for (const jobs of [
      undefined,
      { times: Float64Array.of(0), ids: [] },
      { times: Float64Array.from(jobsOfKind('uniform', 30_000)), ids: [] },
    ]) {
      assert.equal(solve(parse(starterInstance(jobs)).instance).status, 'optimal');
    }
    assert.deepEqual(
      parse(starterInstance()).diagnostics.map(({ code }) => code),
      Array(8).fill('starter-value'),
    );
  });

  it('takes all else from another, but not its plan', async () => {
    const { text, warnings } = await read('5\n6', { like: NAMED.replace('0.5,', '0.5, // measured') });
    const { plan, ...rest } = parse(NAMED).instance;
    assert.deepEqual([parse(text).instance, plan.sequence.length], [{ ...rest, jobs: [5, 6] }, 4]);
    assert.match(text + warnings, /\/\/ measured.*Left out the plan/s);
  });
});
