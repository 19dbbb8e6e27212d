// What a worker can be asked to do. It runs one task and ends.

import type { Recipe } from '../../editing/importing/recipeText';
import type { ImportRequest } from '../../editing/importing/runImport';
import { Question, type Candidate } from '../../import/choices';
import type { TextChange } from '../../import/imported';
import { withFittedValues } from '../../import/log/applyFit';
import type { Preview } from '../../import/preview';
import type { Edit } from '../../language/diagnostics';
import { editBetween } from '../../language/syntax/edits';
import { InputError } from '../../model/errors';
import type { FittedValues } from '../../model/productionLog';
import { renderAs } from '../../report/exports/formats';
import type { Analyses, Format, Report } from '../../report/report';
import { runAnalysis, type AnalysisProgress, type AnalysisRequest } from './analysisTask';
import type { FitOutcome, FitRequest } from './fitTask';
import type { ImportOutcome } from './importTask';
import { searchAndReport, type Found, type SearchRequest } from './searchTask';

export interface Tasks {
  solve: { input: SearchRequest; progress: Found; output: Found };
  analyse: { input: AnalysisRequest; progress: AnalysisProgress; output: Analyses };
  export: { input: { format: Format; report: Report }; progress: never; output: Uint8Array };
  importJobs: { input: ImportRequest; progress: never; output: ImportOutcome | undefined };
  previewImport: { input: ImportRequest; progress: never; output: Preview };
  readRecipe: { input: string; progress: never; output: Recipe | undefined };
  writeRecipe: { input: { text: string; recipe: Recipe }; progress: never; output: Edit[] };
  fit: { input: FitRequest; progress: never; output: FitOutcome };
  applyFit: { input: { text: string; values: FittedValues }; progress: never; output: TextChange };
}

export type TaskName = keyof Tasks;

export interface TaskRequest<Name extends TaskName = TaskName> {
  name: Name;
  input: Tasks[Name]['input'];
}

export type Reply<Name extends TaskName = TaskName> =
  | { type: 'progress'; value: Tasks[Name]['progress'] }
  | { type: 'done'; value: Tasks[Name]['output'] }
  | { type: 'refused'; code: string; message: string; candidates?: Candidate[] }
  | { type: 'failed'; message: string };

type Runners = {
  [Name in TaskName]: (
    input: Tasks[Name]['input'],
    report: (progress: Tasks[Name]['progress']) => void,
  ) => Tasks[Name]['output'] | Promise<Tasks[Name]['output']>;
};

const RUNNERS: Runners = {
  solve: searchAndReport,
  analyse: runAnalysis,
  export: async ({ format, report }) =>
    new Uint8Array(await new Blob([...(await renderAs(format, report))]).arrayBuffer()),
  importJobs: async (request) => (await import('./importTask')).importOutcomeOf(request),
  previewImport: async (request) => (await import('./importTask')).previewImport(request),
  readRecipe: async (text) => (await import('./importTask')).recipeOfText(text),
  writeRecipe: async (request) => (await import('./importTask')).editsForRecipe(request),
  fit: async (request) => (await import('./fitTask')).fitLog(request),
  applyFit: ({ text, values }) => {
    const fitted = withFittedValues(text, values);
    return { edits: [editBetween(text, fitted.text)], notes: fitted.notes };
  },
};

/** Errors are posted, since a browser tells the other side nothing about a rejected promise. */
export async function runTask<Name extends TaskName>(
  { name, input }: TaskRequest<Name>,
  send: (reply: Reply<Name>) => void,
): Promise<void> {
  try {
    send({ type: 'done', value: await RUNNERS[name](input, (value) => send({ type: 'progress', value })) });
  } catch (error) {
    if (!(error instanceof InputError))
      return send({ type: 'failed', message: error instanceof Error ? error.message : String(error) });
    const candidates = error instanceof Question ? error.candidates : undefined;
    send({ type: 'refused', code: error.code, message: error.message, candidates });
  }
}
