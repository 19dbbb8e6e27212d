/** Stands for all the rows that the import would ask about. */
export const DOUBTFUL = 'doubtful';

interface Range {
  prefix: string;
  from: number;
  to: number;
}

/** Rows as `--skip` and `--keep` give them: `4,7,20-22`, `doubtful` or `all`. Where jobs run across, `c3` is column 3. */
export class RowSet {
  readonly ranges: Range[];
  readonly hasAll: boolean;
  readonly hasDoubtful: boolean;

  constructor(text = '') {
    this.ranges = Array.from(text.matchAll(/(c?)(\d+)(?:-c?(\d+))?/g), ([, prefix, from, to = from]) => ({
      prefix,
      from: Math.min(Number(from), Number(to)),
      to: Math.max(Number(from), Number(to)),
    }));
    this.hasAll = text.includes('all');
    this.hasDoubtful = text.includes(DOUBTFUL);
  }

  has(number: number, prefix = ''): boolean {
    return this.ranges.some((range) => range.prefix === prefix && range.from <= number && number <= range.to);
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

  /** The option's text with only its words. */
  withoutNumbers(): string {
    return this.textOf([]);
  }

  private textOf(ranges: Range[]): string {
    const joined: Range[] = [];
    for (const range of ranges.toSorted(
      (one, other) => one.prefix.length - other.prefix.length || one.from - other.from,
    )) {
      const last = joined.at(-1);
      if (last?.prefix === range.prefix && range.from <= last.to + 1) last.to = Math.max(last.to, range.to);
      else joined.push({ ...range });
    }
    return [
      ...joined.map(({ prefix, from, to }) => `${prefix}${from}${to > from ? `-${to}` : ''}`),
      ...(this.hasDoubtful ? [DOUBTFUL] : []),
      ...(this.hasAll ? ['all'] : []),
    ].join(',');
  }
}
