// Each kind of list again, in other languages, with other labels and in other layouts.

import assert from 'node:assert/strict';
import { imported, questionOf } from '../support/imports';

const lines = (text) => text.replaceAll(' / ', '\n').replaceAll(' // ', '\n\n');

/** Each case is a list, its times, and then perhaps its ids and its unit. */
function reads(title, cases) {
  it(title, async () => {
    const outcomes = await Promise.all(
      cases.map(([text, , ids, unit]) =>
        imported(lines(text)).then(
          (own) => [text, own.times, ids && own.ids, unit && own.instance.timeUnit],
          ({ message }) => [text, message],
        ),
      ),
    );
    const wanted = cases.map(([text, times, ids, unit]) => [text, times, ids, unit]);
    assert.deepEqual(
      outcomes.filter((outcome, index) => String(outcome) !== String(wanted[index])),
      [],
    );
  });
}

/** Each case is a list, an answer that its question must offer, and the times that this gives. */
function asks(title, cases) {
  it(title, async () => {
    const failures = [];
    for (const [text, answer, times] of cases) {
      try {
        const offered = (await questionOf(lines(text))).candidates.map(({ choice }) =>
          JSON.stringify(choice),
        );
        assert.ok(offered.includes(JSON.stringify(answer)), `Only ${offered}`);
        assert.deepEqual((await imported(lines(text), answer)).times, times);
      } catch ({ message }) {
        failures.push(`${text}: ${message}`);
      }
    }
    assert.deepEqual(failures, []);
  });
}

const THREE = [12, 7, 30];

