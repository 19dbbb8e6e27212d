import assert from 'node:assert/strict';
import fc from 'fast-check';
import { writeXlsx } from 'hucre';
import { RowSet } from '../../src/import/rowSet';
import { settle } from '../../src/import/writing/settle';
import { imported, questionOf } from '../support/imports';
import { holds } from '../support/instances';

const START = '2027-01-11 06:00';
const firstChoices = ({ questions }) => questions.map(({ candidates }) => candidates[0].choice);

describe('the time as a formula', () => {
  const LIST = 'Job;Qty;Rate (pcs/h);Time [min];Setup\nA;300;120,5;2;1:30:00\nB;10;4;0,1;15 min';

  it('takes columns by heading or by number, with the usual order of operations', async () => {
    for (const [time, times] of [
      ['Qty * [Time [min]] + 5', [605, 6]],
      ['=(qty - 10) / [4] / 2', [72.5, 0]],
      ['max(20, min(Qty; 100), -3) - -1', [101, 21]],
      ['ceil(0.3 / 0.1) * ceil(Qty / 7)', [129, 6]],
      ['Setup + Qty', [390, 25]],
      ['45', [45, 45]],
    ])
      assert.deepEqual((await imported(LIST, { time, unit: 'min' })).times, times, time);
  });

  it('has the unit that its columns share, and is not multiplied again', async () => {
    const list = 'Job,Qty,Setup (min),Min per piece,Cycle (s)\nA,10,5,2,30';
    const { times, instance } = await imported(list, { time: '[3] + Qty * [4]', all: true, quantity: 'Qty' });
    assert.deepEqual([times, instance.timeUnit, instance.jobs[0].setup], [[25], 'min', undefined]);
    assert.match((await imported(list, { time: '[3] + Qty * [5]' })).warnings, /columns are in min and s/);
  });

  it('names the row of a blank, of a division by 0 and of a time below 0', async () => {
    const list = 'Job,Qty,Rate,Done\nA,6,2,1\nB,5,0,9\nC,,3,1\nD,4,1,0';
    for (const [time, skip, message] of [
      ['Qty / Rate', '4', /"Rate"\), row 3 \(job "B"\) makes the formula divide by 0, at "Rate"/],
      ['Qty / Rate', '3', /"Qty"\), row 4 \(job "C"\) is blank/],
      ['Qty - Done', '4', /row 3 .* give -4/],
    ])
      assert.match((await questionOf(list, { time, skip })).message, message);
  });

  it('is given to no row that has only formulas without their results', async () => {
    const list = 'Order,Status\nW-1,Open\nW-2,Open\n=IF(C4;1),=IF(C4;2)';
    assert.match((await questionOf(list, { time: '60' })).message, /row 4 .*without its result/);
    assert.equal((await imported(list, { time: '60', skip: 'unreadable' })).ids, 'W-1 W-2');
  });

  it('is never run as code, and says where it cannot be read', async () => {
    for (const [time, message] of [
      ['process.exit(1)', /character 1 .*ceil, min and max/],
      ['constructor(1)', /ceil, min and max/],
      ['Qty * Batch size', /character 13 on, at "size".*\[ \]/],
      ['Qty * 1,5', /a decimal has a point/],
      ['(Qty', /ends too early/],
      ['[Qty', /Close that/],
      ['Qty / Speed', /"Speed" names no column/],
    ])
      await assert.rejects(imported(LIST, { time }), { message }, time);
  });

  it('is offered for a rate, which is never taken for a time', async () => {
    for (const heading of [
      'Kg per hour',
      'Stück/Std',
      'piezas por hora',
      'Output (t per h)',
      'Capacity (pairs per hour per machine)',
      'pcs/h/line',
    ])
      assert.deepEqual(
        firstChoices(await questionOf(`Job,Menge,${heading}\nA,600,300\nB,90,20`))[0].unit,
        'h',
        heading,
      );
    assert.deepEqual((await imported('Job,Menge,Dauer / h\nA,600,3')).times, [3]);
    const daily = 'Job,Qty,Pairs per day,Knitter (G21 S),Foo\nA,600,300,96,3\nB,90,20,75,8';
    const { times, instance } = await imported(daily, firstChoices(await questionOf(daily))[0]);
    assert.deepEqual([times, instance.timeUnit], [[2, 4.5], 'days']);
  });

  it('is offered in the warning about a column with no usual name, unless the rate is a price', async () => {
    const beside = (rate) => imported(`Job,Qty,${rate},Foo\nA,600,300,7\nB,90,20,4`);
    assert.match((await beside('Pieces per hour')).warnings, /"Foo".*"time":"Qty \/ \[Pieces per hour\]"/);
    for (const price of ['EUR/h', 'Cost per hour', 'Penalty per day']) {
      const { times, warnings } = await beside(price);
      assert.deepEqual([times, warnings.includes('"time"')], [[7, 4], false], price);
    }
  });
});

