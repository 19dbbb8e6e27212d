/** Another order of summing moves a figure by its last digits. */
const TOLERANCE = 1e-9;

export const isObject = (value) => typeof value === 'object' && value !== null;
export const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'list' : typeof value);

const slack = (figure) => TOLERANCE * Math.max(1, Math.abs(figure));

/** What a recording holds in place of a value that may change. */
const RULES = {
  $types: (types, actual) => types.includes(typeOf(actual)),
  $atLeast: (least, actual) => typeof actual === 'number' && actual >= least - slack(least),
  $atMost: (most, actual) => typeof actual === 'number' && actual <= most + slack(most),
  $each: (item, actual) => Array.isArray(actual) && actual.every((own) => breaches(item, own).length === 0),
  $includes: (items, actual) =>
    Array.isArray(actual) && items.every((item) => actual.some((own) => breaches(item, own).length === 0)),
};

/** Where a reply departs from the recorded one. An object may gain fields; a list keeps its length. */
export function breaches(recorded, actual, path = '') {
  const breach = [`${path} was ${JSON.stringify(recorded)}, and is ${JSON.stringify(actual)}`.slice(0, 400)];
  if (typeof recorded === 'number' && typeof actual === 'number')
    return Math.abs(actual - recorded) <= slack(recorded) ? [] : breach;
  const rules = isObject(recorded) ? Object.keys(RULES).filter((rule) => rule in recorded) : [];
  if (rules.length > 0) return rules.every((rule) => RULES[rule](recorded[rule], actual)) ? [] : breach;
  if (!isObject(recorded) || !isObject(actual)) return recorded === actual ? [] : breach;
  if (Array.isArray(recorded) !== Array.isArray(actual)) return breach;
  if (Array.isArray(recorded) && recorded.length !== actual.length) return breach;
  return Object.keys(recorded).flatMap((key) => breaches(recorded[key], actual[key], `${path}.${key}`));
}
