import assert from 'node:assert/strict';
import { completionsAt } from '../../src/editing/completion';
import { hoverAt } from '../../src/editing/hover';
import { inlayHintsIn } from '../../src/editing/inlayHints';
import { referencesAt, renameId } from '../../src/editing/references';
import { writePlan } from '../../src/editing/writePlan';
import { evaluate, parse } from '../../src/index';
import { readDocument } from '../../src/language/reading/document';
import { applyEdits } from '../../src/language/syntax/edits';
import { decisionBehind } from '../../src/model/schedule';
import { atCursor, CLEAN, reportOf, SHOP } from '../support/text';

describe('editing a shop', () => {
  const { problem, answer } = reportOf(SHOP);
  function hover(marked) {
    const { document, offset } = atCursor(marked);
    return hoverAt(document, offset)
      .figures(problem, answer)
      .replace(/\\|&emsp;/g, '');
  }

  it('says by how much a job is late in the plan, and at what cost', () =>
    assert.match(
      hover(SHOP.replace('"axle"', '"ax|le"')),
      /It ends 21\.00 late, which costs 42\.00.*Your plan \| Optimum.*Position \| Saw, 2 of 2 \| Saw, 1 of \d/s,
    ));

  it('gives a machine its load, wherever it is named', () => {
    for (const place of ['"id": "Mill"', '["Mill", "Saw"]', '["Mill", "maint'])
      assert.match(hover(SHOP.replace(place, place.replace('Mi', 'Mi|'))), /^\*\*Mill.*Load/s);
  });

  it('finds a planned maintenance where the plan names the machines in another order', () => {
    assert.match(
      hover(SHOP.replace('"maintenance", "bolt"', '"main|tenance", "bolt"')),
      /from 5\.00 to 6\.00/,
    );
    assert.match(
      hover(SHOP.replace('"maintenance", "axle"', '"main|tenance", "axle"')),
      /from 10\.00 to 11\.00/,
    );
  });

  it('hints at each job’s machine and lateness in the plan', () => {
    const [axle, bolt] = inlayHintsIn(readDocument(SHOP), { offset: 0, end: SHOP.length }, answer.solution);
    assert.deepEqual([axle.label, bolt.label], ['Saw #2 · 21.00 late · 42.00', 'Mill #1 · on time']);
  });

  it('completes machine ids, and switches format 2 on with one of its keys', () => {
    const at = (marked) => completionsAt(...Object.values(atCursor(marked)));
    assert.deepEqual(
      at(SHOP.replace('"machine": "Saw"', '"machine": "|"')).items.map(({ label }) => label),
      ['Saw', 'Mill'],
    );
    const { span, items, extra } = at(CLEAN.replace('"deterioration"', '|\n"deterioration"'));
    const item = items.find(({ label }) => label === 'objective');
    const edits = [...extra, ...item.extra, { ...span, text: '"objective": "worst",' }];
    assert.equal(
      parse(applyEdits(CLEAN.replace('"deterioration"', '\n"deterioration"'), edits)).instance.objective,
      'worst',
    );
  });

  it('renames a machine in the list, the jobs and the plan', () => {
    const { document, offset } = atCursor(SHOP.replace('"bolt", "Saw"', '"bolt", "S|aw"'));
    const found = referencesAt(document, offset);
    assert.equal(found.definition.offset, SHOP.indexOf('"Saw"'));
    assert.equal(applyEdits(SHOP, renameId(document, found, 'Band')), SHOP.replaceAll('"Saw"', '"Band"'));
    assert.throws(() => renameId(document, found, 'cam'), /id of job 3/);
  });

  it('writes a plan that reads back at the same cost', () => {
    const written = applyEdits(SHOP, writePlan(readDocument(SHOP), problem, decisionBehind(answer.solution)));
    assert.equal(evaluate(parse(written).instance).cost, answer.solution.cost);
  });
});