describe('the column of times', () => {
  reads('is taken where its evidence is clear', [
    ['Auftrag;Zeitlimit;Rüstzeit;Bearbeitungszeit / A;40;1;12 / B;15;2;7 / C;60;1;30', THREE],
    ['Job,Time zone,Time in queue,Duration / A,1,4,12 / B,2,9,7 / C,1,3,30', THREE],
    ['Job,Time,Duration / A,2027-01-11 06:00,12 / B,2027-01-11 07:00,7 / C,2027-01-11 08:00,30', THREE],
    ['Job,Machine,Machine time / A,1,12 / B,2,7 / C,1,30', THREE],
    ['Tilaus;Koko;Työ (min) / A;5;12 / B;9;7 / C;2;30', THREE, 'A B C', 'min'],
    ['Job,Length (mm),Price (€),Cutting / A,5,9,12 / B,9,3,7 / C,2,1,30', THREE],
    ['品番,数量,加工時間（分） / A,5,12 / B,9,7 / C,2,30', THREE, 'A B C', 'min'],
    ['Job,Day,Est. hours / A,1,12 / B,1,7 / C,2,30', THREE, 'A B C', 'h'],
    ['Job,Qty,Unit time,Total time / A,4,3,12 / B,7,1,7 / C,3,10,30', THREE],
    ['101,A,12 / 102,B,7 / 103,C,30', THREE, 'A B C'],
    ['4500123;12 / 4500171;7 / 4500140;30', THREE, '4500123 4500171 4500140'],
    ['202701,hinge,12 / 202702,latch,7 / 202702,strap,30', THREE],
    ['PID,Arrival Time,Burst Time / P1,0,12 / P2,1,7 / P3,2,30', THREE, 'P1 P2 P3'],
    ['Job,2026,2027,Time / A,1,5,12 / B,1,6,7 / C,2,7,30', THREE],
    ['Beginn;Ende;Auftrag / 06:00;06:12;A / 06:12;06:19;B / 23:50;00:20;C', THREE, 'A B C', 'min'],
    ['10,A,1h30 / 20,B,45m', [90, 45]],
    ['Job,Duration,Duration unit / A,2,Hours / B,30,Minutes', [120, 30]],
    ['Job,$p_{j}$,Shipping weight / A,12,5', [12]],
    ['Commande;Temps limite;Travail / A;40;12 / B;15;7', [12, 7]],
    ['Job,Start date,Start time,End date,End time / A,2027-01-11,06:00,2027-01-12,07:30', [1530]],
    ['Ordre;Début;Fin / A;6h00;7h30 / B;8h15;9h00', [90, 45]],
    ['Teil;Laufkarte;Dauer / Winkel;101;12 / Winkel;102;7 / Welle;103;30', THREE, '101 102 103'],
    ['job start finish / A 0 12 / B 12 19 / C 19 49', THREE],
  ]);
  asks('is asked about where it is not', [
    ['Job,Allowed time,Foo / A,40,12 / B,15,7 / C,60,30', { column: '3' }, THREE],
    ['Job,Time / A,20270111 / B,20270112', { column: '2' }, [20270111, 20270112]],
    ['Monat;Produkt / 46398;a / 46399;b', { column: '1' }, [46398, 46399]],
    ['Päivä,Tuote / 12012027,a / 13012027,b', { column: '1' }, [12012027, 13012027]],
    ['Viikko,Tuote / 2701,a / 2702,b / 2702,c', { column: '1' }, [2701, 2702, 2702]],
    ['Nimi,Nro / A,1 / B,2 / C,3', { column: '2' }, [1, 2, 3]],
    [
      'Job,Planned start,Planned end,Actual start,Actual end / A,06:00,07:00,06:10,07:30',
      { begin: '4', end: '5' },
      [80],
    ],
    ['Order,Time left,Task / A,40,12 / B,15,7', { column: '3' }, [12, 7]],
    ['12 7 30 / 18 4', { layout: 'cells' }, [...THREE, 18, 4]],
    ['Vuosi;Tuote / 2026;a / 2027;b', { column: '1' }, [2026, 2027]],
    ['1,A,soon / 2,B,later / 3,C,never', { column: '1' }, [1, 2, 3]],
    ['Auftrag;Menge / A;12 / B;7 / C;30', { quantity: '2', each: '1min' }, THREE],
    ['Job,Time / A,06:00:00 / B,07:30:00 / C,09:00:00', { column: '2' }, [360, 450, 540]],
    ['12 7 30 4 / 9 8 1 3 / 5 5', { layout: 'cells' }, [12, 7, 30, 4, 9, 8, 1, 3, 5, 5]],
    [
      'Job,Alku,Loppu / A,11.1.2027 6:00,11.1.2027 6:12 / B,11.1.2027 7:00,11.1.2027 7:07',
      { begin: '2', end: '3' },
      [12, 7],
    ],
  ]);
});

