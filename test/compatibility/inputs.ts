// What a release is asked when it is recorded. A recording keeps its own copy, so this may grow freely.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import writeWorkbook from 'write-excel-file/node';
import { ARTICLE } from '../support/instances';
import { logCsv, simulatedLog } from '../support/logs';
import { FILES } from '../support/paths';
import { CLEAN, DATED, NAMED, SHOP } from '../support/text';

const ACCENTED = CLEAN.replace('62', '{ "id": "Gehäuse", "time": 62 }');
const wide = (text) => Buffer.from(text, 'utf16le');

/** One for each row of "Files as people save them" in docs/file-format.md that the fixtures lack. */
const SPELLINGS = {
  'utf-8': ACCENTED,
  'utf-16le': wide(ACCENTED),
  'utf-16be': wide(ACCENTED).swap16(),
  'utf-16be-marked': wide(`\ufeff${ACCENTED}`).swap16(),
  'windows-1252': Buffer.from(ACCENTED, 'latin1'),
  'cr-line-ends': CLEAN.replaceAll('\n', '\r'),
  'crlf-line-ends': CLEAN.replaceAll('\n', '\r\n'),
  'comments-and-commas': `/* a */ ${CLEAN.replace('91]', '91, /* b */]').replace('6 }', '6, }, // c')}`,
  'pasted-spaces': CLEAN.replace(', 81', ',\u00a0\u200b81'),
  'key-cases': CLEAN.replace('jobs', 'JOBS')
    .replace('baseTime', 'base-time')
    .replace('windowStart', 'window start')
    .replace('windowSize', 'Window_Size')
    .replace('{', '{ "due window": "Slack",'),
  'nested-symbols': `{ "a": [${ARTICLE.jobs}], "b": 0.05, "maintenance": { "µ": 10, "σ": 0.1 }, "costs": { "α": 4, "β": 15, "γ": 5, "δ": 6 } }`,
  'symbol-names': `{ "a": [${ARTICLE.jobs}], "b": 0.05, "mu": 10, "sigma": 0.1, "alpha": 4, "beta": 15, "gamma": 5, "delta": 6 }`,
  'quoted-numbers': CLEAN.replace('62', '"62"').replace('0.05', '"0,05"').replace('81', '8.1e1'),
  'job-objects': CLEAN.replace(
    '62, 81, 25',
    '{ "time": 62 }, { "a": 81, "ID": 2 }, { "time": 25, "id": "3" }',
  ),
  'schema-key': CLEAN.replace('{', '{ "$schema": "./slk.schema.json",'),
  'plan-with-window': NAMED.replace('"axle"]', '"axle"], "window": { "start": 5, "end": 40 }'),
  'plan-begins-with-maintenance': NAMED.replace('"bolt", "maintenance"', '"maintenance", "bolt"'),
};

const withJobKeys = (keysOf) => ({
  ...ARTICLE,
  jobs: ARTICLE.jobs.map((time, job) => ({ time, ...keysOf(job) })),
});

/** Keys that format 1 leaves to the user, with values that a later format would read or refuse. */
const OWN_KEYS = {
  'job-numbers': withJobKeys((job) => ({ due: 10 * job, weight: job, priority: 9 - job, machine: job % 2 })),
  'job-texts': withJobKeys(() => ({ due: '03/04/2027', weight: '12 kg', priority: 'high', machine: 'Saw' })),
  'job-others': withJobKeys(() => ({ due: null, weight: -1, machine: ['a', 'b'], info: 7, release: 5 })),
  'job-near-misses': withJobKeys(() => ({ Due: 1, weights: 2, machines: 3, dueDate: 4, objective: 5 })),
  'top-level': {
    ...ARTICLE,
    machines: 3,
    objective: 'worst',
    calendar: { start: '2027-01-11 06:00', shifts: [{ from: '06:00', to: '14:00' }] },
  },
  'top-level-others': { ...ARTICLE, machines: [{ id: 1, wear: 240 }], objective: 7, calendar: 'Q1' },
  'top-level-near-misses': { ...ARTICLE, machine: 'Saw', objectives: 'x', Calendar: 1, due: 5, shifts: 2 },
};

/** Format 2, with what the examples lack. */
const SHOPS = {
  planned: SHOP,
  dated: DATED,
  'dated-spellings': DATED.replace('"2027-01-15 10:00"', '"2027-01-15T10:00:30"')
    .replace('"to": "16:00" }', '"to": "24:00" }, { "from": "23:00", "to": "02:00" }')
    .replace('"slk": 2,', '"slk": 2, "machines": [{ "id": "Saw", "freeAt": "2027-01-14" }],'),
  'counted-machines': NAMED.replace('{', '{ "slk": 2, "machines": 2,'),
  'later-format': CLEAN.replace('{', '{ "slk": 99,'),
};

