import type { FileFormat } from '../model/problem';
import { editDistance } from '../text/editDistance';
import { FIELDS, fieldsIn, isIn, type Field, type Scope } from './fields';
import { switchTo, type Fault } from './rules';

export type KeyMatch =
  /** The key, another spelling of it, or its symbol. At the top level the field may belong to an inner object. */
  | { kind: 'field'; field: Field }
  /** Probably a slip for this field. */
  | { kind: 'near-miss'; field: Field }
  /** A field of another object. */
  | { kind: 'misplaced'; field: Field }
  /** Something that a planner may expect, and that the model does not have. */
  | { kind: 'refused'; fault: Fault; isError: boolean }
  | { kind: 'unknown' };

/** Words that people use for a field. Ignoring one of these would silently change the answer. */
const OTHER_WORDS: Readonly<Record<string, readonly string[]>> = {
  deterioration: ['wear', 'wearrate', 'rate', 'degradation'],
  dueWindow: ['window', 'windowtype'],
  'maintenance.deterioration': ['wear', 'wearrate', 'rate', 'degradation'],
  'maintenance.maxCount': ['count', 'max', 'k'],
  'maintenance.baseTime': ['time', 'duration'],
  'jobs[].time': ['duration', 'basetime', 'processingtime', 'p'],
  'jobs[].due': ['duedate', 'dueat', 'dueby', 'duetime', 'deadline', 'd'],
  'jobs[].weight': ['importance', 'w'],
  'jobs[].machine': ['machines', 'machineid', 'resource'],
  'jobs[].release': [
    'releasedate',
    'releasetime',
    'releaseat',
    'released',
    'earlieststart',
    'notbefore',
    'arrival',
    'arrivaltime',
    'arrivaldate',
    'ready',
    'readyat',
    'r',
  ],
  'jobs[].end': ['ended', 'endedat', 'endat', 'actualend', 'finished', 'finishedat'],
  now: ['today', 'currenttime', 'asof'],
  'machines[].next': ['pin', 'pins', 'pinned', 'runnext'],
  'plan.sequence[].waitUntil': ['wait', 'until'],
  'jobs[].setup': ['setuptime', 'changeover', 'changeovertime'],
  'jobs[].family': ['setupfamily', 'setupgroup', 'setupclass'],
  'jobs[].timeOn': ['times', 'timeson', 'machinetimes', 'timebymachine'],
  setups: ['setup', 'setuptime', 'setuptimes', 'setuptable', 'setupmatrix', 'changeover', 'changeovers'],
  'setups.from': ['rows', 'times', 'table', 'matrix'],
  'setups.to': ['columns', 'families'],
  'costs.setup': ['setupcost', 'changeover'],
  'costs.lateJob': ['late', 'lateorder'],
  'machines[].setups': ['setup', 'setuptime', 'setuptimes', 'changeover', 'changeovers'],
  'machines[].down': [
    'downtime',
    'downtimes',
    'stoppage',
    'stoppages',
    'breakdown',
    'breakdowns',
    'unavailable',
  ],
  'machines[].down[].from': ['start', 'begin'],
  'machines[].down[].to': ['end', 'until'],
  machines: ['machine', 'machinecount', 'numberofmachines', 'm'],
  objective: ['goal'],
  'calendar.start': ['begin', 'from', 'startdate'],
  'calendar.shifts': ['hours', 'workinghours'],
  'calendar.closed': ['holiday', 'holidays', 'daysoff'],
  'calendar.shifts[].days': ['day', 'weekday', 'weekdays'],
  'calendar.shifts[].from': ['start', 'begin'],
  'calendar.shifts[].to': ['end', 'until'],
  'calendar.closed[].from': ['start', 'begin'],
  'calendar.closed[].to': ['end', 'until'],
  'machines[].id': ['name'],
  'machines[].freeAt': ['free', 'freefrom', 'start', 'available', 'availableat', 'availablefrom', 'ready'],
};

const notModelled = (what: string, remedy: string): { fault: Fault; isError: boolean } => ({
  fault: { code: 'not-modelled', message: `is ignored: the model has no ${what}. ${remedy}` },
  isError: false,
});

type Refusal = [RegExp, { fault: Fault; isError: boolean }];

const ofFormat3 = (what: string): Refusal[1] => ({
  fault: {
    code: 'not-modelled',
    message: `is ignored, since format 2 has no ${what}. To switch them on, ${switchTo(3)}.`,
    needsFormat: 3,
  },
  isError: false,
});

