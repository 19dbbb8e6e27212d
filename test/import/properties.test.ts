import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { Question } from '../../src/import/choices';
import { readLog } from '../../src/import/log/readLog';
import { InputError } from '../../src/index';
import { previewImport } from '../../src/extension/workers/importTask';
import { imported } from '../support/imports';
import { holds } from '../support/instances';
import { example, LISTS } from '../support/paths';
import { fileOf, idsOf, RANDOM_LIST } from '../support/randomLists';

/** The jobs of every reading that some answers lead to. */
async function readingsOf(content, choices = {}, depth = 3) {
  try {
    return [await imported(content, choices)];
  } catch (error) {
    if (!(error instanceof Question)) throw error;
    const answered = error.candidates.map(({ choice }) =>
      depth > 0 ? readingsOf(content, { ...choices, ...choice }, depth - 1) : [],
    );
    return (await Promise.all(answered)).flat();
  }
}

describe('a known list in a random layout', () => {
  it('gives exactly its jobs, or asks', async () => {
    const counts = { read: 0, asked: 0 };
    await holds(RANDOM_LIST, 1000, async (list) => {
      const content = await fileOf(list);
      const outcome = await imported(content).catch((error) => error);
      counts[outcome instanceof Question ? 'asked' : 'read']++;
      if (outcome instanceof Question)
        return assert.notEqual(
          (await readingsOf(content)).length,
          0,
          `No way on from: ${outcome.message}\n${content}`,
        );
      assert.deepEqual(
        [outcome.times, outcome.ids],
        [list.times, idsOf(list).join(' ')],
        `${outcome.message ?? outcome.notes}\n${content}`,
      );
    });
    // An import that always asked would pass the rest.
    assert.ok(counts.read > 3 * counts.asked, JSON.stringify(counts));
    if (process.env.RUNS) console.log(`      Read ${counts.read}, and asked about ${counts.asked}.`);
  });
});

describe('a damaged list', () => {
  const samples = readdirSync(LISTS).map((name) => readFileSync(join(LISTS, name)));
  const isZip = (bytes) => bytes.toString('latin1', 0, 2) === 'PK';
  const PIECES = [
    ...',;\t|" \n\r#=:[]{}<>-.0\0\xff'.split(''),
    '1e999',
    '99999999999999999999',
    'NaN',
    '__proto__',
    'constructor',
    'Total',
    '1:30',
    ' h',
    '2027-13-45',
    '\n\n',
    'r="XFD9"',
    't="s"',
  ];
  const DAMAGE = fc.array(fc.tuple(fc.nat(5000), fc.nat(6), fc.constantFrom('', ...PIECES)), {
    minLength: 1,
    maxLength: 6,
  });
  const seldom = (...values) => fc.constantFrom(...Array(12).fill(undefined), ...values);
  const CHOICES = fc.record(
    {
      all: fc.constant(true),
      start: fc.constant('2027-01-11 06:00'),
      unit: fc.constant('min'),
      ...Object.fromEntries(
        ['column', 'due', 'rank', 'quantity', 'info', 'header', 'skip'].map((option) => [
          option,
          seldom('1', '2', '3'),
        ]),
      ),
      layout: seldom('down', 'across', 'cells'),
    },
    { requiredKeys: [] },
  );
  const damaged = (bytes, damage) =>
    Buffer.from(
      damage.reduce(
        (text, [at, length, piece]) =>
          text.slice(0, at % (text.length + 1)) + piece + text.slice((at % (text.length + 1)) + length),
        Buffer.from(bytes).toString('latin1'),
      ),
      'latin1',
    );
  const refusedClearly = (error) => {
    if (!(error instanceof InputError)) throw error;
    assert.doesNotMatch(error.message.replace(/"[^"]*"/g, ''), /undefined|\[object/);
  };

  async function survives(bytes, choices) {
    const { times = [] } = (await imported(bytes, choices).catch(refusedClearly)) ?? {};
    assert.ok(times.every((time) => time >= 0 && time < Infinity));
    const { summary } = await previewImport({ source: { fileName: '', bytes }, choices });
    assert.equal(summary?.count ?? 0, times.length);
  }

  it('gives a sound instance or a clear refusal, as text', () =>
    holds(
      fc.tuple(fc.constantFrom(...samples.filter((bytes) => !isZip(bytes))), DAMAGE, CHOICES),
      700,
      async ([bytes, damage, choices]) => survives(damaged(bytes, damage), choices),
    ));

  it('does so as a workbook, whether its packing or its markup is damaged', () =>
    holds(
      fc.tuple(fc.constantFrom(...samples.filter(isZip)), fc.nat(8), DAMAGE),
      300,
      async ([bytes, part, damage]) => {
        const files = unzipSync(bytes);
        const name = Object.keys(files).reverse()[part];
        return survives(
          name ? zipSync({ ...files, [name]: damaged(files[name], damage) }) : damaged(bytes, damage),
          {},
        );
      },
    ));

  it('does so as a log', () =>
    holds(DAMAGE, 200, async (damage) => {
      const read = async () => readLog(damaged(example('simulated-log.csv').slice(0, 600), damage), {});
      const { log } = (await read().catch(refusedClearly)) ?? {};
      assert.ok(log?.entries.every(({ base = 0, actual }) => Number.isFinite(base + actual)) ?? true);
    }));
});
