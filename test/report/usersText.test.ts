import assert from 'node:assert/strict';
import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import ICAL from 'ical.js';
import Papa from 'papaparse';
import { renderAs } from '../../src/report/exports/formats';
import { renderTerminal } from '../../src/report/exports/terminal';
import { FORMATS } from '../../src/report/report';
import { quote } from '../../src/text/printable';
import { holds } from '../support/instances';
import { reportOf } from '../support/text';

const render = async (format, report) =>
  [...(format === 'terminal' ? renderTerminal(report) : await renderAs(format, report))].join('');

/** A report with the text in every place that takes one of the user's. */
function reportWith(text, machineCount = 2) {
  const machines = [`m${text}`, 'Saw'].slice(0, machineCount);
  const instance = {
    slk: 2,
    name: `n${text}`,
    timeUnit: 'min',
    calendar: { start: '2027-01-11 06:00' },
    machines,
    jobs: [
      { id: `${text}a`, time: 100, due: 5, machine: machines[0], info: { [`${text}h`]: text } },
      { id: `b${text}`, time: 100, due: 500 },
    ],
  };
  return reportOf(JSON.stringify(instance), text);
}

const PIECES = [...']>]<&;,=+-@"\' \t\n\r\0\x1bx', ']]>', '<!--', '\u2028', '\ud83d', '\uffff', '😀'];
const texts = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 });

describe("users' text", () => {
  it('leaves the SVG well-formed, to a parser that keeps to the standard', async () => {
    assert.match(parseXml(await render('svg', reportWith('M[a[1]]>'))).root.text, /M\[a\[1\]\]>a/);
    await holds(fc.tuple(texts, fc.constantFrom(1, 2)), 150, async ([text, machineCount]) => {
      assert.equal(parseXml(await render('svg', reportWith(text, machineCount))).root.name, 'svg');
    });
  });

  it('starts no formula in the CSV, at whichever separator it is split', () =>
    holds(
      fc.tuple(fc.oneof(texts, fc.constantFrom('x;=1+1;', 'x,=1+1,')), fc.boolean()),
      300,
      async ([text, hasSemicolons]) => {
        const csv = await render('csv', { ...reportWith(text), hasSemicolons });
        const [own, other] = hasSemicolons ? ';,' : ',;';
        const cells = [
          ...Papa.parse(csv, { delimiter: own }).data.flat(),
          // At the other separator, a spreadsheet drops the quotes that a piece begins with.
          ...csv.split(new RegExp(`${other}|\r\n`)).map((piece) => piece.replace(/^"+/, '')),
        ];
        assert.deepEqual(
          cells.filter((cell) => /^\s*[=+\-@]/.test(cell)),
          [],
        );
      },
    ));

  it('keeps its line breaks where there is room, and has a space elsewhere', async () => {
    const report = reportWith('North Ltd\r\nGate\t2');
    for (const format of ['terminal', ...FORMATS.filter((name) => name !== 'json' && name !== 'ics')]) {
      const output = await render(format, report);
      assert.doesNotMatch(output, /\\u00/, format);
      assert.match(output, /bNorth Ltd Gate 2/, format);
    }
    assert.match(await render('run-list', report), />North Ltd<br\/>Gate 2</);
    const [event] = new ICAL.Component(ICAL.parse(await render('ics', report))).getAllSubcomponents('vevent');
    assert.match(event.getFirstPropertyValue('description'), /^North Ltd Gate 2h: North Ltd\nGate 2\nDue/);
    assert.equal(JSON.parse(await render('json', report)).schedule[0].id, 'North Ltd\r\nGate\t2a');
  });

  it('shows a line break or a tab as a sign in a message', () => {
    assert.equal(quote('12\r\nmin\t'), '"12↵min⇥"');
  });
});