describe('the rows that count', () => {
  const LIST = `Job,Minutes,State,Due,Qty,Made
A,10,open,12.01.2027 14:00,5,
B,,Done,13.01.2027,5,5
C,30,,14.01.2027,12,3
D,45,OPEN,,7,7
Total,85,,,,`;

  it('are those that meet every condition, on texts, numbers and dates', async () => {
    for (const [where, ids] of [
      [['State != done'], 'A C D'],
      [['state=open'], 'A D'],
      [['State = ""'], 'C'],
      [['[Qty] >= 7', 'Qty<12.0'], 'D'],
      [['Due = 2027-01-12'], 'A'],
      [['Due > 2027-01-13'], 'C'],
      [['Made < [Qty]'], 'A C'],
    ])
      assert.equal((await imported(LIST, { where })).ids, ids, where.join());
  });

  it('leave a total that adds up all rows a total', async () => {
    const { ids, warnings } = await imported('Job,Time,Line\nW-1,5,a\nW-2,6,b\nW-3,9,a\nW-4,3,b\n,23,', {
      where: ['Line != b'],
    });
    assert.deepEqual([ids, /row 6 .*a total/.test(warnings)], ['W-1 W-3', true]);
  });

  it('are refused, or warned of, where a condition cannot be meant', async () => {
    for (const [condition, message] of [
      ['State', /--where is "State"/],
      ['State < open', /needs a number or a date/],
      ['Due < 01/02/2027', /two ways/],
      ['State > 3', /row 2 .*"open", which is not a number/],
      ['State = closed', /No job is left/],
    ])
      await assert.rejects(imported(LIST, { where: [condition] }), { message }, condition);
    assert.match(
      (await imported(LIST, { where: ['State != Opened', 'Job != B'] })).warnings,
      /No row has "Opened".*"OPEN"/,
    );
  });

  it('are asked about where some are finished, and pointed out in any language', async () => {
    const listOf = (heading, ...states) =>
      `Job,Time,${heading}\n${states.map((state, job) => `W-${job},${3 + 4 * job},${state}`).join('\n')}`;
    for (const [list, where] of [
      [listOf('Estado', 'Abierta', 'Cerrada', 'Anulado'), ['Estado != Cerrada', 'Estado != Anulado']],
      [listOf('Order status', 'Not completed', 'Completed'), ['[Order status] != Completed']],
      [listOf('Done', 'no', 'yes'), ['Done != yes']],
    ])
      assert.deepEqual(firstChoices(await questionOf(list, { all: true })), [{ where }]);
    assert.match(
      (await imported(listOf('Tila', 'valmis', 'kesken'))).warnings,
      /whatever it has in .*"Tila".*"where"/,
    );
    assert.match(
      (await imported(listOf('Phase', 'Finished', 'Cut'), { all: true })).warnings,
      /planned again/,
    );
  });

  it('may be all those that can be read, which the recipe does not take for granted tomorrow', async () => {
    const list = 'Job,Time,Due\nA,5,20\nB,?,30\nC,6,soon\nD,7,40\nE,8,50\nF,9,60';
    const options = { due: 'Due', skip: 'unreadable' };
    const { ids, notes, warnings, text } = await imported(list, { ...options, remember: true });
    assert.equal(ids, 'A D E F');
    assert.match(notes, /Left out row 3 .* and row 4 .*: a cell that cannot be read/);
    assert.match(warnings, /recipe does not keep the rows of --skip/);
    assert.match((await questionOf(list, { like: text })).message, /row 3 \(job "B"\)/);
    assert.match((await questionOf(list, { ...options, keep: '4' })).message, /row 4 \(job "C"\)/);
    // Most of a column is at fault, so it is more likely the wrong column.
    assert.match((await questionOf(list.replace(/\d0/g, 'soon'), options)).message, /"Due"/);
  });

  it('are found in --skip and --keep, however the ranges are written', () => {
    const range = fc.tuple(
      fc.constantFrom('', 'c'),
      fc.integer({ min: 1, max: 30 }),
      fc.integer({ min: 1, max: 30 }),
    );
    holds(fc.array(range, { maxLength: 5 }), 200, (ranges) => {
      const set = new RowSet(ranges.map(([prefix, from, to]) => `${prefix}${from}-${to}`).join());
      for (const wanted of ['', 'c'])
        for (let row = 1; row <= 31; row++)
          assert.equal(
            set.has(row, wanted),
            ranges.some(([prefix, from, to]) => prefix === wanted && (row - from) * (row - to) <= 0),
          );
    });
  });

  it('may have a quantity done, of which the rest can be planned', async () => {
    const list = 'Job,Qty,Produced,Min per piece\nA,10,4,2\nB,5,7,3';
    const time = /"time":"(.*?)"/.exec((await imported(list, { quantity: 'Qty' })).warnings)[1];
    assert.deepEqual((await imported(list, { time })).times, [12, 0]);
  });
});

