import { FEWEST_MAINTENANCES, type WearFit } from '../analysis/fit/fitWear';
import type { Estimate } from '../analysis/fit/regression';
import { formatCount, formatInput, formatList, formatShare, rowsPhrase, withUnit } from '../text/format';
import { escaped, quote } from '../text/printable';

const ONE_MACHINE = 'machine 1';
/** An interval wider than this share of the rate is too wide to plan with. */
const WIDE = 0.5;
const MOST_RATES_NAMED = 20;

const figure = (value: number): string => formatInput(value, 3).replace('-', '−');
const between = ({ low, high }: Estimate): string => `${figure(low)} and ${figure(high)}`;

export const STARTS_FRESH =
  'The log has no maintenance, so each machine is taken to start fresh. A row counts as one where a cell says "maintenance", or the text given with --maintenance.';

/** What a log shows, and how sure that is, in paragraphs of plain text. The first is the answer. */
export function fitSentences(fit: WearFit): string[] {
  const { scale, outliers, machines, unknown } = fit;
  const inUnit = (time: number): string => withUnit(formatInput(time, 4), fit.unit);
  const isOff = (scale.low > 1 || scale.high < 1) && Math.abs(scale.value - 1) > 0.005;
  const wearOf = ({ id, wear, isKnown }: WearFit['machines'][number]): string =>
    `${isKnown ? '' : 'at least '}${inUnit(wear)}${id === '' ? '' : ` on ${quote(id)}`}`;
  return [
    wearSentence(fit, inUnit),
    ...ownRateSentences(fit),
    isOff
      ? `On a fresh machine, jobs take ${formatShare(Math.abs(scale.value - 1), 1)} ${scale.value > 1 ? 'longer' : 'less'} than their base times. Multiply those by ${figure(scale.value)} to plan with them.`
      : `The base times are right for a fresh machine, as far as the log shows: the factor is between ${between(scale)}.`,
    maintenanceFinding(fit, inUnit),
    `At the log’s end the wear is ${formatList(machines.map(wearOf))}.`,
    [
      `This rests on ${formatCount(fit.jobs, 'job')}.`,
      fit.includesSetups !== undefined &&
        (fit.includesSetups
          ? 'The durations fit best with the setup times taken out, so that was done.'
          : 'The durations fit best as they are, so they are taken not to include the setup times.'),
      outliers.length > 0 &&
        `Left out as far from the rest, perhaps for a breakdown: ${rowsPhrase(outliers, 12)}.`,
      unknown > 0 &&
        `Left out since the wear is not known before a machine’s first maintenance: ${formatCount(unknown, 'row')}.`,
    ]
      .filter(Boolean)
      .join(' '),
  ];
}

function ownRateSentences({ machines }: WearFit): string[] {
  const rates = machines.flatMap(({ id, deterioration: own }) =>
    own ? `${figure(own.value)} on ${quote(id)} (between ${between(own)})` : [],
  );
  return rates.length > 0
    ? [`But the machines wear at different rates: ${formatList(rates, 'and', MOST_RATES_NAMED)}.`]
    : [];
}

function wearSentence({ deterioration, showsWear, jobs }: WearFit, inUnit: (time: number) => string): string {
  const { value, low, high } = deterioration;
  if (!showsWear)
    return high > 0
      ? `The log shows no wear: with 95% confidence the deterioration rate is between ${between(deterioration)}, which includes 0.`
      : 'The log shows no wear: jobs get no slower as the machine runs.';
  const running = 10 ** Math.max(1, Math.ceil(-Math.log10(value)));
  // An interval narrows with the square root of the rows.
  const more =
    high - low > WIDE * value ? ` That is wide: about ${formatCount(4 * jobs)} jobs would halve it.` : '';
  return `The deterioration rate is ${figure(value)}: every ${inUnit(running)} of running add ${inUnit(Number((running * value).toPrecision(3)))} to the next job. With 95% confidence it is between ${between(deterioration)}.${more}`;
}

function maintenanceFinding(
  { maintenance, maintenances }: WearFit,
  inUnit: (time: number) => string,
): string {
  if (!maintenance)
    return maintenances < FEWEST_MAINTENANCES
      ? `To measure the maintenance too, the log needs ${FEWEST_MAINTENANCES - maintenances} more of them after a machine’s first.`
      : 'To measure the maintenance too, the log needs some that come early and some that come late.';
  const { baseTime, deterioration } = maintenance;
  return `A maintenance takes ${inUnit(Number(baseTime.value.toPrecision(3)))} (between ${between(baseTime)}), plus ${figure(deterioration.value)} times the wear (between ${between(deterioration)}).`;
}

export function fitJson({ deterioration, scale, maintenance, machines, jobs, outliers }: WearFit): string {
  const wears = machines.map(({ id, wear, deterioration: own, scale: ownScale }) => ({
    id: id || ONE_MACHINE,
    wear,
    deterioration: own,
    scale: ownScale,
  }));
  const json = JSON.stringify(
    { deterioration, scale, maintenance, machines: wears, jobs, outliers },
    undefined,
    2,
  );
  return `${json.split('\n').map(escaped).join('\n')}\n`;
}
