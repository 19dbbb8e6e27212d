import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseCondition, writeCondition } from '../../src/import/recipe/condition';
import { evaluate, parseFormula } from '../../src/import/recipe/formula';
import { InputError } from '../../src/model/errors';
import { imported } from '../support/imports';
import { holds } from '../support/instances';

const PIECES = [
  ...'()[]+-*/,.;=<>!"\' \n0129e×é\ud800',
  'Qty',
  'Rate',
  'Job',
  'ceil(',
  'min(',
  'max(',
  '__proto__',
  '1e999',
  '2027-01-12',
];
const SOUP = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(''));
const LIST = 'Job,Qty,Rate\nA,6,2\nB,5,0.5';

function refusedClearly(error) {
  if (!(error instanceof InputError)) throw error;
  assert.doesNotMatch(error.message, /NaN|undefined|Infinity/);
}

describe('the parsers of formulas and conditions', () => {
  it('give what the tree that a formula was written from gives', () => {
    const { term } = fc.letrec((tie) => ({
      term: fc.oneof(
        { maxDepth: 4 },
        fc.integer({ min: 1, max: 9 }).map((value) => ({ text: String(value), value, rank: 2 })),
        fc
          .tuple(tie('term'), fc.constantFrom('+', '-', '*', 'min', 'max'), tie('term'))
          .map(([left, operator, right]) => {
            const [one, other] = [left.value, right.value];
            if (operator.length > 1)
              return {
                text: `${operator}(${left.text},${right.text})`,
                value: Math[operator](one, other),
                rank: 2,
              };
            const rank = operator === '*' ? 1 : 0;
            const wrapped = (side, least) => (side.rank < least ? `(${side.text})` : side.text);
            const value = { '+': one + other, '-': one - other, '*': one * other }[operator];
            return { text: `${wrapped(left, rank)} ${operator} ${wrapped(right, rank + 1)}`, value, rank };
          }),
      ),
    }));
    return holds(term, 500, ({ text, value }) =>
      assert.equal(evaluate(parseFormula(text), [], assert.fail) + 0, value + 0),
    );
  });

  it('read any text, or refuse it clearly', () =>
    holds(SOUP, 500, async (text) => {
      for (const choices of [
        { time: text },
        { column: 'Qty', where: [text] },
        { column: 'Qty', where: [`Rate${text}`] },
      ]) {
        const { times = [] } = (await imported(LIST, choices).catch(refusedClearly)) ?? {};
        assert.ok(times.every((time) => time >= 0 && time < Infinity));
      }
    }));

  it('read a condition as it was written', () =>
    holds(
      fc.tuple(fc.constantFrom('Qty', 'a <= b', 'Time [min]'), fc.constantFrom('=', '!=', '<', '>='), SOUP),
      500,
      ([column, operator, value]) => {
        const condition = { column, operator, value, isColumn: false };
        assert.deepEqual(parseCondition(writeCondition(condition)), condition);
      },
    ));

  it('refuse what is too long or too deep', () => {
    for (const text of ['('.repeat(1999), `${'-'.repeat(1998)}1`, '['.repeat(1999), '1+'.repeat(1e6)])
      assert.throws(() => parseFormula(text), InputError);
    assert.equal(evaluate(parseFormula(`${'1+'.repeat(999)}1`), [], assert.fail), 1000);
  });
});
