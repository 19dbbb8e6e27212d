import { firstWhere } from '../model/firstWhere';

/** Stands for all the rows that the import would ask about. */
export const DOUBTFUL = 'doubtful';
/** Stands for all the rows with a cell that cannot be read. */
export const UNREADABLE = 'unreadable';

interface Range {
  prefix: string;
  from: number;
  to: number;
}

/** Rows as `--skip` and `--keep` give them: `4,7,20-22`, `doubtful`, `unreadable` or `all`. Where jobs run across, `c3` is column 3. */
export class RowSet {
  /** In order, and none touches another. */
  readonly ranges: Range[];
  readonly hasAll: boolean;
  readonly hasDoubtful: boolean;
  readonly hasUnreadable: boolean;

  constructor(text = '') {
    const written = Array.from(text.matchAll(/(c?)(\d+)(?:-c?(\d+))?/g), ([, prefix, from, to = from]) => ({
      prefix,
      from: Math.min(Number(from), Number(to)),
      to: Math.max(Number(from), Number(to)),
    }));
    this.ranges = joined(written);
    this.hasAll = text.includes('all');
    this.hasDoubtful = text.includes(DOUBTFUL);
    this.hasUnreadable = text.includes(UNREADABLE);
  }

  has(number: number, prefix = ''): boolean {
    const { ranges } = this;
    const row = { prefix, from: number, to: number };
    const after = firstWhere(0, ranges.length, (place) => byStart(ranges[place], row) > 0);
    return after > 0 && ranges[after - 1].prefix === prefix && number <= ranges[after - 1].to;
  }

  /** The option's text with some rows added. */
  with(numbers: readonly number[], prefix = ''): string {
    return this.textOf([...this.ranges, ...numbers.map((number) => ({ prefix, from: number, to: number }))]);
  }

  /** The option's text with a row taken out. */
  without(number: number, prefix = ''): string {
    return this.textOf(
      this.ranges.flatMap((range) =>
        range.prefix !== prefix
          ? range
          : [
              { ...range, to: Math.min(range.to, number - 1) },
              { ...range, from: Math.max(range.from, number + 1) },
            ].filter(({ from, to }) => from <= to),
      ),
    );
  }

  /** The option's text for another day's list. Its rows have other numbers, and a new bad cell deserves a new question. */
  forRecipe(): string {
    return this.textOf([], false);
  }

  private textOf(ranges: Range[], hasUnreadable = this.hasUnreadable): string {
    return [
      ...joined(ranges).map(({ prefix, from, to }) => `${prefix}${from}${to > from ? `-${to}` : ''}`),
      ...(this.hasDoubtful ? [DOUBTFUL] : []),
      ...(hasUnreadable ? [UNREADABLE] : []),
      ...(this.hasAll ? ['all'] : []),
    ].join(',');
  }
}

function byStart(one: Range, other: Range): number {
  return one.prefix.length - other.prefix.length || one.from - other.from;
}

function joined(ranges: readonly Range[]): Range[] {
  const result: Range[] = [];
  for (const range of ranges.toSorted(byStart)) {
    const last = result.at(-1);
    if (last?.prefix === range.prefix && range.from <= last.to + 1) last.to = Math.max(last.to, range.to);
    else result.push({ ...range });
  }
  return result;
}
