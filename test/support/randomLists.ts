// A known list of jobs, written down in a random way.

import fc from 'fast-check';
import writeWorkbook from 'write-excel-file/node';

const NAMES = 'axle bolt cap disc eyelet flange gear hub insert jaw key lever'.split(' ');
/** The import knows the words of the first two languages, and not those of the third. */
const LANGUAGES = [
  {
    job: 'Job',
    time: 'Time',
    due: 'Due',
    total: 'Total',
    subtotal: 'Day total',
    mean: 'Average',
    title: 'Orders for week 12',
  },
  {
    job: 'Auftrag',
    time: 'Dauer',
    due: 'Termin',
    total: 'Summe',
    subtotal: 'Tagessumme',
    mean: 'Mittelwert',
    title: 'Aufträge KW 12',
  },
  {
    job: 'Tilaus',
    time: 'Kesto',
    due: 'Valmis',
    total: 'Kaikki',
    subtotal: 'Päivä',
    mean: 'Keskiarvo',
    title: 'Tilaukset viikko 12',
  },
];
const IDS = {
  codes: (job) => `W-${101 + job}`,
  letters: (job) => 'ABCDEFGHIJKL'[job],
  names: (job) => NAMES[job],
  numbers: (job) => String(4711 + 3 * job),
};
const SPELLINGS = {
  plain: (time) => time,
  unit: (time) => `${time} min`,
  mixed: (time) =>
    time < 60 ? `${time} min` : `${Math.floor(time / 60)} h ${Number((time % 60).toFixed(2))} min`,
};
const FLAGS = [
  'comma',
  'title',
  'gap',
  'total',
  'subtotals',
  'mean',
  'note',
  'index',
  'due',
  'quoted',
  'unitsRow',
  'headerAgain',
  'across',
];

export const RANDOM_LIST = fc.record({
  times: fc.oneof(
    ...[
      fc.integer({ min: 1, max: 200 }),
      fc.integer({ min: 1, max: 6 }).map((count) => 15 * count),
      fc.integer({ min: 1, max: 99_999 }).map((hundredths) => hundredths / 100),
    ].map((time) => fc.array(time, { minLength: 4, maxLength: 12 })),
  ),
  separator: fc.constantFrom(',', ';', '\t', '|', '   ', 'xlsx'),
  words: fc.constantFrom(...LANGUAGES),
  ids: fc.constantFrom(...Object.keys(IDS)),
  spelling: fc.constantFrom(...Object.keys(SPELLINGS)),
  encoding: fc.constantFrom('utf8', 'utf16le', 'latin1'),
  ending: fc.constantFrom('\n', '\r\n', '\r'),
  has: fc.subarray(FLAGS).map((flags) => Object.fromEntries(flags.map((flag) => [flag, true]))),
});

export const idsOf = ({ times, ids }) => times.map((_, job) => IDS[ids](job));

function rowsOf(list) {
  const { times, words, spelling, has } = list;
  const row = (index, id, due, time) => [...(has.index ? [index] : []), id, ...(has.due ? [due] : []), time];
  const figure = (label, value) => row('', label, '', SPELLINGS[spelling](Number(value.toFixed(2))));
  const sum = (some) => some.reduce((all, time) => all + time, 0);
  const header = row('No', words.job, words.due, words.time);
  const jobs = idsOf(list).map((id, job) =>
    row(job + 1, id, `2027-01-${11 + job}`, SPELLINGS[spelling](times[job])),
  );
  const isDown = !has.across;
  const half = times.length >> 1;
  const rows = [
    header,
    ...(has.unitsRow && isDown ? [row('', '-', '', 'min')] : []),
    ...jobs.slice(0, half),
    ...(has.subtotals ? [figure(words.subtotal, sum(times.slice(0, half)))] : []),
    ...(has.gap && isDown ? [[]] : []),
    ...(has.headerAgain && isDown ? [header] : []),
    ...jobs.slice(half),
    ...(has.subtotals ? [figure(words.subtotal, sum(times.slice(half)))] : []),
    ...(has.total ? [figure(words.total, sum(times))] : []),
    ...(has.mean && isDown ? [[], figure(words.mean, sum(times) / times.length)] : []),
  ];
  return [
    ...(has.title ? [[words.title], []] : []),
    ...(isDown ? rows : header.map((_, column) => rows.map((cells) => cells[column]))),
    ...(has.note ? [[], ['These times do not include washing']] : []),
  ];
}

export function fileOf(list) {
  const { separator, encoding, ending, has } = list;
  if (separator === 'xlsx') return writeWorkbook(rowsOf(list)).toBuffer();
  const cell = (value) => {
    const text = has.comma ? String(value).replace('.', ',') : String(value);
    if (separator === '   ') return text || '-';
    return has.quoted || text.includes(separator) ? `"${text}"` : text;
  };
  return Buffer.from(
    rowsOf(list)
      .map((cells) => cells.map(cell).join(separator))
      .join(ending),
    encoding,
  );
}
