import assert from 'node:assert/strict';
import { strToU8, zipSync } from 'fflate';
import { writeXlsx } from 'hucre';
import { Archive } from '../../src/import/formats/xlsx/archive';
import { sheetsOf } from '../../src/import/formats/xlsx/workbook';
import { imported, questionOf } from '../support/imports';

const HEAD = ['Job', 'Time'];
const ROWS = [HEAD, ['A', 12], ['B', 7], ['C', 30]];

/** @param styles By `row,column`, from 0. */
const sheet = (rows, { styles = {}, ...more } = {}) => ({
  name: 'Jobs',
  rows,
  cells: new Map(Object.entries(styles).map(([place, style]) => [place, { style }])),
  ...more,
});
const book = (...sheets) => writeXlsx({ sheets });
const formatted = (value, numFmt) => book(sheet([HEAD, ['A', value]], { styles: { '1,1': { numFmt } } }));

describe('a workbook, as its user sees it', () => {
  it('has no hidden sheet, unless that is chosen', async () => {
    const bytes = await book(sheet([HEAD, ['Z', 99]], { name: 'Old', hidden: true }), sheet(ROWS));
    const { times, notes } = await imported(bytes);
    assert.deepEqual(times, [12, 7, 30]);
    assert.match(notes, /not "Old" \(hidden\)/);
    assert.deepEqual((await imported(bytes, { sheet: 'old' })).times, [99]);
  });

  it('has its hidden rows only on request', async () => {
    const bytes = await book(sheet(ROWS, { rowDefs: new Map([[2, { hidden: true }]]) }));
    const times = [{}, { hidden: 'keep' }, { keep: '3' }].map(
      async (choices) => (await imported(bytes, choices)).times,
    );
    assert.deepEqual(await Promise.all(times), [
      [12, 30],
      [12, 7, 30],
      [12, 7, 30],
    ]);
  });

  it('has no job in a total, whether its formula or its hidden rows give it away', async () => {
    const rows = [HEAD, ['axle', 12], ['bolt', 7], ['cap', 30], ['kaikki', 49]];
    const rowDefs = new Map([[2, { hidden: true }]]);
    const cells = new Map([['4,1', { formula: 'SUM(B2:B4)', formulaResult: 49 }]]);
    const { times, warnings } = await imported(await book(sheet(rows, { rowDefs, cells })));
    assert.deepEqual(times, [12, 30]);
    assert.match(warnings, /row 5 .*a formula over other rows/);
    assert.match((await questionOf(await book(sheet(rows, { rowDefs })))).message, /Row 5 .*a total/);
  });

  it('is asked about where its times are hidden, or a row is struck through', async () => {
    assert.match(
      (await questionOf(await book(sheet(ROWS, { columns: [{}, { hidden: true }] })))).message,
      /column 2 .* is hidden/,
    );
    const struck = { font: { strikethrough: true } };
    assert.match(
      (await questionOf(await book(sheet(ROWS, { styles: { '2,0': struck, '2,1': struck } })))).message,
      /Row 3 .*struck through/,
    );
  });

  it('has exact durations, and the units that its formats add', async () => {
    for (const [value, format, time, unit] of [
      [0.0625, 'h:mm', 90, 'min'],
      [90 / 86_400, 'mm:ss', 90, 's'],
      [1.5 / 86_400, 'mm:ss.0', 1.5, 's'],
      [75.5, '[h]:mm:ss', 108_720, 'min'],
      [1.234, '0.0 "h"', 1.234, 'h'],
      [1200, '#,##0', 1200, undefined],
      [130, '0000', undefined, undefined],
    ]) {
      const bytes = await formatted(value, format);
      if (time === undefined) await questionOf(bytes);
      else
        assert.deepEqual(
          await imported(bytes).then(({ times, instance }) => [times, instance.timeUnit]),
          [[time], unit],
          format,
        );
    }
  });

  it('has no time in a date or a percentage', async () => {
    for (const format of ['yyyy-mm-dd', '0%'])
      await assert.rejects(imported(await formatted(46_399, format)), { name: 'InputError' });
  });

  it('has dates in either date system, and a merged machine beside each of its jobs', async () => {
    const due = new Date(Date.UTC(2027, 0, 12));
    const rows = [
      ['Machine', 'Job', 'Minutes', 'Due'],
      ['Saw', 'A', 12, due],
      [null, 'B', 7, due],
    ];
    for (const dateSystem of ['1900', '1904']) {
      const bytes = await writeXlsx({
        dateSystem,
        sheets: [sheet(rows, { merges: [{ startRow: 1, endRow: 2, startCol: 0, endCol: 0 }] })],
      });
      const { instance } = await imported(bytes, { all: true, start: '2027-01-11' });
      assert.deepEqual(instance.jobs[1], { id: 'B', time: 7, due: '2027-01-12', machine: 'Saw' });
    }
  });
});

