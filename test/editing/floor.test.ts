import assert from 'node:assert/strict';
import { completionsAt } from '../../src/editing/completion';
import { formatDocument } from '../../src/editing/formatDocument';
import { hoverAt } from '../../src/editing/hover';
import { referencesAt, renameId } from '../../src/editing/references';
import { readDocument } from '../../src/language/reading/document';
import { applyEdits } from '../../src/language/syntax/edits';
import { answerProblem } from '../../src/solver/solve';
import { atCursor, FLOOR } from '../support/text';

const at = (old, marked, text = FLOOR) => atCursor(text.replace(old, marked));
const labels = (...given) => completionsAt(...Object.values(at(...given))).items.map(({ label }) => label);

function hover(...given) {
  const { document, offset } = at(...given);
  const { meaning, figures } = hoverAt(document, offset);
  return [meaning, figures?.(document.problem, answerProblem(document.problem))]
    .join('\n')
    .replace(/\\|&emsp;/g, '');
}

function renamed(newId, ...given) {
  const { document, offset } = at(...given);
  return applyEdits(document.text, renameId(document, referencesAt(document, offset), newId));
}

describe('editing format 3', () => {
  it('completes families in jobs, machines and the table, and machines in "timeOn"', () => {
    assert.deepEqual(labels('"family": "black"', '"family": "bl|"'), ['white', 'black']);
    assert.deepEqual(labels('["white", "black"]', '["white", |]'), ['black']);
    assert.deepEqual(labels(/"black": \[.*/, '|'), ['black']);
    assert.deepEqual(labels('"Booth": 20', '"Booth": 20, |'), ['Line']);
  });

  it('switches an older file to format 3 along with a key that needs it', () => {
    const { document, offset } = atCursor('{ "slk": 2, "jobs": [{ "time": 1, | }] }');
    const { extra } = completionsAt(document, offset).items.find(({ label }) => label === 'release');
    assert.match(applyEdits(document.text, extra), /"slk": 3/);
  });

  it('says how long a job waits and why, and which setup it needs', () => {
    const tied = FLOOR.replace('"due": 60,', '"due": 60, "machine": "Line",').replace(
      '"due": 120,',
      '"due": 120, "machine": "Line",',
    );
    assert.match(
      hover('"rail"', '"ra|il"', tied),
      /waits 15\.00 min for its release at 90\.00 min\. Its setup: black → white, 25\.00 min\. It pauses 30\.00 min while the machine is stopped/,
    );
    assert.match(hover('25,', '2|5,'), /Setup black → white/);
  });

  it('renames a family everywhere, and refuses to merge two', () => {
    for (const [old, marked] of [
      ['"family": "white"', '"family": "wh|ite"'],
      ['"white": [', '"wh|ite": ['],
      ['["white"', '["wh|ite"'],
    ])
      assert.equal(renamed('7', old, marked), FLOOR.replaceAll('"white"', '"7"'));
    assert.throws(() => renamed('black', '["white"', '["wh|ite"'), { code: 'repeated-family' });
  });

  it('renames a machine in "timeOn", and a job in the table that names it', () => {
    assert.equal(renamed('Cabin', '"Booth": 20', '"Boo|th": 20'), FLOOR.replaceAll('Booth', 'Cabin'));
    const byId = FLOOR.replaceAll('"white"', '"post"');
    assert.equal(renamed('pole', '"id": "post"', '"id": "po|st"', byId), byId.replaceAll('post', 'pole'));
  });

  it('formats the setup table as a grid, and keeps it so', () => {
    const squeezed = FLOOR.replace(/"setups": \{[^]*?\n {2}\}/, (table) => table.replace(/\s+/g, ''));
    for (const text of [squeezed, FLOOR]) assert.equal(formatDocument(readDocument(text)), FLOOR);
  });
});