const SOLVE_FLAGS = [
  '',
  '--json',
  '--csv',
  '--html',
  '--svg',
  '--json --positions',
  '--json --positions --published',
  '--json --counts --time-limit 600',
  '--json --sensitivity --time-limit 6000',
  '--json --after 2',
];

/** These do not depend on how a file is spelt, so only the examples and the shops get them. */
const MORE_SOLVE_FLAGS = [
  '--run-list',
  '--run-list --plan',
  '--ics',
  '--ics --plan',
  '--csv --semicolons',
  '--json --what-if',
];

/** A log whose columns, mark, unit and order of dates all have to be named. */
function stampedLog() {
  const stamp = (minutes) =>
    new Date(Date.UTC(2027, 2, 1, 6, minutes))
      .toISOString()
      .replace(/(\d+)-(\d+)-(\d+)T(\d+:\d+).*/, '$3/$2/$1 $4');
  let now = 0;
  const rows = simulatedLog(2, { rows: 120 }).map(({ row, base, actual }) =>
    [base ? `W-${row}` : 'Pflege', 'Presse', base, stamp(now), stamp((now += Math.round(actual)))].join(),
  );
  return ['Was,Wo,Eins,Zwei,Drei', ...rows, ''].join('\n');
}

const LOG = logCsv(simulatedLog(1, { rows: 120 }));
const LOGS = {
  'stamped.csv': stampedLog(),
  'windows-1250.csv': Buffer.from(
    LOG.replaceAll(',', ';').replaceAll('.', ',').replaceAll('Press', '\xa3\xf3d\x9f'),
    'latin1',
  ),
};

const LISTS = {
  'decimals.txt': '12,5\n7,25\n',
  'windows-1250.csv': Buffer.from('Job;Time\n\xa3\xf3d\x9f;12\nB;7\n', 'latin1'),
  'floor.csv':
    'Job,Saw,Mill,Kind,Tooling,Material,Urgency\nA,5,,red,2,0,1\nB,6,4,blue,3,10,2\nC,5x,7,red,1,0,2\nD,,8,red,1,5,1\n',
  'colours.csv': 'From,To,Time\nred,blue,4\nblue,red,9\n',
  'machines.csv': 'Machine,Speed\nSaw,1\nMill,125%\n',
  'alternatives.csv': 'Job,Machine,Time\nA,Saw,5\nA,Mill,4\nB,Saw,6\nB,Mill,8\n',
  'sch2.txt': '2\n2\n20 4 5\n6 1 15\n2\n13 5 13\n12 2 7\n',
};

const OTHER_COMMANDS = [
  'solve - --json < examples/article.slk',
  'check - < examples/article.slk',
  'check examples/article.slk saved/negative-time.slk absent.slk',
  'import - < examples/jobs.csv',
  'import examples/jobs.csv --like examples/workshop.slk',
  'import saved/no-header.csv --column 2',
  'import saved/due-date-first.csv --column 3',
  'import examples/jobs.csv --column absent',
  'import lists/decimals.txt --decimal comma',
  'import lists/decimals.txt --decimal point --column 2',
  'import lists/windows-1250.csv --encoding windows-1250',
  'import lists/sch2.txt --instance 2',
  'import lists/sheets.xlsx --sheet Second',
  'import lists/sheets.xlsx --sheet 1',
  'import examples/orders.csv --all --rank Priority --info Customer,Part --start 2027-01-11T06:00 --shifts 6-14',
  'import examples/orders.csv --id 3 --quantity 4 --each 45s --weight 7 --machine 8 --machines 4 --skip 4-5',
  'import examples/orders.csv --all --ignore 7 --due 6 --dates dmy --like examples/week.slk --header 3 --keep 18',
  'import saved/clock-times.csv --clock m:ss --separator , --quotes text --layout down',
  'import lists/sheets.xlsx --sheet 1 --hidden keep --unit h',
  'import logs/stamped.csv --begin Zwei --end Drei --dates dmy --keep all',
  'import lists/floor.csv --time-on Saw,Mill --family Kind --setup Tooling --release Material --rank Urgency --ranks 3 --skip unreadable',
  'import lists/floor.csv --time-on Saw,Mill --family Kind --setups lists/colours.csv --where Job!=C',
  'import lists/alternatives.csv --machine Machine --repeats alternatives',
  'import lists/alternatives.csv --machine Machine --repeats jobs --machine-table lists/machines.csv',
  'import examples/sweets.csv --join examples/sweets-rates.csv --on Product=Product --time Kg/100 --unit h --where Status!=Done --remember',
  'import examples/orders.csv --all --rank Priority --like examples/tuesday.slk --keep-plan',
  'import examples/jobs.csv --output imported.slk',
  'import examples/jobs.csv --output lists/taken.out',
  'import examples/jobs.csv --output lists/replaced.out --force',
  'fit examples/simulated-log.csv',
  'fit examples/simulated-log.csv --json',
  'fit - --json < examples/simulated-log.csv',
  'fit examples/simulated-log.csv --json --base 3 --actual 4 --machine Machine',
  'fit examples/simulated-log.csv --like examples/article.slk --output measured.slk',
  'fit examples/simulated-log.csv --json --output lists/refitted.out --force',
  'fit logs/stamped.csv --json --base Eins --begin Zwei --end Drei --machine Wo --maintenance Pflege --unit min --dates dmy',
  'fit logs/windows-1250.csv --json --encoding windows-1250 --decimal comma',
  'fit logs/sheets.xlsx --json --sheet Log',
  'fit examples/simulated-log.csv --like examples/week.slk',
  ...['json', 'csv', 'html', 'svg', 'txt', 'pdf'].map(
    (ending) => `solve examples/article.slk --output result.${ending}`,
  ),
  'solve shops/dated.slk --plan -o result.ics',
  'solve examples/article.slk --output examples/article.slk --json',
  'solve examples/promised-and-open.slk --json --effort 0.1',
  'solve examples/article.slk --effort 0',
  'solve examples/presses.slk --json --seed 7 --stats',
  'solve examples/article.slk --seed -1',
  'solve examples/article.slk -o examples/jobs.csv',
  'solve examples/article.slk --semicolons',
  'solve shops/planned.slk --plan',
  'solve examples/article.slk --json --csv',
  'solve examples/article.slk --after 10',
  'solve examples/article.slk --published',
  'solve',
  'absent',
  '--help',
  '--version',
];