describe('a time', () => {
  reads('is read in any spelling, and brought to one unit', [
    ['Job;Dauer / A;1 Std. 30 Min. / B;45 Minuten / C;1,5 Stunden', [90, 45, 90], undefined, 'min'],
    ['Job,Time / A,1 hour and 5 minutes / B,½ h / C,2H', [65, 30, 120], undefined, 'min'],
    ['Job,Time / A,PT1H30M / B,PT45S', [5400, 45], undefined, 's'],
    ['Job,Time / A,2m30s / B,45 sec', [150, 45], undefined, 's'],
    ['Job,Time / A,1 day / B,2 days / C,0.5 d', [1, 2, 0.5], undefined, 'days'],
    ['Job,Time (h) / A,2 / B,30 min', [120, 30], undefined, 'min'],
    ['Job,Time / A,01:30:00 / B,25:00:00', [90, 1500], undefined, 'min'],
    ['Job,Time / A,0:01:30 / B,0:00:07', [90, 7], undefined, 's'],
    ['Job,Time (mm:ss) / A,1:30 / B,0:07', [90, 7], undefined, 's'],
    ['Job;Dauer [hh:mm] / A;1:30 / B;0:07', [90, 7], undefined, 'min'],
    ['Job;Dauer / A;1:30 h / B;0:07 h', [90, 7], undefined, 'min'],
    ['Job;Zeit HHMM / A;130 / B;7 / C;1000', [90, 7, 600], undefined, 'min'],
    ['Job;Time (hhmmss) / A;013000 / B;000730', [5400, 450], undefined, 's'],
    ['Job;Time (h.mm) / A;1.30 / B;0.07 / C;2', [90, 7, 120], undefined, 'min'],
    ['Job,Time / A,0012 / B,0007 / C,0030', THREE],
    ['Einheit;Auftrag;Dauer / Std;A;2 / Min;B;30', [120, 30], 'A B', 'min'],
    ['Job,Qty,UoM,Time,UoM / A,5,pcs,2,hrs / B,9,kg,30,mins', [120, 30], 'A B', 'min'],
    ['Job,Lead time,Unit,Run time / A,5,days,12 / B,9,days,7', [12, 7]],
    ['A 2 h / B 30 min / C 1 h 5 min', [120, 30, 65], 'A B C', 'min'],
    ['All times in minutes // Job,Time / A,12 / B,7', [12, 7], 'A B', 'min'],
    ['Job;Menge;Zeit / ;[Stk];[h] / A;3;12 / B;2;7', [12, 7], 'A B', 'h'],
    ['Job,Time / A,12 / B,7.125 / C,30', [12, 7.125, 30]],
    ['Job,Time / A,1.250 / B,2.500', [1.25, 2.5]],
    ['Job;Time / A;1 200 / B;950', [1200, 950]],
  ]);
  asks('is asked about where it has two meanings', [
    ['Job,Time / A,950 / B,1.205 / C,480', { decimal: 'comma' }, [950, 1205, 480]],
    ['Teil\tDauer / A\t1.250 / B\t2.375', { decimal: 'comma' }, [1250, 2375]],
    ['A 5 / B 1.200', { decimal: 'comma' }, [5, 1200]],
    ['Job,Time / A,0130 / B,0045', { clock: 'h:mm' }, [90, 45]],
    ['Job,Time (min) / A,1:30 / B,0:45', { clock: 'm:ss' }, [90, 45]],
    ['Job,Time / A,90 / B,45 / C,2h', { unit: 'min' }, [90, 45, 120]],
  ]);
});

