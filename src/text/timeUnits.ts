import { HOUR, MINUTE } from './dates';

/** A working day or week has no fixed length, so those two are only labels. */
const UNITS: { name: string; seconds?: number; spellings: string }[] = [
  { name: 'ms', seconds: 1e-3, spellings: 'ms msec millisecond milliseconds' },
  {
    name: 's',
    seconds: 1,
    spellings:
      's sec secs second seconds sek sekunde sekunden seconde secondes seg segundo segundos secondi сек 秒 초',
  },
  {
    name: 'min',
    seconds: MINUTE,
    spellings:
      'min mins minute minutes minuten minuto minutos minuti minut minuty minuter minutter minuut mn perc dk dakika мин минут минуты 分 分钟 분',
  },
  {
    name: 'h',
    seconds: HOUR,
    spellings:
      'h hr hrs hour hours std stunde stunden heure heures hora horas ora ore uur uren godz hod tim timmar timer saat ч час часа часов часы 小时 時間 시간',
  },
  {
    name: 'days',
    spellings: 'day days tag tage jour jours dia dias día días giorno giorni dag dagen dni дней',
  },
  { name: 'weeks', spellings: 'wk wks week weeks woche wochen semaine semaines semana semanas' },
];
const BY_SPELLING = new Map(UNITS.flatMap((unit) => unit.spellings.split(' ').map((word) => [word, unit])));

const lookUp = (word: string | undefined): (typeof UNITS)[number] | undefined =>
  BY_SPELLING.get(word?.trim().toLowerCase().replace(/\.$/, '') ?? '');

/** The short name of a unit of time in any usual spelling: `min` for `Minuten`. */
export function unitNamed(word: string | undefined): string | undefined {
  return lookUp(word)?.name;
}

/** The seconds in a unit, where that is seconds, minutes or hours, as a calendar needs. */
export function secondsIn(unit: string | undefined): number | undefined {
  const seconds = lookUp(unit)?.seconds ?? 0;
  return seconds >= 1 ? seconds : undefined;
}

/** An amount in another unit, without the noise of the product. Nothing where the two have no fixed ratio. */
export function convert(
  amount: number,
  from: string | undefined,
  to: string | undefined,
): number | undefined {
  if (from === to) return amount;
  const [source, target] = [lookUp(from), lookUp(to)];
  if (source && source === target) return amount;
  return source?.seconds && target?.seconds ? tidy((amount * source.seconds) / target.seconds) : undefined;
}

/** Rounds away the last digits of a sum or a product of decimals. */
export function tidy(amount: number): number {
  return Number.isInteger(amount) ? amount : Number(amount.toPrecision(14));
}