describe('a workbook, as its format allows it to be written', () => {
  const relations = (...pairs) =>
    `<Relationships>${pairs.map(([type, target]) => `<Relationship Id="${type}" Type="a/${type}" Target="${target}"/>`).join('')}</Relationships>`;
  function packed(sheet, { strings = '', styles = '', level = 6, encode = strToU8 } = {}) {
    const parts = {
      '_rels/.rels': relations(['officeDocument', 'xl/Book.xml']),
      'xl/book.xml':
        '<x:workbook><x:sheets><x:sheet name="Jobs" rel:id="worksheet"/></x:sheets></x:workbook>',
      'xl/_rels/book.xml.rels': relations(
        ['worksheet', '../one%20sheet'],
        ['sharedStrings', '/xl/s'],
        ['styles', 't'],
      ),
      'one sheet': `<worksheet>${sheet}</worksheet>`,
      'xl/s': `<sst>${strings}</sst>`,
      'xl/t': `<styleSheet>${styles}</styleSheet>`,
    };
    return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, encode(xml)])), {
      level,
    });
  }
  const inRow = (cells) => `<sheetData><row>${cells}</row></sheetData>`;
  const rowsOf = (bytes) => sheetsOf(bytes)[0].grid().rows;
  const cellsOf = (cells, more) => rowsOf(packed(inRow(cells), more))[0].cells;

  it('has no reading aid in a text, however that is stored', () => {
    const text = '<r><t>東</t></r><r><t>京_x0021_ &amp;</t></r><rPh><t>トウキョウ</t></rPh>';
    const cells = `<c t="inlineStr"><is>${text}</is></c><c t="s"><v>0</v></c>`;
    const strings = `<si>${text}</si>`;
    for (const more of [{}, { level: 0 }, { encode: (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le') }])
      assert.deepEqual(cellsOf(cells, { strings, ...more }), ['東京! &', '東京! &']);
  });

  it('tells a formula without its result from one whose result is empty', () =>
    assert.deepEqual(
      cellsOf('<c t="str"><f>A9</f></c><c t="str"><f>""</f><v></v></c><c><f t="shared" si="0"/><v/></c>'),
      ['=A9', '', '=…'],
    ));

  it('has dates as text and in East Asian formats, and none in a currency', () => {
    const styles =
      '<numFmts><numFmt numFmtId="170" formatCode="0 [$€-de-DE]"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>' +
      '<cellXfs><xf/><xf numFmtId="31"/><xf numFmtId="170"/></cellXfs>';
    assert.deepEqual(
      cellsOf(
        '<c t="d"><v>2027-01-12T00:00:00Z</v></c><c s="1"><v>46399</v></c><c s="2"><v>12</v></c><c><v>7</v></c>',
        { styles },
      ),
      ['2027-01-12', '2027-01-12', 12, 7],
    );
  });

  it('keeps nothing of a cell that has only a style', () =>
    assert.deepEqual(
      rowsOf(
        packed(
          '<sheetData><row><c><v>5</v></c><c r="XFD1" s="1"/></row><row r="1048576"><c r="S1048576" s="1"/></row></sheetData>',
        ),
      ),
      [{ number: 1, cells: [5] }],
    ));

  it('is refused where a text is lacking, or it breaks off', () => {
    const whole = packed(inRow('<c><v>5</v></c>'));
    const cut = packed(inRow('<c><v>5</v></c>'), { encode: (xml) => strToU8(xml.replace(/<\/row>.*/, '')) });
    for (const bytes of [packed(inRow('<c t="s"><v>3</v></c>')), cut, whole.subarray(0, whole.length - 30)])
      assert.throws(() => rowsOf(bytes), { code: 'bad-workbook' });
  });

  it('is refused where it is nearly all blanks between values', () => {
    const rows = '<row><c r="XFD"><v>1</v></c></row>'.repeat(400);
    assert.throws(() => rowsOf(packed(`<sheetData>${rows}</sheetData>`)), /By row 306, .* blank cells/);
  });

  it('counts what it unpacks, and not the size that it states [slow]', () => {
    const encode = (xml) => (xml.startsWith('<worksheet') ? Buffer.alloc(201 * 2 ** 20, ' ') : strToU8(xml));
    const bytes = Buffer.from(packed('', { encode, level: 1 }));
    const size = Buffer.from(Uint32Array.of(201 * 2 ** 20).buffer);
    for (let at; (at = bytes.indexOf(size)) >= 0;) bytes.writeUint32LE(100, at);
    assert.throws(
      () => new Archive(bytes).read('one sheet', () => {}),
      /unpacks to over the limit of 200 MB/,
    );
  });

  it('does not give one merged time to each of its rows', async () => {
    const rows = [HEAD, ['A', 12], ['B', null], ['C', 5]];
    const bytes = await book(sheet(rows, { merges: [{ startRow: 1, endRow: 2, startCol: 1, endCol: 1 }] }));
    assert.match((await questionOf(bytes)).message, /row 3 .*shares a merged cell/);
  });
});