const REFUSED_IN_FORMAT_2: Refusal[] = [
  [/^(?:release|earlieststart|notbefore|arrival)/, ofFormat3('release dates')],
  [/^(?:setup|changeover)/, ofFormat3('setup times')],
  [/^speed$/, ofFormat3('speeds')],
];

/** From format 2 on. Each message follows the key. */
const REFUSED: Refusal[] = [
  [
    /^(?:priority|prio|rank|urgency)$/,
    {
      fault: {
        code: 'priority',
        message:
          'is not a key, since 1 often means "most urgent". Write "weight", where a larger number counts more.',
      },
      isError: true,
    },
  ],
  [
    /^(?:breaks?|lunch|pauses?)$/,
    {
      fault: {
        code: 'not-modelled',
        message:
          'is not a key, and would be worked through. Write a break as the gap between two of the calendar’s "shifts".',
      },
      isError: true,
    },
  ],
  [/^(?:timezone|tz)$/, notModelled('time zones', 'All times are local.')],
];

/** Ignores case, accents' encodings and separators. It also makes the micro sign a mu. */
export function normalise(key: string): string {
  return key
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.-]/g, '');
}

/** A million jobs repeat the same few keys. */
const remembered = new Map<string, KeyMatch>();
const MOST_REMEMBERED = 1000;

export function matchKey(scope: Scope, key: string, format: FileFormat): KeyMatch {
  const exact = fieldsIn(scope, format).find((field) => field.key === key);
  if (exact) return { kind: 'field', field: exact };
  const match = remembered.get(`${format} ${scope} ${key}`) ?? matchSpelling(scope, key, format);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(`${format} ${scope} ${key}`, match);
  return match;
}

function matchSpelling(scope: Scope, key: string, format: FileFormat): KeyMatch {
  // Files use this word, and its near misses, for keys of their own. So only its exact spelling is the field.
  const own = fieldsIn(scope, format).filter(({ type }) => type !== 'source');
  const word = normalise(key);
  const hasSymbol = (field: Field): boolean => field.symbols?.includes(word) ?? false;
  const isNamed = (field: Field): boolean => field.key.toLowerCase() === word || hasSymbol(field);
  const flat = scope === 'instance' ? FIELDS.find(hasSymbol) : undefined;
  const field = own.find(isNamed) ?? flat;
  if (field) return { kind: 'field', field };

  const refusals = format === 1 ? [] : format === 2 ? [...REFUSED, ...REFUSED_IN_FORMAT_2] : REFUSED;
  const refusal = refusals.find(([pattern]) => pattern.test(word));
  if (refusal) return { kind: 'refused', ...refusal[1] };
  const alias = own.find((candidate) => OTHER_WORDS[candidate.path]?.includes(word));
  if (alias) return { kind: 'near-miss', field: alias };
  const elsewhere = FIELDS.filter((other) => isIn(other, format) && matters(other, scope));
  const misplaced = elsewhere.find((other) => isNamed(other) || normalise(other.path) === word);
  if (misplaced) return { kind: 'misplaced', field: misplaced };
  const near = nearest(word, own);
  if (near) return { kind: 'near-miss', field: near };
  const nearElsewhere = nearest(word, elsewhere);
  return nearElsewhere ? { kind: 'misplaced', field: nearElsewhere } : { kind: 'unknown' };
}

/** Whether a stray field would change the answer. Everyday words such as `name` or `start` would not. */
function matters(field: Field, scope: Scope): boolean {
  if (field.scope === scope || ['text', 'id', 'family', 'source'].includes(field.type)) return false;
  return (
    !['window', 'shift', 'period', 'setups', 'stoppage', 'wait'].includes(field.scope) &&
    !['jobs[].time', 'jobs[].info', 'jobs[].end', 'calendar.start'].includes(field.path)
  );
}

function nearest(word: string, fields: readonly Field[]): Field | undefined {
  let best: { field: Field; distance: number } | undefined;
  for (const field of fields) {
    const names = [field.key.toLowerCase(), ...(field.symbols ?? [])].filter((name) => name.length >= 4);
    for (const name of names) {
      const allowed = Math.floor(name.length / 4);
      const isVariant =
        name.length >= 8 && (word === `${name}rate` || word === `${name}cost` || isShortFor(word, name));
      const distance = isVariant ? allowed : editDistance(word, name, allowed);
      if (distance <= allowed && distance < (best?.distance ?? Infinity)) best = { field, distance };
    }
  }
  return best?.field;
}

function isShortFor(word: string, name: string): boolean {
  return word.length >= 5 && name.startsWith(word);
}
