import assert from 'node:assert/strict';
import { fitLabels } from '../../src/text/fitLabels';

const length = (text) => [...text].length;

describe('fitting labels', () => {
  it('cuts the end where the beginnings differ', () => {
    assert.deepEqual(fitLabels(['housing, second pass', 'shaft'], 10, length), ['housing, …', 'shaft']);
  });
  it('keeps the number that follows a shared beginning', () => {
    const labels = ['1041', '1042', '2041'].map((order) => `Hydraulic manifold block ${order} left`);
    assert.deepEqual(fitLabels(labels, 12, length), ['Hydrau…1041…', 'Hydrau…1042…', 'Hydrau…2041…']);
  });
  it('tells apart labels that differ in several places', () => {
    const labels = ['North', 'South'].flatMap((customer) =>
      ['11', '12', '21'].flatMap((order) =>
        ['left', 'right'].map((side) => `Customer ${customer}, order 20${order}, hinge ${side}`),
      ),
    );
    for (let room = 9; room < 45; room++) {
      const fitted = fitLabels(labels, room, length);
      assert.equal(new Set(fitted).size, labels.length, fitted.join());
      assert.ok(fitted.every((label) => length(label) <= room));
    }
  });
});
