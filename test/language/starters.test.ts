import assert from 'node:assert/strict';
import { quickFixesAt } from '../../src/editing/quickFixes';
import { starterInstance } from '../../src/import/writing/newInstance';
import { parse } from '../../src/index';
import { readDocument } from '../../src/language/reading/document';
import { hintsFromAnswer } from '../../src/language/reading/hints';
import { applyEdits } from '../../src/language/syntax/edits';
import { renderAs } from '../../src/report/exports/formats';
import { renderTerminal } from '../../src/report/exports/terminal';
import { answerProblem } from '../../src/solver/solve';
import { CLEAN, reportOf } from '../support/text';

const warnings = (text) => parse(text).diagnostics.filter(({ code }) => code === 'starter-value');

describe('starter values', () => {
  const text = starterInstance();

  it('each get a warning, until they are changed or accepted', () => {
    assert.equal(warnings(text).length, 8);
    assert.equal(warnings(text.replace('"tardiness": 15', '"tardiness": 16')).length, 7);
    const accepted = applyEdits(text, warnings(text)[0].fixes[0].edits);
    assert.deepEqual([warnings(accepted).length, parse(accepted).instance], [7, parse(text).instance]);
    const all = quickFixesAt(readDocument(text), warnings(text)[0]).find(
      ({ title }) => title === 'Accept all 8 starter values',
    );
    assert.deepEqual(warnings(applyEdits(text, all.edits)), []);
    assert.match(applyEdits(text, all.edits), /"tardiness": 15, \/\/ ending after it/);
  });

  it('are still known with other jobs, with other line ends, and as version 0.1.0 marked them', () => {
    assert.equal(warnings(text.replace('"time": 25', '"time": 2500')).length, 8);
    assert.equal(warnings(text.replaceAll('\n', '\r\n')).length, 8);
    const old = text.replace(/starter value [\d.]+/g, 'starter value');
    assert.deepEqual(
      [old, old.replace('"earliness": 4', '"earliness": 2')].map((own) => warnings(own).length),
      [8, 7],
    );
  });

  it('are named in the terminal and on every page', async () => {
    const report = reportOf(text);
    for (const chunks of [
      renderTerminal(report),
      ...(await Promise.all(['html', 'run-list', 'svg'].map((format) => renderAs(format, report)))),
    ])
      assert.match([...chunks].join(''), /This result rests on starter values/);
    assert.doesNotMatch([...(await renderAs('run-list', reportOf(CLEAN)))].join(''), /starter value/);
  });
});

describe('steep wear', () => {
  const hintsAt = (rate) => {
    const document = readDocument(
      `{ "slk": 2, "timeUnit": "h", "deterioration": ${rate}, "jobs": [{ "time": 100, "due": 100, "weight": 99 }, { "time": 2, "due": 999 }] }`,
    );
    return hintsFromAnswer(document, document.problem, answerProblem(document.problem)).map(
      ({ message }) => message,
    );
  };
  it('gets a warning in the user’s own numbers, past ten times the base time', () => {
    assert.deepEqual(hintsAt(0.18), []);
    assert.match(
      hintsAt(0.5)[0],
      /job "2" take 52 h in place of 2 h: a rate of 0.5 adds 50.0% of the 100 h that the machine has run.*slk fit/,
    );
  });
});
