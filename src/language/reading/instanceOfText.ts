import type { Instance, Job } from '../../instance/instance';
import { decode } from '../../text/decode';
import type { Diagnostic } from '../diagnostics';
import { readDocument } from './document';

export interface ParseResult {
  /** Absent where there are errors. Its keys have their proper spelling, and its numbers are numbers. */
  instance: Instance | undefined;
  diagnostics: Diagnostic[];
}

/** Reads the text of a `.slk` file, or its bytes in any encoding that people save. Bad text never throws. */
export function parse(text: string | Uint8Array): ParseResult {
  const { problem, settings, plan, diagnostics } = readDocument(
    typeof text === 'string' ? text : decode(text).text,
  );
  if (!problem || !settings) return { instance: undefined, diagnostics };
  const jobs = Array.from(problem.times, (time, job): Job => {
    const id = problem.ids[job];
    return id === undefined ? time : { id, time };
  });
  const { plan: planSettings, ...rest } = settings;
  const instance: Instance = { jobs, ...rest };
  if (plan) instance.plan = { sequence: plan.ids.filter((id) => id !== undefined), ...planSettings };
  return { instance, diagnostics };
}
