/** Another order of summing moves a figure by its last digits. */
const TOLERANCE = 1e-9;

const isObject = (value) => typeof value === 'object' && value !== null;

/** Where a reply departs from the recorded one. An object may gain fields; a list keeps its length. */
export function breaches(recorded, actual, path = '') {
  const breach = [`${path} was ${JSON.stringify(recorded)}, and is ${JSON.stringify(actual)}`.slice(0, 400)];
  if (typeof recorded === 'number' && typeof actual === 'number')
    return Math.abs(actual - recorded) <= TOLERANCE * Math.max(1, Math.abs(recorded)) ? [] : breach;
  if (!isObject(recorded) || !isObject(actual)) return recorded === actual ? [] : breach;
  if (Array.isArray(recorded) !== Array.isArray(actual)) return breach;
  if (Array.isArray(recorded) && recorded.length !== actual.length) return breach;
  return Object.keys(recorded).flatMap((key) => breaches(recorded[key], actual[key], `${path}.${key}`));
}
