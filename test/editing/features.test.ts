import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { completionsAt } from '../../src/editing/completion';
import { formatDocument } from '../../src/editing/formatDocument';
import { hoverAt } from '../../src/editing/hover';
import { inlayHintsIn } from '../../src/editing/inlayHints';
import { foldsOf, outlineOf } from '../../src/editing/outline';
import { referencesAt, renameId } from '../../src/editing/references';
import { writePlan } from '../../src/editing/writePlan';
import { parse } from '../../src/index';
import { FIELDS } from '../../src/instance/fields';
import { readDocument } from '../../src/language/reading/document';
import { applyEdits } from '../../src/language/syntax/edits';
import { answerProblem } from '../../src/solver/solve';
import { example, ROOT } from '../support/paths';
import { atCursor, CLEAN, COSTS, NAMED } from '../support/text';

const expand = (snippet) => snippet.replace(/\$\{\d+\|([^,|]*)[^}]*\}|\$\{\d+:([^}]*)\}/g, '$1$2');

describe('hovers', () => {
  function hover(marked) {
    const { document, offset } = atCursor(marked);
    const found = hoverAt(document, offset);
    const figures = document.problem && found?.figures?.(document.problem, answerProblem(document.problem));
    return found && [found.meaning, figures].join('\n').replace(/\\|&emsp;/g, '');
  }

  it('give a job its place, times, window and cost', () => {
    assert.match(
      hover(CLEAN.replace('81', '8|1')),
      /Job 2.*7 of 9.*220\.30.*88\.49.*167\.99.*242\.61.*66\.18 late.*2,280\.36/s,
    );
  });
  it('give a rate its meaning and share', () =>
    assert.match(hover(CLEAN.replace(': 4', ': |4')), /Prices the time.*α.*354\.00.*2\.0%/s));
  it('say when the maintenance runs and what it saves', () => {
    assert.match(hover(CLEAN.replace('"maint', '"ma|int')), /from 55\.00 to 70\.50\. That saves 42\.75/);
    assert.match(hover(CLEAN.replace('10,', '9|9,')), /does not pay/);
  });
  it('price the plan beside the optimum', () => {
    assert.match(
      hover(NAMED.replace('"plan', '"pl|an')),
      /Your plan costs.*Optimum \| Your plan \| Difference.*Tardiness/s,
    );
    assert.match(hover(NAMED.replace('["bolt', '["bo|lt')), /Job bolt.*Your plan.*1 of 3/s);
    assert.match(hover(NAMED.replace('"maintenance", 2', '"main|tenance", 2')), /from 30\.00 to 31\.00/);
  });
  it('explain every key, also in half-typed text', () => {
    const openers = {
      instance: '{ "slk": 3,',
      job: '{ "slk": 3, "jobs": [{',
      calendar: '{ "slk": 2, "calendar": {',
      shift: '{ "slk": 2, "calendar": { "shifts": [{',
      period: '{ "slk": 2, "calendar": { "closed": [{',
      machine: '{ "slk": 3, "machines": [{',
      stoppage: '{ "slk": 3, "machines": [{ "down": [{',
      setups: '{ "slk": 3, "setups": {',
      maintenance: '{ "maintenance": {',
      costs: '{ "slk": 3, "costs": {',
      plan: '{ "plan": {',
      wait: '{ "slk": 3, "plan": { "sequence": [{',
      window: '{ "plan": { "window": {',
    };
    for (const { scope, key, meaning } of FIELDS)
      assert.ok(hover(`${openers[scope]} "|${key}": `).includes(meaning), key);
    assert.match(hover('{ "sig|ma": '), /Unit: time per unit of wear · Default: `0` · In the article: \*σ\*/);
  });
  it('keep ids as text', () => {
    const { document, offset } = atCursor(
      CLEAN.replace('62', '|{ "id": "[x](command:y) <b>*a*</b>\\n# h", "time": 1 }'),
    );
    const [title] = hoverAt(document, offset)
      .figures(document.problem, answerProblem(document.problem))
      .split('\n');
    assert.equal(title, String.raw`**Job \[x\]\(command\:y\) \<b\>\*a\*\<\/b\> \# h**`);
  });
  it('are absent in comments', () => assert.equal(hover(CLEAN.replace('81,', '81, /* 2|5 */')), undefined));
});

