// Figures under the table, such as an average or a count.

import type { Omissions } from './omissions';
import type { RowLooks } from './rowLooks';
import { SAMPLED_ENTRIES } from '../table/columns';
import { decimalsIn, isSame, type TimedRow } from './sums';

const MOST_FOOTERS = 8;
export const FIGURE = 'a figure about the jobs';
const EVIDENCE = {
  onlyWord: 2,
  someWord: 1,
  figure: 1,
  looks: 1,
  apart: 1,
  afterTotal: 1,
  company: 1,
  size: 1,
};
const [DOUBTFUL, SURE] = [2, 3];

export function omitFooters(timed: readonly TimedRow[], looks: RowLooks, omissions: Omissions): void {
  const rows = timed.filter(({ row }) => omissions.isJob(row));
  const isApart = (index: number): boolean => rows[index].row.number > rows[index - 1].row.number + 1;
  const whole = rows.reduce((sum, { time }) => sum + time, 0);
  const gaps = rows.filter((_, index) => index > 0 && isApart(index)).length;

  // The longest run of rows at the end that all have something against them.
  for (let cut = Math.max(2, rows.length - MOST_FOOTERS); cut < rows.length; cut++) {
    const footers = rows.slice(cut);
    if (footers.some(({ row }) => looks.hasUsualCode(row) || omissions.isKept(row))) continue;
    const from = timed.lastIndexOf(footers[0]);
    const footersSum = footers.reduce((sum, { time }) => sum + time, 0);
    // A total further down vouches for them.
    if (
      timed
        .slice(from)
        .some(({ row, time }) => !omissions.isJob(row) && (isSame(time, footersSum) || isSame(time, whole)))
    )
      continue;
    const followsTotal = !omissions.isJob(timed[from - 1].row) && timed.length - from === footers.length;
    const place = {
      isApart: isApart(cut),
      areGapsRare: 2 * gaps <= cut,
      total: followsTotal ? timed[from - 1].time : undefined,
    };
    const evidence = evidenceFor(footers, rows.slice(0, cut), place, looks);
    const isLed = place.isApart && evidence[0] >= SURE && evidence.every((own) => own > 0);
    if (isLed || evidence.every((own) => own >= DOUBTFUL)) {
      footers.forEach(({ row }, index) =>
        omissions.add(row, FIGURE, evidence[index] >= SURE ? 'guess' : 'doubt'),
      );
      break;
    }
    if (gaps === 1 && cut > footers.length && evidence.every((own) => own > 0))
      for (const { row } of footers) omissions.add(row, FIGURE, 'suspect');
  }
  // The same under each group.
  rows.forEach(({ row }, index) => {
    if (index > 1 && looks.figureWordOf(row) === 'only' && (looks.hasOddLabel(row) || isApart(index)))
      omissions.add(row, FIGURE, 'doubt');
  });
}

interface Place {
  isApart: boolean;
  areGapsRare: boolean;
  /** The time of a row just above that is left out, unless another comes later. */
  total?: number;
}

function evidenceFor(
  footers: readonly TimedRow[],
  jobs: readonly TimedRow[],
  { isApart, areGapsRare, total }: Place,
  looks: RowLooks,
): number[] {
  const { telling, others } = figuresOf(jobs.map(({ time }) => time));
  const some = jobs.slice(-SAMPLED_ENTRIES);
  const isAmong = (figures: number[], time: number): boolean =>
    figures.some((figure) => isRounded(time, figure));
  // Two different figures in a row are no chance.
  const hasCompany =
    new Set(footers.map(({ time }) => time)).size > 1 &&
    footers.every(
      ({ row, time }) =>
        isAmong([...telling, ...others.slice(0, 2)], time) || looks.figureWordOf(row) === 'only',
    );
  return footers.map(({ row, time }) => {
    const word = looks.figureWordOf(row);
    const standsOut =
      looks.hasOddLabel(row) ||
      (looks.lacksId(row) && !some.some((job) => looks.lacksId(job.row))) ||
      (isApart && looks.lacksCells(row) && !some.some((job) => looks.lacksCells(job.row)));
    const signs: Record<keyof typeof EVIDENCE, boolean> = {
      onlyWord: word === 'only',
      someWord: word === 'some',
      figure: isAmong(telling, time) || (word === 'only' && isAmong(others, time)),
      looks: standsOut,
      // A gap says little in a list that is full of them.
      apart: isApart && (areGapsRare || standsOut) && (looks.labelOf(row) !== '' || looks.lacksId(row)),
      afterTotal:
        total !== undefined && isRounded(total, telling[0]) && !standsOut && looks.labelOf(row) !== '',
      // A total that is out of date is still about as large as all the jobs.
      size: standsOut && !isApart && time > others[1] && 2 * time > telling[0] && jobs.length > 2,
      company: hasCompany && (isApart || word !== undefined || standsOut),
    };
    const evidence = Object.entries(EVIDENCE).reduce(
      (sum, [sign, weight]) => sum + (signs[sign as keyof typeof EVIDENCE] ? weight : 0),
      0,
    );
    // Round times equal such figures by chance, so a row that looks like a job is only ever asked about.
    return word || standsOut ? evidence : Math.min(evidence, DOUBTFUL);
  });
}

/** The least and the greatest time are some job's anyway, so they tell only beside a name. */
function figuresOf(times: readonly number[]): { telling: number[]; others: number[] } {
  const sorted = Float64Array.from(times).sort();
  const sum = sorted.reduce((all, time) => all + time, 0);
  const middle = (sorted.length - 1) / 2;
  return {
    telling: [sum, sum / times.length, times.length],
    others: [
      sorted[0],
      sorted[sorted.length - 1],
      (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2,
    ],
  };
}

/** Whether a figure would be shown as this value. */
function isRounded(shown: number, figure: number): boolean {
  const decimals = decimalsIn(shown);
  return (
    Math.abs(shown - figure) <= Math.max(1e-9 * figure, Math.min(0.05 * figure, 0.5001 * 10 ** -decimals))
  );
}