describe('the fields of format 3', () => {
  it('are taken where they are recognised, in the unit of the times', async () => {
    const list =
      'Job,Hours,Setup (min),Product family,Release date\nA,2,30,Red,2027-01-12\nB,1,,red,\nC,3,90,n/a,2027-01-13 08:00';
    assert.deepEqual((await imported(list, { all: true, start: START })).instance.jobs, [
      { id: 'A', time: 2, release: '2027-01-12', family: 'Red', setup: 0.5 },
      { id: 'B', time: 1, family: 'Red' },
      { id: 'C', time: 3, release: '2027-01-13 08:00', setup: 1.5 },
    ]);
  });

  it('raise no question under --all that the list did not raise without them', async () => {
    for (const [list, option] of [
      ['Job,Minutes,Release\nA,5,2027-01-12', 'release'],
      ['Job,Time,Setup (min)\nA,5,2', 'setup'],
      ['Job,Time,Setup\nA,5,2\nB,6,1\nC,9,long', 'setup'],
      ['Job,Total time,Setup\nA,5,2', 'setup'],
    ]) {
      const { instance, warnings } = await imported(list, { all: true });
      assert.deepEqual([instance.slk, warnings.includes(`"${option}":"3"`)], [undefined, true], list);
    }
  });

  it('have machines in brackets, in ticks, or in the headings of times', async () => {
    const lists = `Job;Time;Machines\nA;5;['Saw', 'Mill']\nB;6;[7 8]\nC;9;{Saw}\nD;2;[]`;
    assert.deepEqual((await imported(lists, { all: true })).field('machine'), [
      ['Saw', 'Mill'],
      ['7', '8'],
      'Saw',
      undefined,
    ]);
    const ticks = 'Job,Time,Saw,Mill\nA,5,x,\nB,6,✓,yes';
    assert.match((await imported(ticks, { all: true })).warnings, /ticks.*"machine":"3,4"/);
    assert.deepEqual((await imported(ticks, { machine: 'Saw,Mill' })).field('machine'), [
      'Saw',
      ['Saw', 'Mill'],
    ]);
    const times = 'Job,Qty,Time on Saw (min),Mill (h)\nA,2,30,1\nB,3,-,0.5';
    assert.deepEqual((await imported(times, { 'time-on': '3,4', quantity: 'Qty' })).field('timeOn'), [
      { Saw: 60, Mill: 120 },
      { Mill: 90 },
    ]);
  });

  it('name the row of an alternative that does not fit', async () => {
    for (const [row, message] of [
      ['A,M1,9,50', /row 3 .*second time on "M1"/],
      ['A,M2,9,60', /row 3 .*another due date/],
    ])
      assert.match(
        (await questionOf(`Job,Machine,Time,Due\nA,M1,5,50\n${row}`, { all: true, repeats: 'alternatives' }))
          .message,
        message,
      );
  });
});