describe('a row that sums up others', () => {
  reads('is left out where it stands out, in any language', [
    ['Job;Aika / T-1;12 / T-2;7 / Maanantai;19 / T-3;30 / Tiistai;30 / Kaikki;49', THREE],
    ['Job,Time / 全部,49 / A,12 / B,7 / C,30', THREE],
    ['Job,Time / Monday,19 / W1,12 / W2,7 / Tuesday,35 / W3,30 / W4,5', [...THREE, 5]],
    ['Day,Job,Time / Mon,axle,12 / Mon,bolt,7 / Mon,,19 / Tue,cap,30 / Tue,,30', THREE, 'axle bolt cap'],
    [
      'Teil;Dauer / Achse;12 / Welle;7 / Summe Montag;19 / Deckel;30 / Summe Dienstag;30 / Gesamtergebnis;49',
      THREE,
    ],
    ['Job,Time / A,0.33 / B,0.33 / C,0.33 / Week,1', [0.33, 0.33, 0.33]],
    ['Job,Time / A,12 / B,7 / C,30 / Total,0:49', THREE],
    ['Job,Qty,Time / A,1,12 / B,2,7 / C,3,30 / Total,6,', THREE],
    ['Job,Time / A,12 / B,7 / C,30 / Total,99', THREE],
    [
      'Nr;Vorgang;Dauer / 1;Haus;49 / 1.1;Rahmen;19 / 1.1.1;Sägen;12 / 1.1.2;Bohren;7 / 1.2;Tür;30 / 1.2.1;Biegen;30',
      THREE,
    ],
    ['ID,Parent,Task,Duration / 1,,Frame,19 / 2,1,Cut,12 / 3,1,Drill,7 / 4,,Door,30', THREE],
    ['Task,Duration / Frame,19 /   Cut,12 /   Drill,7 / Door,30', THREE],
    ['Level,Task,Duration / 1,Frame,19 / 2,Cut,12 / 2,Drill,7 / 1,Door,30', THREE, 'Cut Drill Door'],
    ['Job,Time / A,12 / B,7 / C,30 // Keskiarvo,16.3 / Määrä,3', THREE],
    ['Teil;Dauer / Achse;12 / Welle;7 / Deckel;30 / Mittelwert;16,333 / Max;30', THREE],
  ]);
  asks('is asked about where only its sum tells', [
    ['Part,Time / axle,12 / bolt,7 / cap,30 / kaikki,49', { skip: '5' }, THREE],
    ['Part,Time / kaikki,49 / axle,12 / bolt,7 / cap,30', { skip: '2' }, THREE],
    ['Part,Time / axle,12 / bolt,7 / ma,19 / cap,30 / nut,5 / ti,35', { skip: '4,7' }, [...THREE, 5]],
    ['Task,Time / frame,19 / cut,12 / drill,7 / door,35 / bend,30 / paint,5', { skip: '2,5' }, [...THREE, 5]],
    [
      'ID,Task,Duration / 1,Frame,19 / 2,Cut,12 / 3,Drill,7 / 4,Door,35 / 5,Bend,30 / 6,Paint,5',
      { skip: '2,5' },
      [...THREE, 5],
    ],
    ['Job,Time / W-1,12 / W-2,7 / W-3,30 / W-99,49', { skip: '5' }, THREE],
    ['Job,Time / A,12 / B,7 / C,30 / Kaikki,55', { skip: '5' }, THREE],
    ['Part,Time / axle,12 / bolt,7 / cap,30 // pisin,30 / lyhin,7', { skip: '6-7' }, THREE],
    ['Part,Time / axle,12 / bolt,6 / cap,30 // keskiarvo,16 / määrä,3', { skip: '6-7' }, [12, 6, 30]],
    ['Part,Time / axle,30 / bolt,30 // cap,60 / disc,30', { keep: '5-6' }, [30, 30, 60, 30]],
    ['Job,Time / A,12 / B,7 / Rework,19 / C,30', { keep: '4' }, [12, 7, 19, 30]],
    ['Job,Time / A,12 / B,7 / C,30 // Capacity,480', { skip: '6' }, THREE],
    ['Part,Time / axle,12 / bolt,6 / cap,30 // keskiarvo,16', { skip: '6' }, [12, 6, 30]],
    ['Part,Time / axle,12 / ma,12 / bolt,7 / cap,30 / ti,37 / kaikki,49', { skip: '3,6-7' }, THREE],
    ['Part,Time / axle,12 / bolt,7 / cap,30 / Total,49 / Capacity,480', { skip: '6' }, THREE],
    ['WBS,Task,Duration / 1,Frame,12 / 1.1,Cut,12 / 1.2,Drill,7 / 2,Door,30', { skip: '2' }, THREE],
  ]);
  it('is still found once the user skips some of its terms', async () => {
    const list = lines('Job,Time / A,12 / B,7 / C,9 / Monday,28 / D,30 / E,5 / Tuesday,35');
    assert.deepEqual((await imported(list, { skip: '2,7' })).times, [7, 9, 30]);
  });
  reads('stays a job where the sum is chance', [
    ['Job,Time / A,10 / B,20 / C,30', [10, 20, 30]],
    ['Job,Time / J1,1 / J2,2 / J3,3 / J4,6', [1, 2, 3, 6]],
    ['Job,Qty,Time / A,1,10 / B,2,20 / C,3,30 / D,1,10', [10, 20, 30, 10]],
    ['Part,Time / axle,30 / bolt,10 / cap,20', [30, 10, 20]],
    ['Part,Customer,Time / axle,North,12 / bolt,East,7 / cap,Total,30', THREE],
    ['Part,Time / axle,12 / bolt,7 // cap,30 / nut,5', [...THREE, 5]],
    ['Part,Time / axle,12 / counterweight,7 / max plate,9', [12, 7, 9]],
    ['Job,Size,Time / A,1,12 / B,1.5,7 / C,2,30', THREE],
  ]);
});

