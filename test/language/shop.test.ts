import assert from 'node:assert/strict';
import { evaluate, InputError, parse, solve } from '../../src/index';
import { applyEdits } from '../../src/language/syntax/edits';
import { CLEAN, SHOP } from '../support/text';

/** What is typed in place of what, the code, the text that is marked, and words of the remedy. */
const MISTAKES = [
  [
    '"machine": "Saw"',
    '"machine": "Sow"',
    'unknown-machine',
    '"Sow"',
    /no machine has that id. Write "Saw" or "Mill"/,
  ],
  ['["Mill", "Saw"]', '[]', 'no-machines', '[]', /Name a machine/],
  [/"machines": .*/, '"machines": 0,', 'no-machines', '0', /Write 1 or more/],
  [/"machines": .*/, '"machines": 1001,', 'limit', '1001', /limit is 1,000/],
  ['"weight": 2', '"weight": 0', 'bad-weight', '0', /above 0/],
  ['"weight": 2', '"priority": 2', 'priority', '"priority"', /weight/],
  [
    '"maintenance", "bolt", "Saw", "cam", "maintenance", "axle"',
    '"bolt", "axle", "cam"',
    'wrong-machine',
    '"axle"',
    /Move it to "Saw"/,
  ],
  ['"bolt", "Saw"', '"bolt", "maintenance", "Saw"', 'too-many-maintenances', '"maintenance"', /on "Mill"/],
  [', "due": 90', '', 'missing-key', undefined, /"costs"/],
];

describe('format 2', () => {
  it('reads a shop, and the library gives the same for its plain object', () => {
    const { instance, diagnostics } = parse(SHOP);
    assert.deepEqual(diagnostics, []);
    assert.deepEqual(solve(instance), solve(JSON.parse(SHOP)));
    // On the saw: cam to 10, a maintenance to 11, and axle to 51, which is 21 late at a weight of 2.
    assert.equal(evaluate(instance).cost, 42);
  });

  for (const [from, to, code, marked, remedy] of MISTAKES) {
    it(`places and explains ${to || 'an open job without costs'}`, () => {
      const text = SHOP.replace(from, to);
      const errors = parse(text).diagnostics.filter(({ severity }) => severity === 'error');
      assert.deepEqual(
        errors.map((error) => error.code),
        [code],
      );
      if (marked) assert.equal(text.slice(errors[0].offset, errors[0].end), marked);
      assert.match(errors[0].message, remedy);
      assert.throws(() => solve(JSON.parse(text)), InputError);
      for (const { edits } of errors[0].fixes.slice(0, 1))
        assert.ok(parse(applyEdits(text, edits)).instance, code);
    });
  }

  it('gives one message for a newer format', () => {
    const { diagnostics } = parse('{ "slk": 4, "jobs": {}, "novel": 1 }');
    assert.deepEqual(
      diagnostics.map(({ code }) => code),
      ['newer-format'],
    );
  });

  it('warns that there are no release dates and no setup times', () => {
    const { diagnostics } = parse(SHOP.replace('"due": 90', '"due": 90, "release": 5, "setup": 1'));
    assert.deepEqual(
      diagnostics.map(({ severity, code }) => `${severity} ${code}`),
      ['warning not-modelled', 'warning not-modelled'],
    );
  });

  it('leaves its keys ignored in format 1, and offers to switch them on [slow]', () => {
    const text = CLEAN.replace('{', '{ "machines": 2,');
    const { instance, diagnostics } = parse(text);
    assert.equal(solve(instance).cost, solve(parse(CLEAN).instance).cost);
    const switched = parse(applyEdits(text, diagnostics[0].fixes[0].edits));
    assert.deepEqual(
      [switched.diagnostics, switched.instance.slk, solve(switched.instance).machines.length],
      [[], 2, 2],
    );
  });

  it('refuses a machine with the id of a job', () => {
    const { diagnostics } = parse(SHOP.replace('["Saw", {', '["Saw", "cam", {'));
    assert.equal(diagnostics[0].code, 'repeated-id');
  });
});
