import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sortWithOrigins } from '../../src/model/sort';
import { holds } from '../support/instances';

describe('the radix sort', () => {
  it('is a stable sort, also of values that differ only in their last bits', () => {
    const value = fc.oneof(
      fc.double({ min: 0, noNaN: true }),
      fc.constantFrom(0, -0, 1),
      fc.nat(2 ** 30).map((bits) => 1 + bits * Number.EPSILON),
    );
    return holds(fc.array(value, { maxLength: 400, size: 'max' }), 200, (values) => {
      const expected = [...values.keys()].sort((one, other) => values[one] - values[other] || 0);
      const sorted = sortWithOrigins(Float64Array.from(values));
      assert.deepEqual([...sorted.origins], expected);
      assert.deepEqual(
        [...sorted.values],
        expected.map((origin) => values[origin]),
      );
    });
  });
});
