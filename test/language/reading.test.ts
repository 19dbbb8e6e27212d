import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import fc from 'fast-check';
import { parse as parseJsonc } from 'jsonc-parser';
import { completionsAt } from '../../src/editing/completion';
import { formatDocument } from '../../src/editing/formatDocument';
import { hoverAt } from '../../src/editing/hover';
import { foldsOf, outlineOf } from '../../src/editing/outline';
import { referencesAt } from '../../src/editing/references';
import { parse } from '../../src/index';
import { jsonSchema } from '../../src/instance/jsonSchema';
import { readDocument } from '../../src/language/reading/document';
import { applyEdits } from '../../src/language/syntax/edits';
import { ARTICLE, holds, smallInstances } from '../support/instances';
import { example, ROOT } from '../support/paths';
import { CLEAN, NAMED } from '../support/text';

const FRAGMENTS = [
  ...'{}[]:,"\'/*\\#;=-.e09 \n\r\t',
  '//',
  '/*',
  '*/',
  'null',
  '"jobs"',
  '"id"',
  '"plan"',
  'é',
  '😀',
  '\ufeff',
  '\u00a0',
  '\0',
];
const damaged = fc
  .tuple(
    fc.constantFrom(CLEAN, NAMED, ''),
    fc.array(fc.tuple(fc.nat(400), fc.nat(12), fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 4 })), {
      maxLength: 6,
    }),
  )
  .map(([base, changes]) =>
    changes.reduce(
      (text, [at, lost, added]) =>
        text.slice(0, at % (text.length + 1)) + added.join('') + text.slice((at % (text.length + 1)) + lost),
      base,
    ),
  );

const named = smallInstances(fc.nat(3), 40).chain((instance) =>
  fc
    .array(fc.option(fc.string({ unit: 'grapheme', maxLength: 8 })), { minLength: 40, maxLength: 40 })
    .map((names) => ({
      ...instance,
      jobs: instance.jobs.map((time, job) =>
        names[job] === null ? time / 7 : { id: `${names[job]}#${job}`, time },
      ),
    })),
);

