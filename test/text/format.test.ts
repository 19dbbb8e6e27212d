import assert from 'node:assert/strict';
import { formatAmount, formatShare, formatTick, formatValue } from '../../src/text/format';
import { printable } from '../../src/text/printable';

describe('formatting', () => {
  it('shows amounts without noise, and never a small one as zero', () => {
    assert.deepEqual(
      [0, 0.1 + 0.2, 0.05, 0.00123456, 3e-9, 17476.371, 1234567.891, 1.5e200].map(formatAmount),
      ['0.00', '0.30', '0.05', '0.00123', '3e-9', '17,476.37', '1,234,567.89', '1.50000e200'],
    );
    assert.deepEqual(
      [formatValue(0.1 * 3), formatTick(0.1 * 3), formatTick(25000), formatTick(2.5e12)],
      ['0.3', '0.3', '25,000', '2.5e12'],
    );
    assert.deepEqual(
      [formatShare(1, 3), formatShare(3e-7, 1), formatShare(0, 0)],
      ['33.3%', '0.00003%', '0.0%'],
    );
  });

  it('spells out control characters and nothing else', () => {
    assert.equal(printable('é😀\x1b[2J\u202e\ud800'), 'é😀\\u001b[2J\\u202e\\ud800');
  });
});
