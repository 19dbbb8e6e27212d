// What a new export does to the jobs of a week in progress.

import { parse } from 'jsonc-parser';
import { isRecord } from '../../instance/checkObject';
import { fieldAt } from '../../instance/fields';
import type { ChangeGroup, Orders } from '../../import/imported';
import {
  JOB_KEYS,
  literalOf,
  valuesOfJob,
  type JobKey,
  type JobValues,
} from '../../import/writing/jobLiterals';
import { valueIn } from '../../language/reading/entries';
import { itemAt } from '../../language/syntax/parser';
import { textOf } from '../../language/syntax/tree';
import { idOf } from '../../model/problem';
import { hasBegun } from '../../model/progress/begun';
import { shorten } from '../../text/printable';
import type { ValidDocument } from '../week/fieldEdits';
import type { Listed } from './recipeText';

/** The others would change how the past played out. */
const KEYS_OF_BEGUN_JOBS: readonly JobKey[] = ['due', 'weight', 'info'];

const TITLES = {
  added: 'New',
  changed: 'Changed',
  gone: 'Gone',
  history: 'Gone from the list, and kept because begun',
  typed: 'Typed by hand, and kept',
  overruled: 'Changed over what was typed',
  late: 'Changed in the list, but begun already',
  dropped: 'Taken out by hand, and left out',
};

export interface JobChanges {
  added: [id: string, values: JobValues][];
  /** By job: its new values, of which an absent one is to be removed. */
  changed: Map<number, [key: JobKey, value: unknown][]>;
  gone: Set<number>;
  /** What the next update is held against. */
  listed: Listed;
  groups: ChangeGroup[];
}

export function listedOf(jobs: Orders): Map<string, JobValues> {
  return new Map(Array.from(jobs.times, (_, job) => [idOf(jobs, job), valuesOfJob(jobs, job)]));
}

/** @param before What the list gave last time. Without it, every job and every value counts as the list's. */
export function jobChangesOf(document: ValidDocument, jobs: Orders, before: Listed | undefined): JobChanges {
  const { problem } = document;
  const listed = listedOf(jobs);
  const lines = new Map(Object.keys(TITLES).map((kind): [string, string[]] => [kind, []]));
  const tell = (kind: keyof typeof TITLES, id: string, what: readonly string[] = []): void =>
    void lines.get(kind)?.push(what.length > 0 ? `${shorten(id)} (${what.join('; ')})` : shorten(id));
  const changes: JobChanges = { added: [], changed: new Map(), gone: new Set(), listed, groups: [] };

  for (const [id, values] of listed) {
    const job = document.jobs.index.find(id);
    if (job === undefined) {
      tell(before?.has(id) ? 'dropped' : 'added', id);
      if (!before?.has(id)) changes.added.push([id, values]);
      continue;
    }
    const differences = differencesIn(
      writtenValuesOf(document, job),
      values,
      before?.get(id),
      hasBegun(problem, job),
    );
    for (const kind of ['changed', 'typed', 'overruled', 'late'] as const) {
      const own = differences.filter((difference) => difference.kind === kind);
      if (own.length > 0)
        tell(
          kind,
          id,
          own.map(({ phrase }) => phrase),
        );
    }
    const taken = differences.filter(({ kind }) => kind === 'changed' || kind === 'overruled');
    if (taken.length > 0)
      changes.changed.set(
        job,
        taken.map(({ key, value }) => [key, value]),
      );
  }
  for (const job of problem.times.keys()) {
    const id = idOf(problem, job);
    const old = before?.get(id);
    if (listed.has(id)) continue;
    if (before && !old) tell('typed', id);
    else if (hasBegun(problem, job)) {
      tell('history', id);
      if (old) listed.set(id, old);
    } else {
      tell('gone', id);
      changes.gone.add(job);
    }
  }
  const groups = Object.entries(TITLES).map(([kind, title]) => ({
    title,
    isChange: ['added', 'changed', 'gone', 'overruled'].includes(kind),
    items: lines.get(kind) ?? [],
  }));
  return { ...changes, groups: groups.filter(({ items }) => items.length > 0) };
}

type Written = Partial<Record<JobKey, unknown>>;

function writtenValuesOf({ text, tokens, jobs }: ValidDocument, job: number): Written {
  const item = itemAt(tokens, jobs.list, job);
  const nodes = JOB_KEYS.map(
    (key) =>
      [
        key,
        item.type !== 'object' && key === 'time' ? item : valueIn(item, fieldAt(`jobs[].${key}`)),
      ] as const,
  );
  return Object.fromEntries(
    nodes.map(([key, node]) => [
      key,
      node && (parse(textOf(text, node), [], { allowTrailingComma: true }) as unknown),
    ]),
  );
}

interface Difference {
  key: JobKey;
  kind: 'changed' | 'typed' | 'overruled' | 'late';
  value: unknown;
  phrase: string;
}

/** A value stays as the file has it, unless the list has changed it since the last time. */
function differencesIn(
  written: Written,
  given: JobValues,
  before: JobValues | undefined,
  isBegun: boolean,
): Difference[] {
  return JOB_KEYS.flatMap((key): Difference[] => {
    const own = written[key];
    const value =
      key === 'info' && isRecord(own) && isRecord(given.info) ? { ...own, ...given.info } : given[key];
    if (isSame(own, value) || (value === undefined && before?.[key] === undefined)) return [];
    const isTyped = before !== undefined && key !== 'info' && !isSame(own, before[key]);
    if (isTyped && isSame(value, before[key]))
      return [
        { key, value, kind: 'typed', phrase: `${key} ${shown(own)}, where the list has ${shown(value)}` },
      ];
    const kind = isBegun && !KEYS_OF_BEGUN_JOBS.includes(key) ? 'late' : isTyped ? 'overruled' : 'changed';
    return [{ key, value, kind, phrase: `${key} ${shown(own)} → ${shown(value)}` }];
  });
}

function isSame(one: unknown, other: unknown): boolean {
  return literalOf(one) === literalOf(other);
}

function shown(value: unknown): string {
  return value === undefined ? 'none' : shorten(typeof value === 'string' ? value : literalOf(value));
}