describe('second tables', () => {
  const LIST = 'Order,Colour,Minutes\nA,White,50\nB,black,35';
  const withSetups = (table, more) =>
    imported(LIST, { family: 'Colour', setups: 't', tables: { t: table }, ...more });

  it('give the same setups as a square or as rows', async () => {
    for (const table of [
      ',white,black\nwhite,,15\nblack,90,x',
      'white;black\nwhite;-;15\nblack;90;-',
      'Changeovers in hours\nFrom/To,black,white\nwhite,0.25,\nblack,,1.5',
      'To \\ from,white,black\nwhite,,90\nblack,15,',
      'black,From,white,Remark\n15,white,,checked\n,black,90,\n15,Total,90,',
      'Colours,,Values\nFrom,To,Minutes\nwhite,black,15\nblack,white,90',
      'Nach;Von;Kosten;Rüstzeit (s)\nblack;white;7;900\nwhite;black;9;5400',
    ]) {
      const { to, from } = (await withSetups(table)).instance.setups;
      assert.deepEqual([from.white[to.indexOf('black')], from.black[to.indexOf('white')]], [15, 90], table);
    }
  });

  it('name a setup that is given twice or is no time, and a family that is lacking', async () => {
    await assert.rejects(
      withSetups('From,To,Time\nwhite,black,5\nWhite,black,6'),
      /row 2, and again in row 3/,
    );
    await assert.rejects(
      withSetups(',white,black\nwhite,0,long\nblack,9,0'),
      /"t" for --setups, row 2, column 3 .*"long"/,
    );
    assert.match((await withSetups('From,To,Time\nwhite,red,5')).warnings, /no row for "black"/);
    assert.match(
      (await withSetups('From,To,Time\nwhite,black,5')).warnings,
      /no time from "black" to "white" in/,
    );
    assert.equal((await withSetups('From,To,Time\nwhite,black,5\nblack,white,0\nred,white,9')).warnings, '');
    const question = await questionOf(LIST, { setups: 't', tables: { t: 'From,To,Time\nwhite,black,5' } });
    assert.deepEqual(firstChoices(question), [{ family: '2' }]);
  });

  it('keep an instance’s default setup, and its other machines', async () => {
    const like =
      '{ "slk": 3, "timeUnit": "h", "objective": "makespan", "machines": ["Old", { "id": "Spare", "wear": 3 }], "setups": { "default": 2 }, "jobs": [1] }';
    const tables = { t: 'From,To,Minutes\nwhite,black,30', m: 'Name,Speed,Wear (h)\nold,80%,2\nNew,1.5,' };
    const { setups, machines } = (
      await imported(LIST, { like, family: '2', setups: 't', 'machine-table': 'm', tables })
    ).instance;
    assert.deepEqual(setups, { default: 2, to: ['white', 'black'], from: { white: [null, 0.5] } });
    assert.deepEqual(machines, [
      { id: 'Old', speed: 0.8, wear: 2 },
      { id: 'Spare', wear: 3 },
      { id: 'New', speed: 1.5 },
    ]);
  });

  it('name a machine that has two rows, or none', async () => {
    const read = (m) =>
      imported('Job,Time,Machine\nA,5,Saw', { all: true, 'machine-table': 'm', tables: { m } });
    await assert.rejects(read('Machine,Speed\nSaw,1\nsaw,2'), /"saw" has row 2, and row 3 too/);
    await assert.rejects(
      read('Machine,Speed\nMill,1'),
      /names "Saw", but the table of machines has only "Mill"/,
    );
  });

  it('do without a column of the machines that means something else, but not without one bad cell', async () => {
    const read = (m) => imported('Job,Minutes\nA,5', { 'machine-table': 'm', tables: { m } });
    const { instance, warnings } = await read('Machine,Speed,Shifts\nSaw,2,3\nMill,1.5,2');
    assert.deepEqual(instance.machines, [
      { id: 'Saw', speed: 2 },
      { id: 'Mill', speed: 1.5 },
    ]);
    assert.match(warnings, /Ignored column 3 \("Shifts"\) of the table "m".*Row 2 has "3"/);
    await assert.rejects(read('Machine,Wear\nSaw,2\nMill,low'), /row 3, column 2 \("Wear"\)/);
    await assert.rejects(read('Machine,Speed\nSaw,fast\nMill,2'), /row 2, column 2 \("Speed"\)/);
  });

  it('know the machines by their own column, and not by that of their group', async () => {
    for (const headings of ['Machine group,Machine', 'Machine type,ID']) {
      const tables = { m: `${headings},Speed\nSaws,S1,1\nSaws,S2,2` };
      const { instance } = await imported('Job,Time\nA,5', { 'machine-table': 'm', tables });
      assert.deepEqual(
        instance.machines.map((machine) => machine.id ?? machine),
        ['S1', 'S2'],
      );
    }
  });

  it('name a key that finds no row, or two, unless its row does not count', async () => {
    const choices = { join: 'p', tables: { p: 'Product,Minutes\nlid,5\ncap,6\nCAP,7' } };
    const list = 'Order,Product\nA,lid\nB,tub\nC,cap';
    assert.match(
      (await questionOf(list, choices)).message,
      /row 3 \(job "B"\) has "tub", which the table "p" lacks/,
    );
    assert.match((await questionOf(list, { ...choices, skip: '3' })).message, /row 4 .*has in rows 3 and 4/);
    assert.deepEqual((await imported(list, { ...choices, where: ['Order = A'] })).times, [5]);
    await assert.rejects(imported('Order,Product\n', choices), /no job under it/);
  });

  it('are matched on the pair that is asked for, where the headings differ', async () => {
    const question = await questionOf('Order,Part\nA,4711', {
      join: 'p',
      tables: { p: 'Minutes,Item\n5,4711.0' },
    });
    assert.deepEqual(firstChoices(question), [{ on: 'Part=Item' }]);
  });

  it('may be sheets of the list’s workbook, which then need no question', async () => {
    const sheets = Object.entries({
      Rates: [
        ['Item', 'Pieces per hour'],
        ['lid', 40],
      ],
      Orders: [
        ['Order', 'Item', 'Qty'],
        ['A', 'lid', 100],
      ],
      Presses: [
        ['Machine', 'Speed'],
        ['P1', 2],
      ],
    }).map(([name, rows]) => ({ name, rows }));
    const { instance } = await imported(await writeXlsx({ sheets }), {
      join: '#rates',
      'machine-table': '#Presses',
      time: 'Qty / [Pieces per hour]',
    });
    assert.deepEqual(
      [instance.jobs, instance.timeUnit, instance.machines],
      [[{ id: 'A', time: 2.5 }], 'h', [{ id: 'P1', speed: 2 }]],
    );
  });
});

