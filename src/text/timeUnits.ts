import { HOUR, MINUTE } from './dates';

const UNITS: [RegExp, number][] = [
  [/^(?:s|secs?|seconds?|sek|sekunden?|secondes?|segundos?|secondi)$/, 1],
  [/^(?:mins?|minutes?|minuten|minutos?|minuti)$/, MINUTE],
  [/^(?:h|hrs?|hours?|std|stunden?|heures?|horas?|ore|uur)$/, HOUR],
];

/** The seconds in a unit, where that is seconds, minutes or hours in a usual spelling. */
export function secondsIn(unit: string | undefined): number | undefined {
  const word = unit?.trim().toLowerCase().replace(/\.$/, '') ?? '';
  return UNITS.find(([pattern]) => pattern.test(word))?.[1];
}
