import { editDistance } from '../text/editDistance';
import { FIELDS, fieldsIn, type Field, type Scope } from './fields';

export type KeyMatch =
  /** The key, another spelling of it, or its symbol. At the top level the field may belong to an inner object. */
  | { kind: 'field'; field: Field }
  /** Probably a slip for this field. */
  | { kind: 'near-miss'; field: Field }
  /** A field of another object. */
  | { kind: 'misplaced'; field: Field }
  | { kind: 'unknown' };

/** Words that people use for a field. Ignoring one of these would silently change the answer. */
const OTHER_WORDS: Readonly<Record<string, readonly string[]>> = {
  deterioration: ['wear', 'wearrate', 'rate', 'degradation'],
  dueWindow: ['window', 'windowtype'],
  'maintenance.deterioration': ['wear', 'wearrate', 'rate', 'degradation'],
  'maintenance.maxCount': ['count', 'max', 'k'],
  'maintenance.baseTime': ['time', 'duration'],
  'jobs[].time': ['duration', 'basetime', 'processingtime', 'p'],
};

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

export function matchKey(scope: Scope, key: string): KeyMatch {
  const exact = fieldsIn(scope).find((field) => field.key === key);
  if (exact) return { kind: 'field', field: exact };
  const match = remembered.get(`${scope} ${key}`) ?? matchSpelling(scope, key);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(`${scope} ${key}`, match);
  return match;
}

function matchSpelling(scope: Scope, key: string): KeyMatch {
  const own = fieldsIn(scope);
  const word = normalise(key);
  const hasSymbol = (field: Field): boolean => field.symbols?.includes(word) ?? false;
  const isNamed = (field: Field): boolean => field.key.toLowerCase() === word || hasSymbol(field);
  const flat = scope === 'instance' ? FIELDS.find(hasSymbol) : undefined;
  const field = own.find(isNamed) ?? flat;
  if (field) return { kind: 'field', field };

  const alias = own.find((candidate) => OTHER_WORDS[candidate.path]?.includes(word));
  if (alias) return { kind: 'near-miss', field: alias };
  const elsewhere = FIELDS.filter((other) => matters(other, scope));
  const misplaced = elsewhere.find((other) => isNamed(other) || normalise(other.path) === word);
  if (misplaced) return { kind: 'misplaced', field: misplaced };
  const near = nearest(word, own);
  if (near) return { kind: 'near-miss', field: near };
  const nearElsewhere = nearest(word, elsewhere);
  return nearElsewhere ? { kind: 'misplaced', field: nearElsewhere } : { kind: 'unknown' };
}

/** Whether a stray field would change the answer. Everyday words such as `name` or `start` would not. */
function matters(field: Field, scope: Scope): boolean {
  return field.scope !== scope && field.type !== 'text' && field.scope !== 'job' && field.scope !== 'window';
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
