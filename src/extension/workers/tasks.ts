// The entry of the worker thread. It runs one task and ends.

import { parentPort, workerData } from 'node:worker_threads';
import { countCosts } from '../../analysis/counts';
import { positionCosts } from '../../analysis/positions';
import { analyseSensitivity } from '../../analysis/sensitivity';
import type { Answer } from '../../model/answer';
import type { BoundedDecision } from '../../model/decision';
import { InputError } from '../../model/errors';
import type { Problem } from '../../model/problem';
import type { Schedule } from '../../model/schedule';
import { renderAs } from '../../report/exports/formats';
import type { Analyses, Format, Report } from '../../report/report';
import type { Progress } from '../../solver/engine';
import { answerProblem } from '../../solver/solve';

const PROGRESS_INTERVAL = 100;

export interface Tasks {
  solve: {
    input: { problem: Problem; timeLimit: number; stopFlag: Int32Array };
    progress: Progress;
    output: Answer;
  };
  analyse: {
    input: {
      kind: keyof Analyses;
      problem: Problem;
      best: BoundedDecision;
      timeLimit: number;
      published?: boolean;
    };
    progress: { data: Analyses; shareDone: number };
    output: Analyses;
  };
  export: { input: { format: Format; report: Report }; progress: never; output: Uint8Array };
}

export type TaskName = keyof Tasks;

export type Reply<Name extends TaskName> =
  | { type: 'progress'; value: Tasks[Name]['progress'] }
  | { type: 'done'; value: Tasks[Name]['output'] }
  | { type: 'refused'; code: string; message: string };

type Runners = {
  [Name in TaskName]: (
    input: Tasks[Name]['input'],
    report: (progress: Tasks[Name]['progress']) => void,
  ) => Tasks[Name]['output'] | Promise<Tasks[Name]['output']>;
};

const RUNNERS: Runners = {
  solve: ({ problem, timeLimit, stopFlag }, report) => {
    let unsent: Progress | undefined;
    let sentAt = -Infinity;
    const shouldStop = (): boolean => {
      if (unsent && performance.now() - sentAt > PROGRESS_INTERVAL) {
        report(unsent);
        [unsent, sentAt] = [undefined, performance.now()];
      }
      return Atomics.load(stopFlag, 0) !== 0;
    };
    return answerProblem(problem, { timeLimit, shouldStop, onProgress: (progress) => (unsent = progress) });
  },
  analyse: ({ kind, problem, best, timeLimit, published }, report) => {
    if (kind === 'positions') return { positions: positionCosts(problem, published) };
    if (kind === 'counts') return { counts: countCosts(problem, best, { timeLimit }) };
    const onProgress = (sensitivity: Analyses['sensitivity'], shareDone: number): void =>
      report({ data: { sensitivity }, shareDone });
    return { sensitivity: analyseSensitivity(problem, best, { timeLimit, onProgress }) };
  },
  export: async ({ format, report }) =>
    Buffer.concat(Array.from(await renderAs(format, report), (chunk) => Buffer.from(chunk))),
};

/** A solution's columns are handed over, not copied. */
function buffersOf(output: Tasks[TaskName]['output']): ArrayBuffer[] {
  const columns = (priced?: Schedule): ArrayBuffer[] =>
    Object.values(priced?.schedule ?? {}).map((column) => (column as Float64Array<ArrayBuffer>).buffer);
  return 'solution' in output ? [...columns(output.solution), ...columns(output.solution.plan)] : [];
}

async function run<Name extends TaskName>({
  name,
  input,
}: {
  name: Name;
  input: Tasks[Name]['input'];
}): Promise<void> {
  const send = (reply: Reply<Name>, buffers?: ArrayBuffer[]): void => parentPort?.postMessage(reply, buffers);
  try {
    const value = await RUNNERS[name](input, (progress) => send({ type: 'progress', value: progress }));
    send({ type: 'done', value }, buffersOf(value));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    send({ type: 'refused', code: error.code, message: error.message });
  }
}

void run(workerData as Parameters<typeof run>[0]);
