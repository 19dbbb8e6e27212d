import assert from 'node:assert/strict';
import { completionsAt } from '../../src/editing/completion';
import { formatDocument } from '../../src/editing/formatDocument';
import { referencesAt, renameId } from '../../src/editing/references';
import { evaluate, parse, solve } from '../../src/index';
import { readDocument } from '../../src/language/reading/document';
import { applyEdits } from '../../src/language/syntax/edits';
import { atCursor } from '../support/text';

const WEEK = {
  slk: 3,
  now: 15,
  machines: [{ id: 'A' }, { id: 'B' }],
  maintenance: { baseTime: 5 },
  deterioration: 0.1,
  jobs: [
    { id: 'one', time: 10, due: 10 },
    { id: 'two', time: 10, due: 20 },
    { id: 'three', time: 10, due: 30, machine: 'A' },
    { id: 'rush', time: 5, due: 20 },
  ],
  plan: { sequence: ['A', 'one', 'two', 'three'] },
};
const withNext = (...next) => ({
  ...WEEK,
  machines: WEEK.machines.map((own, machine) => ({ ...own, next: next[machine] })),
});
const withEnds = (ends) => ({ ...WEEK, jobs: WEEK.jobs.map((job) => ({ ...job, end: ends[job.id] })) });
const withPlan = (...sequence) => ({ ...WEEK, plan: { sequence } });

function findingsOf(instance) {
  const text = JSON.stringify(instance, undefined, 2);
  return parse(text).diagnostics.map((found) => ({
    ...found,
    at: text.slice(found.offset, found.end),
    fixed: found.fixes.map(({ edits }) => applyEdits(text, edits)),
  }));
}

describe('a week in progress', () => {
  const ERRORS = [
    [{ ...WEEK, now: -1 }, 'negative', '-1', /"now" is -1/],
    [{ ...WEEK, now: '2027-01-12' }, 'no-calendar', '"2027-01-12"', /a date needs a calendar/],
    [
      { ...withEnds({ one: 12 }), now: undefined },
      'end-without-now',
      '12',
      /"one" has an "end", but the instance has no "now"/,
    ],
    [withEnds({ rush: 12 }), 'end-not-planned', '12', /"rush" has an "end", but is not in the plan.*Add it/],
    [withNext(['rush'], ['rush']), 'repeated-job', '"rush"', /next on "B", and on "A" too. Keep one/],
    [withNext([], ['three']), 'wrong-machine', '"three"', /where it may not run. Make it next on "A"/],
    [withNext(['rusj']), 'unknown-job', '"rusj"', /no job has that id/],
    [withNext(['rush', 'maintenance']), 'bad-next', '"maintenance"', /no job directly after it/],
    [
      withNext(['maintenance', 'rush', 'maintenance', 'three']),
      'too-many-maintenances',
      '"maintenance"',
      /2 maintenances, but it may have 1/,
    ],
    [withNext('rush'), 'wrong-type', '"rush"', /Write a list of job ids/],
    [withPlan('one', {}, 'two'), 'missing-key', '{', /waitUntil/],
    [withPlan('one', { waitUntil: true }, 'two'), 'wrong-type', 'true', /Write a number or a date/],
  ];
  for (const [instance, code, at, message] of ERRORS)
    it(`has an error at its place, in a file and in the library: ${message.source}`, () => {
      const [found, ...others] = findingsOf(instance);
      assert.deepEqual([found.severity, found.code, found.at, others], ['error', code, at, []]);
      assert.match(found.message, message);
      for (const text of found.fixed) assert.ok(parse(text).instance, text);
      assert.throws(() => solve(instance), { name: 'InputError', code, message });
    });

  it('warns of an end that a later one cuts off', () => {
    const instance = withEnds({ one: 14, two: 12 });
    assert.deepEqual(
      findingsOf(instance).map(({ code, at }) => [code, at]),
      [['end-cut-off', '14']],
    );
    assert.deepEqual([...evaluate(instance).schedule.end.subarray(0, 2)], [12, 12]);
  });

  it('warns of the jobs that have gone, with one fix for all', () => {
    const found = findingsOf(withPlan('A', 'old', 'one', 'older', 'oldest'));
    assert.deepEqual(
      found.map(({ severity, at }) => `${severity} ${at}`),
      ['warning "old"', 'warning "older"', 'warning "oldest"'],
    );
    const { instance, diagnostics } = parse(found[0].fixed.at(-1));
    assert.deepEqual([instance.plan.sequence, diagnostics], [['A', 'one'], []]);
  });

  it('is ignored in format 2, with a fix that switches it on', () => {
    const old = { ...withNext(['rush']), slk: 2, plan: undefined };
    const found = findingsOf(old);
    assert.deepEqual(
      found.map(({ severity, at }) => `${severity} ${at}`),
      ['warning "now"', 'warning "next"'],
    );
    assert.deepEqual(
      [solve(old).schedule.start[0], solve(parse(found[0].fixed[0]).instance).schedule.start[0]],
      [0, 15],
    );
    assert.match(
      findingsOf({ ...withPlan('one', { waitUntil: 3 }), slk: 2, now: undefined })[0].message,
      /is a wait.*"slk": 3/,
    );
  });

  it('comes out of parse as it went in', () => {
    const instance = {
      ...withNext([], ['maintenance', 'rush']),
      jobs: withEnds({ one: 12 }).jobs,
      plan: { sequence: ['A', 'one', { waitUntil: 14 }, 'two'] },
    };
    const read = parse(JSON.stringify(instance)).instance;
    assert.deepEqual(
      [read.now, read.jobs[0].end, read.machines[1].next, read.plan],
      [15, 12, ['maintenance', 'rush'], instance.plan],
    );
  });

  it('completes and renames the jobs in "next"', () => {
    const text = JSON.stringify(withNext(['rush'], []));
    const { document, offset } = atCursor(text.replace('"next":[]', '"next":[|]'));
    assert.deepEqual(
      completionsAt(document, offset).items.map(({ label }) => label),
      ['one', 'two', 'three', 'maintenance'],
    );
    const read = readDocument(text);
    assert.equal(
      applyEdits(text, renameId(read, referencesAt(read, text.indexOf('rush')), 'R')),
      text.replaceAll('"rush"', '"R"'),
    );
  });
});

describe('cost rates that an edit writes', () => {
  it('are marked as starter values by the quick fix, until they are changed or accepted', () => {
    const text = '{ "jobs": [1, 2, 3], "costs": { "earliness": 1, "tardiness": 9, "windowStart": 1 } }';
    const fix = (given) =>
      applyEdits(given, parse(given).diagnostics.find(({ fixes }) => fixes.length > 0).fixes[0].edits);
    const marked = (given) => parse(given).diagnostics.filter(({ code }) => code === 'starter-value').length;
    assert.deepEqual(
      [fix(text), fix(fix(text)), fix(text).replace(': 6', ': 7'), fix('{ "jobs": [1, 2, 3] }')].map(marked),
      [1, 0, 0, 4],
    );
    const formatted = formatDocument(readDocument(fix('{ "jobs": [1, 2, 3] }')));
    assert.deepEqual([formatted, fix(formatted)].map(marked), [4, 3]);
  });

  it('are marked by completion', () => {
    const { document, offset } = atCursor('{ "jobs": [1], | }');
    assert.equal(completionsAt(document, offset).items[0].snippet.match(/starter value/g).length, 4);
  });
});
