import assert from 'node:assert/strict';
import { quickFixesAt } from '../../src/editing/quickFixes';
import { readDocument } from '../../src/language/reading/document';
import { hintsFromAnswer } from '../../src/language/reading/hints';
import { applyEdits } from '../../src/language/syntax/edits';
import { answerProblem } from '../../src/solver/solve';
import { CLEAN, COSTS, NAMED } from '../support/text';

const withoutHints = (text) => readDocument(text).diagnostics.filter(({ severity }) => severity !== 'hint');

/** Replaces a part of a valid text. `«…»` in the new part marks the range of the one diagnostic expected. */
function check(base, [old, marked, code, message, fixed]) {
  it(`${code}: ${marked.replace(/\s+/g, ' ')}`, () => {
    assert.ok(base.includes(old));
    const withMarks = base.replace(old, () => marked);
    const text = withMarks.replace(/[«»]/g, '');
    const diagnostics = withoutHints(text);
    assert.deepEqual(
      diagnostics.map((diagnostic) => diagnostic.code),
      [code],
    );
    const [{ offset, end, fixes, severity }] = diagnostics;
    if (marked.includes('«'))
      assert.equal(`${text.slice(0, offset)}«${text.slice(offset, end)}»${text.slice(end)}`, withMarks);
    assert.match(diagnostics[0].message, message);
    assert.equal(readDocument(text).problem === undefined, severity === 'error');
    if (fixed === undefined) return;
    const repaired = applyEdits(text, fixes[0].edits);
    // A cost rate that a fix writes is marked as a starter value, and has a warning for that.
    const accepted = repaired.replace(/ \/\* starter value \d+ \*\//g, '');
    assert.equal(accepted, base.replace(old, fixed));
    assert.deepEqual(withoutHints(accepted), []);
  });
}

describe('one mistake, one diagnostic, and its quick fix', () => {
  for (const row of [
    ['81, 25', '8«1» 25', 'missing-comma', /comma is missing/, '81, 25'],
    ['0.05,', '0.0«5»', 'missing-comma', /Add one/, '0.05,'],
    ['81, 25', '81«;» 25', 'syntax', /Write ","/, '81, 25'],
    ['81, 25', '81,«,» 25', 'syntax', /No value/, '81, 25'],
    ['"jobs"', '«jobs»', 'syntax', /double quotes/, '"jobs"'],
    ['"jobs"', "«'jobs'»", 'syntax', /double quotes/, '"jobs"'],
    ['"jobs"', '«“jobs”»', 'syntax', /double quotes/, '"jobs"'],
    ['"jobs":', '«"jobs"»', 'syntax', /colon/, '"jobs":'],
    ['"jobs":', '"jobs" «=»', 'syntax', /Write ":"/, '"jobs" :'],
    ['0.05,', '0.05, «# wear»', 'syntax', /starts with \/\//, '0.05, // wear'],
    ['[62, 81, 25, 82, 26, 19, 55, 9, 91]', '«[»62, 81', 'syntax', /never closed/],
    ['{ "baseTime": 10, "deterioration": 0.1 }', '«{»\n    "baseTime": 10', 'syntax', /never closed/],
    ['"deterioration": 0.05,', '«"deterioration"»:', 'syntax', /no value/],
    ['0.05,', '0.05, «/*» wear', 'syntax', /never closed/],
    ['0.05', '«0,05»', 'decimal-comma', /Write 0\.05\./, '0.05'],
    ['81, 25', '«0,05», 25', 'decimal-comma', /Write 0\.05\./, '0.05, 25'],
    ['81, 25', '«8,5», 25', 'decimal-comma', /read as two jobs/, '8.5, 25'],
    ['10,', '«1,000»,', 'decimal-comma', /1 or 1000/],
    ['0.05', '«5%»', 'bad-number', /Write 0\.05\./, '0.05'],
    ['0.05', '«.05»', 'bad-number', /Write 0\.05\./, '0.05'],
    ['81', '«81 min»', 'bad-number', /Write 81\./, '81'],
    ['81', '«1:21»', 'bad-number', /such as 12\.5/],
    ['81', '«-81»', 'negative', /job 2 is -81.*0 or more/],
    ['81', '«1e999»', 'not-finite', /job 2 is 1e999/],
    ['0.05', '«NaN»', 'not-finite', /"deterioration" is NaN/],
    ['81', '«true»', 'wrong-type', /job 2 is true. Write a number/],
    ['0.05', '«[0.05]»', 'wrong-type', /is a list/],
    ['0.05', '«"fast"»', 'wrong-type', /is "fast"/],
    ['{ "baseTime": 10, "deterioration": 0.1 }', '«10»', 'wrong-type', /an object, such as/],
    [
      '0.05,',
      '0.05, "dueWindow": «"comon"»,',
      'wrong-type',
      /"slack" or "common"/,
      '0.05, "dueWindow": "common",',
    ],
    ['0.1 }', '0.1, "maxCount": «1.5» }', 'not-whole', /whole number/],
    ['81', '«"81"»', 'quoted-number', /read as 81/, '81'],
    ['0.05', '«"0,05"»', 'quoted-number', /read as 0\.05/, '0.05'],
    ['81', '«"1,234"»', 'ambiguous-number', /ambiguous.*1\.234 or 1234/, '1.234'],
    ['[62, 81, 25, 82, 26, 19, 55, 9, 91]', '«[]»', 'no-jobs', /at least one/],
    [
      '"deterioration": 0.05',
      '«"deteriation"»: 0.05',
      'misspelt-key',
      /Did you mean "deterioration"/,
      '"deterioration": 0.05',
    ],
    [
      '"deterioration": 0.05',
      '«"wear_rate"»: 0.05',
      'misspelt-key',
      /"deterioration"/,
      '"deterioration": 0.05',
    ],
    ['"costs"', '«"cost"»', 'misspelt-key', /"costs"/, '"costs"'],
    ['"tardiness"', '«"tardyness"»', 'misspelt-key', /"tardiness"/, '"tardiness"'],
    ['0.05,', '0.05,\n  «"B"»: 0.5,', 'repeated-key', /rate is given twice/, '0.05,'],
    ['0.05,', '0.05, "mu": 3,', 'repeated-key', /"mu" and "baseTime"/],
    ['0.05,', '0.05, «"maxCount"»: 3,', 'misplaced-key', /inside "maintenance"/],
    ['0.05,', '0.05, «"author"»: "me",', 'unknown-key', /is ignored/],
    [
      '"costs": { "earliness": 4, "tardiness": 15, "windowStart": 5, "windowSize": 6 }',
      '«"costs"»: { "earliness": 4, "tardiness": 15, "windowStart": 5 }',
      'missing-key',
      /"costs.windowSize" is missing/,
      COSTS,
    ],
    [`,\n  ${COSTS}`, ' // no costs', 'missing-key', /"costs" is missing/, `, // no costs\n  ${COSTS}`],
    [
      COSTS,
      '"alpha": 4, "beta": 15, "gamma": 5',
      'missing-key',
      /"delta": 6/,
      '"alpha": 4, "beta": 15, "gamma": 5,\n  "delta": 6',
    ],
    ['81', '{ "id": «"maintenance"», "time": 81 }', 'bad-id', /another id/],
    ['81', '«{» "id": "x" }', 'missing-key', /time of job 2 is missing/, '{ "id": "x", "time": 10 }'],
    ['81', '{ "id": «3», "time": 81 }', 'repeated-id', /job 3's/, '{ "id": "3-2", "time": 81 }'],
    [
      '25, 82',
      '{ "id": "x", "time": 1 }, { "id": «"x"», "time": 2 }',
      'repeated-id',
      /Job 4.*job 3's/,
      '{ "id": "x", "time": 1 }, { "id": "x-2", "time": 2 }',
    ],
  ]) {
    check(CLEAN, row);
  }

  for (const row of [
    ['"axle"]', '«"axel"»]', 'unknown-job', /No job has the id "axel"/, '"axle"]'],
    ['"maintenance", 2', '«"maintenace"», 2', 'unknown-job', /"maintenace"/, '"maintenance", 2'],
    ['"axle"]', '"axle", «2»]', 'repeated-job', /twice/, '"axle"]'],
    ['"axle"]', '«"bolt"»]', 'repeated-job', /twice/, '"axle"]'],
    [', 2, "axle"]', ']', 'missing-job', /leaves out jobs "axle" and "2"/, ', "axle", 2]'],
    [
      '"axle"]',
      '"axle", «"maintenance"», "maintenance"]',
      'too-many-maintenances',
      /3 maintenances.*allows 1/,
    ],
    ['2, "axle"]', '2, «"maintenance"», "axle"]', 'too-many-maintenances', /raise "maxCount"/, '2, "axle"]'],
    [
      '"axle"]',
      '"axle"], "window": { "start": 9, "end": «3» }',
      'window-order',
      /ends at 3, before it starts at 9/,
    ],
  ]) {
    check(NAMED, row);
  }

  it('gives at most one error for any one character that is lost', () => {
    for (const base of [CLEAN, NAMED]) {
      for (let lost = 0; lost < base.length; lost++) {
        const text = base.slice(0, lost) + base.slice(lost + 1);
        const errors = withoutHints(text).filter(({ severity }) => severity === 'error');
        assert.ok(errors.length <= 1, `${text}\n${errors.map(({ message }) => message).join('\n')}`);
      }
    }
  });

  it('caps the diagnostics, errors first, counts the rest, and can fix them all', () => {
    const text = CLEAN.replace('62', `${'"7", '.repeat(250)}-1`);
    const document = readDocument(text);
    assert.equal(document.diagnostics.length, 101);
    assert.ok(document.diagnostics.some(({ code }) => code === 'negative'));
    assert.match(document.diagnostics.at(-1).message, /^151 more problems/);
    const fixAll = quickFixesAt(document, document.diagnostics[0]).at(-1);
    assert.equal(applyEdits(text, fixAll.edits), text.replaceAll('"7"', '7'));
  });

  it('counts lines that end in CR, CRLF or LF', () => {
    for (const ending of ['\r', '\r\n', '\n']) {
      const [{ line, column }] = withoutHints(CLEAN.replace('0.05', '-1').replaceAll('\n', ending));
      assert.deepEqual([line, column], [3, 20]);
    }
  });
});

describe('hints', () => {
  function hintsOf(text) {
    const document = readDocument(text);
    const all = [
      ...document.diagnostics,
      ...hintsFromAnswer(document, document.problem, answerProblem(document.problem)),
    ];
    assert.ok(all.every(({ severity, code }) => severity === 'hint' || code === 'steep-wear'));
    return all.map(({ code, offset, end }) => `${code} ${text.slice(offset, end)}`);
  }

  it('has none for the article', () => assert.deepEqual(hintsOf(CLEAN), []));
  it('suspects a rate of 5', () => assert.ok(hintsOf(CLEAN.replace('0.05', '5')).includes('percent 5')));
  it('sees a window that starts at 0', () =>
    assert.ok(hintsOf(CLEAN.replace('Start": 5', 'Start": 7')).includes('window-at-zero 7')));
  it('sees a window that collapses', () =>
    assert.ok(hintsOf(CLEAN.replace('Size": 6', 'Size": 60')).includes('window-collapses 60')));
  it('sees a maintenance that never pays', () => {
    for (const text of [CLEAN.replace('10,', '100,'), CLEAN.replace('0.05', '0')]) {
      assert.deepEqual(hintsOf(text), ['maintenance-never-pays "maintenance"']);
    }
  });
});