describe('completion', () => {
  const labels = (marked) =>
    completionsAt(...Object.values(atCursor(marked)))?.items.map(({ label }) => label);
  function accept(marked, label) {
    const { document, offset } = atCursor(marked);
    const { span, items, extra } = completionsAt(document, offset);
    return applyEdits(document.text, [
      ...extra,
      { ...span, text: expand(items.find((item) => item.label === label).snippet) },
    ]);
  }

  it('offers the keys that are missing, required ones first', () => {
    assert.deepEqual(labels('{ "jobs": [1], "name": "", | }'), [
      'costs',
      'slk',
      'timeUnit',
      'now',
      'machines',
      'deterioration',
      'maintenance',
      'setups',
      'dueWindow',
      'objective',
      'calendar',
      'plan',
    ]);
    assert.deepEqual(labels('{ "costs": { "alpha": 1, "tardiness": 2, "w|'), [
      'windowStart',
      'windowSize',
      'lateJob',
      'setup',
    ]);
    assert.deepEqual(labels('{ "jobs": [1, { "id": "a", | }] }'), [
      'time',
      'due',
      'weight',
      'machine',
      'release',
      'family',
      'setup',
      'timeOn',
      'end',
      'info',
    ]);
  });
  it('completes a half-typed key, with the comma it needs', () => {
    for (const typed of ['|', 'det|', '"det|', '"det|"']) {
      assert.equal(
        accept(`{\n  ${typed}\n  "jobs": [1]\n}`, 'deterioration'),
        '{\n  "deterioration": 0.05,\n  "jobs": [1]\n}',
      );
    }
    assert.equal(accept('{ "det|": 3 }', 'deterioration'), '{ "deterioration": 3 }');
  });
  it('adds the commas on both sides, wherever a key, a job or a step is accepted', () => {
    const containers = [
      [
        '{ % }',
        ['"jobs": [1]', '"name": "a"', '"deterioration": 0', COSTS],
        'timeUnit',
        ['', 'ti', '"ti', '""'],
      ],
      [
        `{ "jobs": [1], ${COSTS}, "maintenance": { % } }`,
        ['"baseTime": 1', '"deterioration": 0'],
        'maxCount',
        ['', 'ma', '""'],
      ],
      [`{ "jobs": [ % ], ${COSTS} }`, ['1', '{ "id": "a", "time": 2 }', '3'], 'job with an id', ['']],
      [
        `{ "jobs": [1, 2], ${COSTS}, "maintenance": { "baseTime": 1 }, "plan": { "sequence": [ % ] } }`,
        ['1', '2'],
        'maintenance',
        ['', 'ma', '""'],
      ],
    ];
    for (const [frame, members, label, typings] of containers)
      for (let place = 0; place <= members.length; place++)
        for (const typed of typings)
          for (const before of place > 0 ? [' ', ', ', '\n', ',\n', ' // why\n'] : [''])
            for (const after of typed === '"ti' ? ['\n'] : [' ', '\n', ', ']) {
              const cursor = typed === '""' ? '"|"' : `${typed}|`;
              const marked = frame.replace(
                '%',
                members.slice(0, place).join(', ') +
                  before +
                  cursor +
                  after +
                  members.slice(place).join(', '),
              );
              // A word after a number on its line is taken for a unit.
              if (/\d [a-z]+\|/.test(marked)) continue;
              assert.ok(labels(marked)?.includes(label), marked);
              const accepted = accept(marked, label);
              assert.ok(parse(accepted).instance, `${marked}\n${accepted}`);
            }
  });
  it('inserts only what is valid', () => {
    for (const key of ['name', 'timeUnit', 'maintenance', 'dueWindow', 'plan']) {
      assert.ok(
        parse(accept(`{ "jobs": [1, { "id": "a", "time": 2 }], | ${COSTS} }`, key)).instance[key],
        key,
      );
    }
  });
  it('offers values', () => {
    assert.deepEqual(labels('{ "dueWindow": | }'), ['"slack"', '"common"']);
    assert.equal(accept('{ "dueWindow": "c|" }', '"common"'), '{ "dueWindow": "common" }');
    assert.deepEqual(labels('{ "maintenance": { "maxCount": |\n "baseTime": 1 } }'), ['1', '2']);
  });
  it('offers the jobs that the plan lacks', () => {
    assert.deepEqual(labels(NAMED.replace('2, "axle"]', '"|"]')), ['axle', '2', 'maintenance']);
    assert.equal(accept(NAMED.replace('2, "axle"]', '| "axle"]'), '2'), NAMED);
  });
  it('is silent in comments', () => assert.equal(labels('{ // no|te\n }'), undefined));
  it('has snippets that solve', () => {
    const snippets = Object.values(JSON.parse(readFileSync(join(ROOT, 'syntaxes', 'snippets.json'), 'utf8')));
    for (const { body, isFileTemplate } of snippets) {
      const text = expand(body.join('\n'));
      const inFile = text.startsWith('"setups"')
        ? CLEAN.replace('{', `{ "slk": 3, ${text},`)
        : text.startsWith('"down"')
          ? CLEAN.replace('{', `{ "slk": 3, "machines": [{ ${text} }],`)
          : text.includes('wear')
            ? CLEAN.replace('{', `{ "slk": 2, "machines": [${text}],`)
            : CLEAN.replace('{', '{ "slk": 2,').replace('62', text);
      const starters = text.includes('"earliness"') ? Array(4).fill('starter-value') : [];
      assert.deepEqual(
        parse(isFileTemplate ? text : inFile).diagnostics.map(({ code }) => code),
        starters,
      );
    }
  });
});

