import assert from 'node:assert/strict';
import { planWriteOf, undoPlanWrite } from '../../src/editing/planUndo';
import { writePlan } from '../../src/editing/writePlan';
import { parse } from '../../src/index';
import { readDocument } from '../../src/language/reading/document';
import { applyEdits } from '../../src/language/syntax/edits';
import { decisionOf } from '../../src/model/decision';
import { NAMED } from '../support/text';

const REVERSED = decisionOf([2, 1, 0]);
const WITH_WINDOW = NAMED.replace('"axle"] }', '"axle"], /* mine */ "window": { "start": 1, "end": 2 } }');
const WITHOUT_PLAN = NAMED.replace(/,\n {2}"plan.*/, ' // last');

function written(text) {
  const before = readDocument(text);
  const edits = writePlan(before, before.problem, REVERSED);
  const after = applyEdits(text, edits);
  return { after, write: planWriteOf(before, edits, readDocument(after)) };
}

describe('undoing a written plan', () => {
  const undone = (text, write) => applyEdits(text, undoPlanWrite(readDocument(text), write));

  it('gives the text back exactly', () => {
    for (const text of [NAMED, WITH_WINDOW, WITHOUT_PLAN]) {
      const { after, write } = written(text);
      assert.notEqual(after, text);
      assert.equal(undone(after, write), text);
    }
  });
  it('keeps other edits made since', () => {
    const edit = (text) => text.replace('12', '1200');
    for (const text of [NAMED, WITH_WINDOW, WITHOUT_PLAN]) {
      const { after, write } = written(text);
      assert.deepEqual(parse(undone(edit(after), write)).instance, parse(edit(text)).instance);
    }
  });
  it('is not offered once the plan has been changed by hand', () => {
    const { after, write } = written(NAMED);
    assert.equal(undoPlanWrite(readDocument(after.replace('"bolt", 2', '2, "bolt"')), write), undefined);
  });
});