function filesIn(folder, prefix) {
  const names = readdirSync(folder).filter((name) => !name.endsWith('.json'));
  return names.map((name) => [`${prefix}/${name}`, readFileSync(join(folder, name))]);
}

/** @param checkout A checkout of the release, for its examples. */
export async function inputFiles(checkout) {
  const sheet = (name, time) => ({
    sheet: name,
    data: [
      ['Job', 'Time'],
      ['A', time],
      ['B', 7],
    ],
  });
  const logCells = Papa.parse(LOG, { dynamicTyping: true, skipEmptyLines: true }).data;
  const named = (prefix, contents, ending = '') =>
    Object.entries(contents).map(([name, content]) => [`${prefix}/${name}${ending}`, content]);
  return new Map([
    ...filesIn(join(checkout, 'examples'), 'examples'),
    ...filesIn(FILES, 'saved'),
    ...named('spellings', SPELLINGS, '.slk'),
    ...named('own-keys', OWN_KEYS, '.slk').map(([name, instance]) => [name, JSON.stringify(instance)]),
    ...named('shops', SHOPS, '.slk'),
    ...named('lists', LISTS),
    ...['taken', 'replaced', 'refitted'].map((name) => [`lists/${name}.out`, '']),
    ...named('logs', LOGS),
    [
      'logs/sheets.xlsx',
      await writeWorkbook([sheet('First', 12), { sheet: 'Log', data: logCells }]).toBuffer(),
    ],
    ['lists/sheets.xlsx', await writeWorkbook([sheet('First', 12), sheet('Second', 30)]).toBuffer()],
    ['program.mts', readFileSync(join(__dirname, 'program.mts'))],
  ]);
}

export function commandsFor(names) {
  const instances = names.filter((name) => name.endsWith('.slk'));
  const solving = (name) =>
    [...SOLVE_FLAGS, ...(/^(examples|shops)\//.test(name) ? MORE_SOLVE_FLAGS : [])].map((flags) =>
      `solve ${name} ${flags}`.trim(),
    );
  return [
    ...instances.flatMap(solving),
    ...instances.map((name) => `check ${name}`),
    // A log is no list of jobs, so what `import` makes of one is no promise.
    ...names
      .filter((name) => /\.(csv|txt|xlsx)$/.test(name) && !/^logs\/|-log\./.test(name))
      .map((name) => `import ${name}`),
    ...OTHER_COMMANDS,
  ];
}

/** `parse` gets a file's bytes. The others get the file as a plain object, with the user's own keys in it. */
export function callsFor(names) {
  const instances = names.filter((name) => name.endsWith('.slk'));
  return [
    ...instances.map((name) => `parse ${name}`),
    ...instances
      .filter((name) => /^(examples|own-keys|shops)\//.test(name))
      .flatMap((name) =>
        ['solve', 'evaluate', 'positions', 'counts', 'whatIf', 'sensitivity'].map(
          (call) => `${call} ${name}`,
        ),
      ),
  ];
}
