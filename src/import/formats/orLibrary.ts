import { InputError } from '../../model/errors';
import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { Question, type Choices } from '../choices';
import type { Grid } from '../grid';
import { note, type Note } from '../imported';

const INSTANCES_IN_WT_FILE = 125;
const NUMBERS_PER_WT_LINE = 20;
/** The largest file of either set has 200 kB. */
const LONGEST_FILE = 5_000_000;

const AS_A_TABLE = { label: 'It is a plain table', choice: { separator: 'space' } };

interface Layout {
  headings: string[];
  /** For each instance, a row for each job. */
  instances: number[][][];
}

/** Reads J. E. Beasley's common due date (`sch`) and weighted tardiness (`wt`) files. Any other gives nothing. */
export function readOrLibrary(
  text: string,
  fileName: string,
  choices: Choices,
  onCount: (count: number) => void,
): { grid: Grid; notes: Note[] } | undefined {
  if (text.length > LONGEST_FILE || /[^\d\s]/.test(text.replace(/\cZ\s*$/, ''))) return undefined;
  const lines = text
    .split(/[\r\n]+/)
    .flatMap((line) => (/\d/.test(line) ? [(line.match(/\d+/g) ?? []).map(Number)] : []));
  const layout = commonDueDate(lines) ?? weightedTardiness(lines, fileName);
  if (!layout) return undefined;

  const { instances, headings } = layout;
  onCount(instances.length);
  if (choices.instance === undefined && instances.length > 1) {
    const candidates = instances.map((jobs, index) => ({
      label: `Instance ${index + 1}`,
      preview: jobs
        .slice(0, 3)
        .map(([time]) => time)
        .join(', '),
      choice: { instance: String(index + 1) },
    }));
    throw new Question(`This OR-Library file holds ${instances.length} instances.`, candidates);
  }
  const chosen = choices.instance ?? '1';
  const jobs = instances[Number(chosen) - 1];
  if (!jobs)
    throw new InputError(
      'bad-choice',
      `There is no instance ${quote(chosen)}. Give --instance from 1 to ${instances.length}.`,
    );
  const rows = [headings, ...jobs].map((cells, number) => ({ number, cells }));
  return {
    grid: { rows, layout: 'down', isRegular: true },
    notes: [
      note(`Read OR-Library instance ${chosen} of ${instances.length} (${formatCount(jobs.length, 'job')}).`),
    ],
  };
}

/** The number of instances; then for each its size, and a line of time and two weights for each job. */
function commonDueDate(lines: number[][]): Layout | undefined {
  if (lines.length < 3 || lines[0].length !== 1 || lines[1].length !== 1 || lines[2].length !== 3)
    return undefined;
  const instances: number[][][] = [];
  for (let line = 1; line < lines.length;) {
    const [size] = lines[line];
    const jobs = lines.slice(line + 1, line + 1 + size);
    if (lines[line].length !== 1 || size === 0 || jobs.length < size || jobs.some((job) => job.length !== 3))
      break;
    instances.push(jobs);
    line += size + 1;
    if (line === lines.length && instances.length === lines[0][0])
      return { instances, headings: ['time', 'earliness weight', 'tardiness weight'] };
  }
  const message = `This looks like an OR-Library file of ${formatCount(lines[0][0], 'instance')}, but it breaks off or goes astray after ${instances.length}. Get a whole copy.`;
  throw new Question(message, [AS_A_TABLE], 'bad-layout');
}

/** For each instance n times, n weights and n due dates. Only the file's name, or else its length, gives n. */
function weightedTardiness(lines: number[][], fileName: string): Layout | undefined {
  const numbers = lines.flat();
  const named = /(?:^|[\\/])wt(\d+)\b[^\\/]*$/i.exec(fileName);
  const size = named ? Number(named[1]) : numbers.length / (3 * INSTANCES_IN_WT_FILE);
  const isWrapped = lines.length > 0 && lines[0].length === Math.min(NUMBERS_PER_WT_LINE, size);
  const isWhole = Number.isInteger(size) && numbers.length % (3 * size) === 0;
  if (named && isWrapped && !isWhole) {
    const message = `By its name this OR-Library file has ${3 * size} numbers for each instance, but it holds ${formatCount(numbers.length)} in all. Get a whole copy.`;
    throw new Question(message, [AS_A_TABLE], 'bad-layout');
  }
  if (!isWhole || !isWrapped || (!named && size < 2 * NUMBERS_PER_WT_LINE)) return undefined;
  const instances = Array.from({ length: numbers.length / (3 * size) }, (_, instance) =>
    Array.from({ length: size }, (_, job) =>
      [0, 1, 2].map((part) => numbers[(3 * instance + part) * size + job]),
    ),
  );
  return { instances, headings: ['time', 'weight', 'due'] };
}