describe('parse', () => {
  it('never throws, and keeps every range inside the text', () =>
    holds(fc.oneof(damaged, damaged, damaged, fc.string({ unit: 'binary' }), fc.json()), 4000, (text) => {
      const { instance, diagnostics } = parse(text);
      assert.equal(
        instance === undefined,
        diagnostics.some(({ severity }) => severity === 'error'),
      );
      for (const diagnostic of diagnostics) {
        for (const { offset, end } of [diagnostic, ...diagnostic.fixes.flatMap((fix) => fix.edits)]) {
          assert.ok(offset >= 0 && offset <= end && end <= text.length, diagnostic.message);
        }
      }
    }));

  it('serves every feature on damaged text without throwing', () =>
    holds(fc.tuple(damaged, fc.nat()), 2000, ([text, at]) => {
      const document = readDocument(text);
      const offset = at % (text.length + 1);
      const spans = [
        completionsAt(document, offset)?.span,
        hoverAt(document, offset),
        referencesAt(document, offset)?.definition,
        ...outlineOf(document),
        ...foldsOf(document),
      ];
      for (const span of spans) assert.ok(!span || (span.offset <= span.end && span.end <= text.length));
      const formatted = formatDocument(document);
      if (formatted) assert.deepEqual(parse(formatted).instance, parse(text).instance);
    }));

  it('reads what JSON.stringify writes', () =>
    holds(fc.tuple(named, fc.constantFrom(0, 2, '\t')), 200, ([instance, indent]) => {
      const text = JSON.stringify(instance, undefined, indent);
      assert.deepEqual(parse(text).instance, JSON.parse(text));
    }));

  it('keeps the instance and the comments when formatting, and then leaves the text alone', () => {
    const gaps = fc.infiniteStream(
      fc.constantFrom('', '', '', '', '', ' ', '\n', '\n\n', '/* § */', ' // §\n', '\n// §\n'),
    );
    return holds(fc.tuple(named, gaps), 200, ([instance, stream]) => {
      let count = 0;
      const gap = () => stream.next().value.replace('§', () => `note${count++}.`);
      const text =
        gap() +
        JSON.stringify(instance).replace(/"(?:[^"\\]|\\.)*"|[^",:[\]{}]+|./g, (token) => token + gap());
      const formatted = formatDocument(readDocument(text));
      assert.deepEqual(parse(formatted).instance, JSON.parse(JSON.stringify(instance)));
      for (let note = 0; note < count; note++) assert.ok(formatted.includes(`note${note}.`));
      assert.equal(formatDocument(readDocument(formatted)), formatted);
    });
  });

  it('keeps the instance under any respelling', () => {
    const symbols = {
      jobs: 'a',
      baseTime: 'µ',
      earliness: 'alpha',
      tardiness: 'β',
      windowStart: 'Gamma',
      windowSize: 'δ',
    };
    const spellings = [
      (key) => key.toUpperCase(),
      (key) => key.replace(/[A-Z]/, '_$&'),
      (key) => key.replace(/[A-Z]/, ' $&').toLowerCase(),
      (key) => symbols[key] ?? key,
    ];
    const numbers = [
      (digits) => digits,
      (digits) => `"${digits}"`,
      (digits) => (/\.\d{3}$/.test(digits) ? digits : `"${digits.replace('.', ',')}"`),
    ];
    return holds(
      fc.tuple(smallInstances(fc.nat(3)), fc.infiniteStream(fc.nat(11))),
      200,
      ([instance, picks]) => {
        const text = JSON.stringify(instance)
          .replace(/[\d.]+/g, (digits) => numbers[picks.next().value % 3](digits))
          .replace(/"(\w+)":/g, (_, key) => `"${spellings[picks.next().value % 4](key)}":`)
          .replace('"slack"', '"Slack"');
        assert.deepEqual(parse(text).instance, JSON.parse(JSON.stringify(instance)));
      },
    );
  });

  it('reads bytes in the encodings that people save', () => {
    const text = CLEAN.replace('{', '{ "name": "Gehäuse €",');
    const wide = Buffer.from(text, 'utf16le');
    const marked = Buffer.from(`\ufeff${text}`, 'utf16le');
    const legacy = Buffer.from(text.replace('€', '\x80'), 'latin1');
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(`\ufeff${text}`),
      wide,
      marked,
      Buffer.from(wide).swap16(),
      Buffer.from(marked).swap16(),
      legacy,
    ]) {
      assert.deepEqual(parse(bytes), { instance: { name: 'Gehäuse €', ...ARTICLE }, diagnostics: [] });
    }
  });

  it('reads names in another code page, and says that they may be wrong', () => {
    for (const [bytes, name, hint] of [
      ['\xca\xee\xf0\xef\xf3\xf1, \xca\xf0\xfb\xf8\xea\xe0', 'Корпус, Крышка', /read as windows-1251/],
      ['H\xf8\xeddel, \xc8ep', 'Hřídel, Čep', /read as windows-1250/],
      ['Di\xfeli, Kapa\xf0\xfd', 'Dişli, Kapağı', /read as windows-1254/],
      ['pi\xe8ce', 'pièce', /read as windows-1252.*As windows-1250 they would read "pičce"/],
    ]) {
      const { instance, diagnostics } = parse(
        Buffer.from(CLEAN.replace('{', `{ "name": "${bytes}",`), 'latin1'),
      );
      assert.deepEqual([instance.name, diagnostics.map(({ code }) => code)], [name, ['encoding']]);
      assert.match(diagnostics[0].message, hint);
    }
  });

  it('warns of a stray byte in UTF-8, and keeps the other accents', () => {
    const { instance, diagnostics } = parse(
      Buffer.concat([
        Buffer.from('// \xff\n', 'latin1'),
        Buffer.from(CLEAN.replace('{', '{ "name": "été",')),
      ]),
    );
    assert.deepEqual([instance.name, diagnostics.map(({ code }) => code)], ['été', ['encoding']]);
  });

  it('reads a job the same in any order of its keys, and with a number as its id', () => {
    const { instance } = parse(
      CLEAN.replace(
        '62, 81, 25',
        '{ "time": 1, "id": "a" }, { "id": 77, "time": 2 }, { "time": 3, "id": 88 }',
      ),
    );
    assert.deepEqual(instance.jobs.slice(0, 3), [
      { id: 'a', time: 1 },
      { id: '77', time: 2 },
      { id: '88', time: 3 },
    ]);
  });

  it('allows 32 levels of nesting and $schema, and refuses 33 levels', () => {
    const nested = (depth) =>
      parse(CLEAN.replace('{', `{ "$schema": ${'['.repeat(depth - 1)}${']'.repeat(depth - 1)},`)).diagnostics;
    assert.deepEqual(nested(32), []);
    assert.match(nested(33)[0].message, /more than 32 levels/);
  });

  it('offers fixes whose edits apply together', () => {
    const text = NAMED.replace('"axle"]', '"axle", "maintenance", "maintenance"]');
    assert.deepEqual(
      parse(applyEdits(text, parse(text).diagnostics.at(-1).fixes[0].edits)).instance,
      parse(NAMED).instance,
    );
  });
});

describe('the JSON schema', () => {
  const shipped = JSON.parse(readFileSync(join(ROOT, 'syntaxes', 'slk.schema.json'), 'utf8'));
  const validate = new Ajv().compile(shipped);

  it('is the one that the table of fields gives (npm run schema)', () =>
    assert.deepEqual(shipped, JSON.parse(JSON.stringify(jsonSchema()))));

  it('accepts the examples, which have no diagnostics', () => {
    for (const name of readdirSync(join(ROOT, 'examples')).filter((file) => file.endsWith('.slk'))) {
      assert.ok(validate(parseJsonc(example(name))), name);
      assert.deepEqual(parse(example(name)).diagnostics, []);
    }
  });

  it('rejects what the parser rejects', () => {
    for (const change of [
      { jobs: [] },
      { jobs: [-1] },
      { costs: {} },
      { deteriation: 1 },
      { dueWindow: 'x' },
      { maintenance: { baseTime: 1, maxCount: 0.5 } },
    ]) {
      assert.equal(validate({ ...ARTICLE, ...change }), false);
      assert.equal(parse(JSON.stringify({ ...ARTICLE, ...change })).instance, undefined);
    }
  });
});