describe('the questions of an import', () => {
  it('come in one round, and none repeats what was assumed for another', async () => {
    const list =
      'Job,Run time,Priority,Qty,Due,Status\nA,50,1,40,02/03/2027,Open\nB,65,2,90,04/03/2027,Closed';
    const round = await questionOf(list, { all: true });
    assert.deepEqual(
      firstChoices(round).map((choice) => Object.keys(choice)[0]),
      ['weight', 'ignore', 'dates', 'where', 'unit', 'start'],
    );
    assert.deepEqual(round.questions[3].candidates[1].choice, { ignore: '6' });
    const answered = Object.assign({ all: true }, ...round.answers.map(({ choice }) => choice));
    assert.deepEqual((await imported(list, answered)).times, [50]);
  });

  it('propose a column with no usual name, and do not take it because its rival is below 0', async () => {
    const round = await questionOf('Item,Foo,Bar\nA,-6,6000\nB,-5,1200\nC,-9,4100');
    assert.deepEqual(firstChoices(round), [{ column: '3' }]);
  });

  it('offer no answer that leads nowhere', async () => {
    const list = 'Job,Time,Priority\nA,5,Routine\nB,6,Soon';
    const { message, candidates } = await questionOf(list, { all: true });
    assert.deepEqual(
      candidates.map(({ choice }) => choice),
      [{ ignore: '3' }],
    );
    assert.match(message, /words in no known order, such as "Routine".*--join/);
    const tables = { w: 'Priority,Weight\nRoutine,1\nSoon,4' };
    assert.deepEqual(
      (await imported(list, { all: true, join: 'w', weight: 'Weight', tables })).field('weight'),
      [1, 4],
    );
  });

  it('offer each column once, and times on machines only for headings that are numbered', async () => {
    const offered = async (list) => (await questionOf(list)).candidates;
    // The way round a column that cannot be read finds the other both by its score and by its word for time.
    const { questions } = await questionOf('Job,Run time,Cycle time\nA,#REF!,#REF!\nB,#REF!,#REF!');
    assert.deepEqual(
      questions.map(({ candidates }) => candidates.map(({ choice }) => choice.column)),
      [['2', '3'], ['3'], ['2']],
    );
    const onMachines = async (headings) =>
      (await offered(`Job,${headings}\nA,30,42\nB,55,48`)).find(({ choice }) => choice['time-on']);
    assert.match((await onMachines('Lathe 1,Mill B')).caution, /Nothing in the list says/);
    assert.equal((await onMachines('Lathe 1 (min),Lathe 2 (min)')).caution, undefined);
    assert.equal(await onMachines('Cadence (h),Output OV (h)'), undefined);
  });

  it('follow the next answer where the first ends at a fault some questions later', async () => {
    const sheetOf = (name, ...rows) => ({ name, rows: rows.map((row) => row.split(',')) });
    const broken = sheetOf('Broken', 'Job,Run time,Cycle time', 'A,#REF!,#REF!', 'B,#REF!,#REF!');
    const roundWith = async (...sheets) => questionOf(await writeXlsx({ sheets }));
    const mended = await roundWith(broken, sheetOf('Orders', 'Part,Minutes', 'lid,4'));
    assert.deepEqual([firstChoices(mended), mended.candidates.length], [[{ sheet: 'Orders' }], 1]);

    // Where no sheet leads to jobs, all stay on offer, with what stops the first.
    const stuck = await roundWith(sheetOf('Timeless', 'Job,Due', 'A,2027-01-11 06:00'), broken);
    assert.deepEqual(
      [stuck.candidates.length, stuck.questions.map(({ code }) => code), stuck.answers],
      [2, ['ambiguous', 'no-times'], undefined],
    );
  });

  it('offer a sheet whose times need a second question, and every way round a column that cannot be read', async () => {
    const sheets = [
      {
        name: 'Kinds',
        rows: [
          ['Job', 'Kind'],
          ['J1', 4],
        ],
      },
      {
        name: 'Times',
        rows: [
          ['Time', 'O1'],
          ['J1', 6],
        ],
      },
    ];
    assert.equal((await questionOf(await writeXlsx({ sheets }))).candidates.length, 2);
    const { candidates } = await questionOf('Job,Work time,Start,End\nA,half a day,06:00,10:00');
    assert.deepEqual(candidates[0].choice, { begin: '3', end: '4' });
  });

  it('offer the next working day as the start, or the first release', () => {
    const startsFor = (more, choices = {}) => {
      const jobs = { times: Float64Array.of(5), ids: [], unit: 'min', dues: ['2027-01-20'], ...more };
      try {
        return settle({ jobs, notes: [] }, choices, { today: new Date(2027, 0, 8, 15) });
      } catch ({ candidates }) {
        return candidates.map(({ choice }) => choice.start);
      }
    };
    assert.deepEqual(startsFor({}), ['2027-01-11 06:00']);
    assert.deepEqual(startsFor({}, { shifts: 'Wed,Sat 7:30-12' }), ['2027-01-09 07:30']);
    assert.deepEqual(startsFor({ releases: ['2027-01-13 09:00'] }), ['2027-01-13 09:00', START]);
  });

  it('take shifts on single days', async () => {
    const { calendar } = (
      await imported('Job,Minutes\nA,5', {
        start: START,
        shifts: 'Mon,Wed, Fri 06:00-14:00, Sat-Sun,Tue 6-10',
      })
    ).instance;
    assert.deepEqual(
      calendar.shifts.map(({ days, to }) => `${days} ${to}`),
      ['Mon,Wed,Fri 14:00', 'Sat,Sun,Tue 10:00'],
    );
  });
});

