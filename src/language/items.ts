import { firstWhere } from '../model/window';

const NUMBER = String.raw`(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d{1,2})?`;
const GAP = String.raw`[ \t\r\n]*`;
const PLAIN_NUMBERS = new RegExp(`(?:${GAP}${NUMBER}${GAP},){1,2048}`, 'y');
const PLAIN_JOB = new RegExp(
  [
    String.raw`\{`,
    '"id"',
    ':',
    String.raw`"([^"\\\r\n]*)"`,
    ',',
    '"time"',
    ':',
    `(${NUMBER})`,
    String.raw`\}`,
    ',',
  ]
    .map((part) => GAP + part)
    .join(''),
  'y',
);

/**
 * A list's items as columns. The common ones need no more than these: a number has a value, a string has a
 * label, and `{ "id": "…", "time": … }` has both. Any other item has neither.
 */
export class Items {
  count = 0;
  /** NaN where there is none. */
  values = new Float64Array(8);
  readonly labels: (string | undefined)[] = [];
  /** At the item, or in the white space just before it. */
  starts = new Uint32Array(8);

  add(start: number, value = NaN, label?: string): void {
    this.reserve(1);
    this.starts[this.count] = start;
    this.values[this.count] = value;
    if (label !== undefined) this.labels[this.count] = label;
    this.count++;
  }

  /** The last item that starts at or before an offset, or −1. */
  indexAt(offset: number): number {
    return firstWhere(0, this.count, (index) => this.starts[index] > offset) - 1;
  }

  /**
   * Takes a run of common items, each with its comma, many times faster than token by token.
   * @returns Where the run ends.
   */
  addPlainRun(text: string, from: number): number {
    PLAIN_NUMBERS.lastIndex = from;
    if (PLAIN_NUMBERS.test(text)) {
      const values = JSON.parse(`[${text.slice(from, PLAIN_NUMBERS.lastIndex - 1)}]`) as number[];
      this.reserve(values.length);
      this.values.set(values, this.count);
      const { starts } = this;
      let start = from;
      for (let index = this.count; index < this.count + values.length; index++) {
        starts[index] = start;
        start = text.indexOf(',', start) + 1;
      }
      this.count += values.length;
      return start;
    }
    PLAIN_JOB.lastIndex = from;
    const job = PLAIN_JOB.exec(text);
    if (!job) return from;
    this.add(from, Number(job[2]), job[1]);
    return PLAIN_JOB.lastIndex;
  }

  private reserve(more: number): void {
    if (this.count + more <= this.values.length) return;
    const size = Math.max(this.count + more, 2 * this.values.length);
    const { values, starts } = this;
    this.values = new Float64Array(size);
    this.starts = new Uint32Array(size);
    this.values.set(values);
    this.starts.set(starts);
  }
}