describe('the table in a text', () => {
  reads('is found under titles, comments and lines', [
    ['Week,12 / Machines,3 // Job,Time / A,12 / B,7 / C,30', THREE],
    ['Viikko;12 // Työ;Määräx / A;12 / B;7 / C;30', THREE],
    ['# id due time / 1 40 12 / 2 15 7 / 3 60 30', THREE],
    ['# Job Time / 1 A 12 / 2 B 7 / 3 C 30', THREE, 'A B C'],
    ['% made on 11 Jan, 3 jobs / % job,time / A,12 / B,7 / % B2,9 / C,30', THREE, 'A B C'],
    ['#job,time / A,12 / B,7 / C,30', THREE, 'A B C'],
    ['#,Job,Time / 1,A,12 / 2,B,7 / 3,C,30', THREE, 'A B C'],
    ['Job,Time / #101,12 / #102,7 / #103,30', THREE, '#101 #102 #103'],
    [
      '+-----+------+ / | job | time | / +-----+------+ / | A   |   12 | / | B   |    7 | / +-----+------+ / 2 rows in set (0.00 sec)',
      [12, 7],
      'A B',
    ],
    [' job | time / -----+------ /  A   |   12 /  B   |    7 / (2 rows)', [12, 7], 'A B'],
    ['┌───┬────┐ / │Job│Time│ / ├───┼────┤ / │A  │  12│ / │B  │   7│ / └───┴────┘', [12, 7], 'A B'],
    ['```csv / Job,Time / A,12 / B,7 / ```', [12, 7], 'A B'],
    ['||Job||Time|| / |A|12| / |B|7|', [12, 7], 'A B'],
    ['Job   Time / ----- ---- / A     12 / B     7', [12, 7], 'A B'],
    ['Orders page 1 / Job,Time / A,12 / B,7 / Orders page 2 / Job,Time / C,30', THREE],
    ['Job,Time / ,min / A,12 / B,7 / Page 1 of 2 // Job,Time / ,min / C,30', THREE],
    ['Job,Setup,Run / ,time,time / A,1,12 / B,2,7', [12, 7]],
    ['Teil;Dauer / Achse;12 / Welle;7 / * ohne Waschen', [12, 7]],
    ['Job Time / A 12 / B 7 // Times exclude washing, as agreed on 3 May', [12, 7]],
    ['12 / 7 / 30 // Printed by the planning office', THREE],
    ['作業,時間 / A,12 / B,7 // 洗浄時間は含まれていません', [12, 7]],
    ['Job,Time / A,12 / B,7 / Times exclude washing, drying and packing // Note:,see over', [12, 7]],
    ['3 2 / A 12 x / B 7 y / C 30 z', THREE],
  ]);
  reads('is split at its own separator', [
    ['Job;Time;Route / A;12;cut,bend,weld / B;7;cut,bend,paint', [12, 7], 'A B'],
    ['Job,Time,Route / A,12,cut|bend / B,7,saw|mill', [12, 7], 'A B'],
    ['A,12,cut;bend / B,7,saw;mill', [12, 7], 'A B'],
    ['Job,Time,Tools / A,12,1;2;3 / B,7,4;5;6', [12, 7], 'A B'],
    ['Job,Time,Note / A,12,a\tb / B,7,c\td', [12, 7], 'A B'],
    ['Job    Time   Note / A      12     cut, bend / B      7      saw, mill', [12, 7], 'A B'],
    [
      'Job       Setup  Time  Due / Gear box      2    12   40 / Axle                7   15 / Cap           1    30',
      THREE,
    ],
    ['Task Time / Cut sheet 12 / Drill 7 / Weld the frame 30', THREE, 'Cut sheet Drill Weld the frame'],
    ['Job\t\tTime / A\t\t12 / Long name\t7', [12, 7], 'A Long name'],
    ['Job\tNote\tTime / A\t\t12 / B\tx y\t7', [12, 7], 'A B'],
    ['Job,Time,Note / A,12,pipe 12" long / B,7,"two\nlines"', [12, 7], 'A B'],
  ]);
  reads('may lie on its side, or be a list for each quantity', [
    ['axle;bolt;cap / 12;7;30', THREE, 'axle bolt cap'],
    ['Job 1\tJob 2\tJob 3 / 12\t7\t30', THREE],
    ['12,7,30 / A,B,C', THREE, 'A B C'],
    ['Työ,T1,T2,T3 / Määräx,12,7,30', THREE, 'T1 T2 T3'],
    ['3 / 12 7 30', THREE],
    ['jobs: A B C / times: 12 7 30 / due: 40 15 60', THREE, 'A B C'],
    ['processing_times = [12, /   7, 30]  # minutes / weights = [1, 2, 3]', THREE],
    ['param n := 3; / param p := 1 12 2 7 3 30; / param d := 1 40 2 15 3 60;', THREE],
    ['Processing times / 12 7 / 30 / Due dates / 40 15 / 60', THREE],
    ['p <- c(12, 7, 30)', THREE],
    ['Week: 12 13 / Job Time / A 12 / B 7', [12, 7]],
  ]);
  reads('may be JSON', [
    [
      '{ "week": 2, "orders": [{ "name": "A", "plan": { "minutes": 12 } }, { "name": "B", "plan": { "minutes": 7 } }] }',
      [12, 7],
      'A B',
      'min',
    ],
    ['{"id":"A","time":12} / {"id":"B","time":7}', [12, 7], 'A B'],
    ['{ "p": [12, 7, 30], "d": [40, 15, 60] }', THREE],
    ['[["Job", "Time"], ["A", 12], ["B", 7]]', [12, 7], 'A B'],
    ['{ "A": 12, "B": 7 }', [12, 7], 'A B'],
    ['[12, 7, 30]', THREE],
  ]);
  asks('is asked about where a row may be a job', [
    ['Jobs: 3 / A 12 / B 7 / C 30', { skip: '1' }, THREE],
    ['Number of jobs,3 / axle,12 / bolt,7 / cap,30', { skip: '1' }, THREE],
    ['Job;Time / A;12 / B;7 // Machine;Capacity / M1;480', { skip: '5-6' }, [12, 7]],
    ['n=3 / 12 / 7 / 30', { column: '1' }, THREE],
    ['3 12 7 30', { skip: 'c1' }, THREE],
    ['Job,Time / A,12 / B,7 // C', { skip: '5' }, [12, 7]],
    ['Job,Time / Monday / A,12 / Tuesday / B,7', { skip: '2,4' }, [12, 7]],
    ['A, / B,12 / C,7', { skip: '1' }, [12, 7]],
    ['Job,Time,Note / "hub,12,ok / cap,7,ok / pipe 12",30,ok', { quotes: 'text' }, THREE],
  ]);

  it('is not looked for in a format that is named', async () => {
    for (const [content, name] of [
      ['<?xml version="1.0"?><jobs><job time="12"/></jobs>', /XML/],
      ['<table><tr><td>12</td></tr></table>', /HTML/],
      ['jobs:\n  - id: A\n    time: 12', /YAML/],
      ['%PDF-1.7\n1 0 obj', /PDF/],
      [Buffer.from([0x1f, 0x8b, 8, 0]), /compressed/],
      ['PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet', /OpenDocument/],
      ['[{ "id": "A", "time": 12 }\n{', /JSON file has a mistake in line 2/],
    ])
      await assert.rejects(imported(content), { message: new RegExp(`${name.source}.*(CSV|import)`) });
  });
});