describe('the checks on what comes out', () => {
  const rowsOf = (row) => Array.from({ length: 6 }, (_, job) => row(job)).join('\n');

  it('warn of each result that cannot be meant, with its way out', async () => {
    for (const [list, choices, warning] of [
      [
        `Työ,Kesto,Määrä,Eräpäivä\n${rowsOf((job) => `T-${job},${500 + 7 * job * job},3,60`)}`,
        { due: '4' },
        /times the time until the last due date.*--unit/,
      ],
      ['Job,Hours\nA,50000', {}, /5.7 years round the clock/],
      ['Job,Days\nA,800', {}, /2.2 years/],
      ['Job,Hours\nA,0\nB,0\nC,5', {}, /2 jobs of 3 take no time.*--where/],
      [
        `Job,Time,Kone\n${rowsOf((job) => `T-${job},${5 + job * job},K${job}`)}`,
        { all: true },
        /6 machines for 6 jobs.*"ignore":"3"/,
      ],
      ['Job,Time,Foo\nA,5,1.25\nB,6,2', { machine: 'Foo' }, /"1.25" is a decimal.*"machine":"none"/],
      [
        `Part,Time,Foo\n${rowsOf((job) => `lid,${5 + job * job},${job * job}`)}`,
        { id: '1', column: '2' },
        /Most ids .* repeat.*"id":"3"/,
      ],
      [
        `Job,Vaihe,Time\n${rowsOf((job) => `T-${job >> 1},${job % 2 ? 20 : 10},${5 + job * job}`)}`,
        {},
        /"Vaihe"\) numbers.*nothing keeps the steps of an order in sequence.*"repeats":"jobs"/,
      ],
      [
        `Batch,Stage,Time\n${rowsOf((job) => `T-${job >> 1},${job % 2 ? 'bake' : 'mix'},${5 + job * job}`)}`,
        {},
        /"Stage"\) names.*nothing keeps the steps/,
      ],
      [
        `Name,Foo,Time\n${Array.from({ length: 12 }, (_, job) => `North,F${job || 1},${5 + job * job}`).join('\n')}`,
        {},
        /12 jobs share 1 id.*"id":"2"/,
      ],
      ['Job,Qty,Min per piece\nA,5000,45', { all: true }, /about 5,000 pieces.*"ignore":"2"/],
    ])
      assert.match((await imported(list, choices)).warnings, warning, list);
  });

  it('are not needed for a week’s number, a note beside the table, or Python’s durations', async () => {
    const list =
      'Order,Semana de saída,Duração da operação,Machines =\nA,43,0 days 00:30:00,2\nB,44,"1 day, 1:00:00",';
    assert.deepEqual((await imported(list, { all: true })).instance.jobs, [
      { id: 'A', time: 30 },
      { id: 'B', time: 1500 },
    ]);
  });

  it('are not needed for what the goods weigh', async () => {
    const weightsUnder = async (heading) =>
      (await imported(`Job,Minutes,Due,${heading}\nA,5,9,20\nB,6,9,3`, { all: true })).field('weight');
    for (const heading of ['Weight (Ton)', 'weight_kg', 'WeightLbs', 'Gewicht in Tonnen', 'Peso bruto'])
      assert.deepEqual(await weightsUnder(heading), [undefined, undefined], heading);
    for (const heading of ['Weight', 'weight_t', 'Penalty (pounds)'])
      assert.deepEqual(await weightsUnder(heading), [20, 3], heading);
  });

  it('take no column for steps whose numbers only happen to rise', async () => {
    const list = `Job,Size,Time\n${rowsOf((job) => `T-${job >> 1},${10 + job},${5 + job * job}`)}`;
    assert.doesNotMatch((await imported(list)).warnings, /steps/);
  });

  it('leave an ordinary list alone', async () => {
    const list = `Job,Minutes,Due,Machine no\n${rowsOf((job) => `T-${job},${50 + job * job},${90 * job},${job % 2 ? 7 : 4711}`)}`;
    assert.equal((await imported(list, { all: true })).warnings, '');
    assert.equal((await imported('Job,Minutes,Made,Scrap\nA,5,0,0\nB,9,0,0')).warnings, '');
  });
});