describe('outline, folding and formatting', () => {
  it('outlines keys and jobs', () => {
    const [jobs, maintenance] = outlineOf(readDocument(NAMED));
    assert.deepEqual(
      [jobs, ...jobs.children, ...maintenance.children].map(({ name, detail }) => `${name}: ${detail}`),
      ['jobs: 3 jobs', 'axle: 12', 'job 2: 7', 'bolt: 30', 'baseTime: 1'],
    );
  });
  it('folds what spans lines', () => {
    const text = '// a\n// b\n{\n"jobs": [\n1\n],\n"costs": {}\n}';
    assert.deepEqual(
      foldsOf(readDocument(text)).map(({ offset, end }) => text.slice(offset, end)),
      [text.slice(10), '"jobs": [\n1\n]', '// a\n// b'],
    );
  });
  it('fills lines with plain numbers', () => {
    const lines = formatDocument(
      readDocument(JSON.stringify({ jobs: Array(1000).fill(12.5) }, undefined, 2)),
    ).split('\n');
    assert.ok(lines.length < 70 && lines.every((line) => line.length <= 100));
  });
  it('lays a cramped text out, with its comments and line endings', () => {
    const text = '{"jobs":[{"id":"a","time":1}, // first\r\n2,3,],"costs":{"alpha":1}}';
    assert.equal(
      formatDocument(readDocument(text), '\t'),
      '{\r\n\t"jobs": [\r\n\t\t{ "id": "a", "time": 1 }, // first\r\n\t\t2, 3\r\n\t],\r\n\t"costs": { "alpha": 1 }\r\n}\r\n',
    );
  });
  it('leaves a tidy or a broken text alone', () => {
    assert.equal(formatDocument(readDocument(example('article.slk'))), example('article.slk'));
    assert.equal(formatDocument(readDocument('{ "jobs": [1 2] }')), undefined);
  });
});

describe('job ids', () => {
  function rename(marked, id) {
    const { document, offset } = atCursor(marked);
    return applyEdits(document.text, renameId(document, referencesAt(document, offset), id));
  }

  it('lead from the plan to the job and back', () => {
    for (const marked of [NAMED.replace('"axle"]', '"ax|le"]'), NAMED.replace('12', '1|2')]) {
      const { definition, uses } = referencesAt(...Object.values(atCursor(marked)));
      assert.deepEqual(
        [definition, ...uses].map(({ offset }) => offset),
        [NAMED.indexOf('"axle"'), NAMED.lastIndexOf('"axle"')],
      );
    }
  });
  it('are renamed in both places', () =>
    assert.equal(
      rename(NAMED.replace('"axle"]', '"ax|le"]'), 'a "b"'),
      NAMED.replaceAll('axle', 'a \\"b\\"'),
    ));
  it('are given to a job that had none', () => {
    assert.equal(
      rename(NAMED.replace('7', '|7'), 'nut'),
      NAMED.replace('7', '{ "id": "nut", "time": 7 }').replace(' 2,', ' "nut",'),
    );
  });
  it('stay unique', () => {
    for (const id of ['bolt', '2', 'maintenance', ' '])
      assert.throws(() => rename(NAMED.replace('12', '|12'), id), { name: 'InputError' });
  });
});

describe('inlay hints', () => {
  function labels(text, end = text.length) {
    const document = readDocument(text);
    return inlayHintsIn(document, { offset: 0, end }, answerProblem(document.problem).solution).map(
      ({ label }) => label,
    );
  }

  it('give the place and the cost of a job that is alone on its line', () => {
    assert.deepEqual(labels(CLEAN.replace('62, ', '62,\n')).slice(0, 2), ['#6 · 1,176.10', '#7']);
  });
  it('give only the places of jobs that share a line, and only of those in view', () => {
    assert.deepEqual(labels(CLEAN, CLEAN.indexOf('81')), ['#6', '#7']);
  });
  it('leave a full line alone', () => {
    const text = CLEAN.replace('62, ', `62,\n${'10, '.repeat(12)}`);
    assert.equal(labels(text).length, 1);
    assert.equal(labels(text, text.indexOf('10, ') + 6).length, 1);
  });
});

describe('writing a plan', () => {
  function write(text, order, maintainAfter) {
    const document = readDocument(text);
    return applyEdits(
      text,
      writePlan(document, document.problem, { lanes: [{ order: Uint32Array.from(order), maintainAfter }] }),
    );
  }

  it('adds one after a last comment', () => {
    const text = CLEAN.replace('6 }', '6 } // rates');
    assert.equal(
      write(text, [8, 7, 6, 5, 4, 3, 2, 1, 0], [1]),
      CLEAN.replace(
        '6 }',
        '6 }, // rates\n  "plan": { "sequence": [9, "maintenance", 8, 7, 6, 5, 4, 3, 2, 1] }',
      ),
    );
  });
  it('replaces one and drops its window, but no comment', () => {
    const written = write(
      NAMED.replace('"axle"]', '/* last */ "axle"], "window": { "start": 1, // from\n "end": 2 }'),
      [0, 1, 2],
      [],
    );
    assert.deepEqual(parse(written).instance.plan, { sequence: ['axle', '2', 'bolt'] });
    assert.match(written, /\/\* last \*\/.*\/\/ from/s);
  });
});
