import { firstWhere } from '../../model/firstWhere';

// Every run is bounded, so that no text can exhaust the stack of the regular-expression engine.
const NUMBER = String.raw`(?:0|[1-9]\d{0,29})(?:\.\d{1,30})?(?:[eE][-+]?\d{1,2})?`;
const GAP = String.raw`[ \t\r\n]{0,80}`;
const PLAIN_NUMBERS = new RegExp(`(?:${GAP}${NUMBER}${GAP},){1,2048}`, 'y');
const ID = ['"id"', ':', String.raw`(?:"([^"\\\r\n]{0,200})"|([1-9]\d{0,14}))`];
const TIME = ['"time"', ':', `(${NUMBER})`];
const jobPattern = (first: string[], second: string[]): RegExp =>
  new RegExp(GAP + [String.raw`\{`, ...first, ',', ...second, String.raw`\}`, ','].join(GAP), 'y');
const ID_FIRST = jobPattern(ID, TIME);
const TIME_FIRST = jobPattern(TIME, ID);
const TEXT = String.raw`"[^"\\\p{Cc}]{0,200}"`;
const NAMED_NUMBER = `${GAP}${TEXT}${GAP}:${GAP}${NUMBER}${GAP}`;
const NAMED_NUMBERS = `\\{${NAMED_NUMBER}(?:,${NAMED_NUMBER}){0,50}\\}`;
const PAIR = `${GAP}${TEXT}${GAP}:${GAP}(?:${NUMBER}|${TEXT}|${NAMED_NUMBERS}|\\[${GAP}${TEXT}(?:${GAP},${GAP}${TEXT}){0,50}${GAP}\\])${GAP}`;
const FLAT_OBJECT = new RegExp(`${GAP}\\{(?:${PAIR},){0,8}${PAIR}\\}`, 'uy');

/** The text of an object of plain JSON that holds only numbers, texts, lists of texts and objects of numbers. */
export function flatObjectAt(text: string, offset: number): string | undefined {
  FLAT_OBJECT.lastIndex = offset;
  return FLAT_OBJECT.exec(text)?.[0];
}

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
    ID_FIRST.lastIndex = TIME_FIRST.lastIndex = from;
    const job = ID_FIRST.exec(text);
    if (job) this.add(from, Number(job[3]), job[1] ?? job[2]);
    const swapped = job ? null : TIME_FIRST.exec(text);
    if (swapped) this.add(from, Number(swapped[1]), swapped[2] ?? swapped[3]);
    if (job ?? swapped) return from + ((job ?? swapped)?.[0].length ?? 0);
    const end = from + (flatObjectAt(text, from)?.length ?? 0);
    if (end === from || text[end] !== ',') return from;
    this.add(from);
    return end + 1;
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
