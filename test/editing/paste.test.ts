import assert from 'node:assert/strict';
import { runImport } from '../../src/editing/importing/runImport';
import { looksLikeCells } from '../../src/editing/looksLikeCells';
import { pasteJobs } from '../../src/editing/paste';
import { parse } from '../../src/index';
import { applyEdits } from '../../src/language/syntax/edits';
import { atCursor } from '../support/text';

function paste(marked, pasted) {
  const { document, offset } = atCursor(`{ "jobs": ${marked}, "plan": { "sequence": [] } }`);
  const selection = { offset, end: offset };
  const result = looksLikeCells(pasted) ? pasteJobs(document, selection, pasted, {}) : undefined;
  return result && /"jobs": (.*), "plan"/s.exec(applyEdits(document.text, result.edits))[1];
}

describe('pasting cells into jobs', () => {
  it('makes a column a list, with the commas that its place needs', () => {
    assert.deepEqual(
      ['[|]', '[1|]', '[1 |]', '[1, |]', '[|1]', '[1|, 2]'].map((marked) =>
        paste(marked, '12,5\r\n7,25\r\n'),
      ),
      [
        '[12.5, 7.25]',
        '[1, 12.5, 7.25]',
        '[1, 12.5, 7.25]',
        '[1, 12.5, 7.25]',
        '[12.5, 7.25, 1]',
        '[1, 12.5, 7.25, 2]',
      ],
    );
  });

  it('keeps names, and makes them unique among the other jobs', () => {
    assert.equal(
      paste('[{ "id": "a", "time": 1 }, |]', 'Job\tTime\na\t2\nb\t3'),
      '[{ "id": "a", "time": 1 },\n  { "id": "a-2", "time": 2 },\n  { "id": "b", "time": 3 }\n]',
    );
  });

  it('indents as the jobs around it are, wherever the cursor is', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((id) => `{ "id": "${id}", "time": 1 }`);
    for (const indent of ['    ', '\t\t'])
      for (const lineBreak of ['\n', '\r\n']) {
        const lines = (text) => text.replaceAll('>', indent).replaceAll('\n', lineBreak);
        const pasted = (marked) => paste(lines(marked), 'b\t1\nc\t1');
        for (const marked of [
          `[\n>${a}|\n]`,
          `[\n>${a},|\n]`,
          `[\n>${a},\n|\n]`,
          `[\n>${a}\n> |\n]`,
          `[\n>${a}\n|]`,
        ])
          assert.equal(pasted(marked), lines(`[\n>${a},\n>${b},\n>${c}\n]`), marked);
        for (const marked of [`[|\n>${a}\n]`, `[\n|>${a}\n]`, `[\n>|${a}\n]`])
          assert.equal(pasted(marked), lines(`[\n>${b},\n>${c},\n>${a}\n]`), marked);
      }
  });

  it('leaves other text and other places alone', () => {
    for (const pasted of ['12', '1,\n2,\n', '1, 2\n3, 4', '\t1,\n\t2', '{ "id": "a",\n "time": 1 }'])
      assert.equal(paste('[|]', pasted), undefined, pasted);
    for (const marked of ['[1|2]', '[/* | */]', '[]|'])
      assert.equal(paste(marked, '1\n2'), undefined, marked);
  });
});

describe('a paste of several columns', () => {
  const into = '{ "slk": 2, "timeUnit": "min", "jobs": [{ "id": "old", "time": 5, "due": 9 }] }';
  const offset = into.indexOf(']');
  const paste = (pasted, choices) =>
    runImport({ source: { pasted, selection: { offset, end: offset } }, choices, into });
  const CELLS =
    'Order\tHours\tDue\tPriority\tSetup (min)\tStatus\nA\t2\t3\t1\t30\tOpen\nB\t1\t4\t2\t10\tDone';

  it('gets the questions of an import in one round', () =>
    assert.throws(
      () => paste(CELLS, { all: true }),
      ({ questions }) => /priorities.*planned again/.test(questions.map(({ message }) => message).join()),
    ));

  it('gets its checks and its fields, and switches the format for them', () => {
    assert.match(JSON.stringify(paste(CELLS, {}).notes), /planned again.*Read 2 jobs, 180 min/);
    const { instance } = parse(paste(CELLS, { all: true, ignore: '4', where: ['Status = Open'] }).text);
    assert.deepEqual(
      [instance.slk, instance.jobs.slice(1)],
      [3, [{ id: 'A', time: 120, due: 180, setup: 30 }]],
    );
  });
});
