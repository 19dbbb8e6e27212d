import { DateReader } from '../../instance/dates';
import { withDefaults, type Settings } from '../../instance/defaults';
import { FamilyIndex } from '../../instance/families';
import type { Plan } from '../../instance/instance';
import { MAX_BYTES, TOO_LARGE } from '../../instance/limits';
import { windowFault, type Fault } from '../../instance/rules';
import { pastCalendarFault, shiftsNeedCalendar } from '../../instance/toCalendar';
import type { FileFormat, Problem } from '../../model/problem';
import { decode, GARBLED } from '../../text/decode';
import { Findings, type Diagnostic } from '../diagnostics';
import { LimitPassed, Parser } from '../syntax/parser';
import { Tokens } from '../syntax/tokens';
import type { ObjectNode } from '../syntax/tree';
import { readCalendar, type ReadCalendar } from './calendarEntries';
import { codePageDoubt, type LegacyEncoding } from './codePageDoubt';
import { EntryReader, valueAt, type Entries } from './entries';
import { checkFloor } from './floorChecks';
import { hintsFor } from './hints';
import { readJobs, type JobList } from './jobList';
import { readMachineEntries, readMachines, reportMachineIds, type MachineList } from './machineList';
import { checkPlan, readPlanList, type PlanList } from './planList';
import { checkProgress } from './progressChecks';
import { readSetups } from './setupEntries';
import { formatOf } from './source';
import { startersIn } from './starters';
import { ValueReader } from './values';

export type WrittenSettings = Settings & { plan?: Omit<Plan, 'sequence'> };

/** Everything that is known about a text. Half-typed text has as many of the parts as can be made out. */
export interface SlkDocument {
  text: string;
  tokens: Tokens;
  diagnostics: Diagnostic[];
  /** Whether the text is valid JSON with comments. */
  isWellFormed: boolean;
  format: FileFormat;
  entries: Entries;
  root?: ObjectNode;
  calendar?: ReadCalendar;
  machines?: MachineList;
  families?: FamilyIndex;
  jobs?: JobList;
  plan?: PlanList;
  /** The plain values as written, under their proper keys. */
  settings?: WrittenSettings;
  /** Only where there are no errors. */
  problem?: Problem;
}

/** Reads the text of a `.slk` file. It never throws. */
export function readDocument(text: string, mostDiagnostics?: number, legacy?: LegacyEncoding): SlkDocument {
  const blank = (): SlkDocument => ({
    text,
    tokens: new Tokens(text),
    diagnostics: [],
    isWellFormed: false,
    format: 1,
    entries: new Map(),
  });
  let document = blank();
  let findings = new Findings(mostDiagnostics);
  try {
    const refusal = whyUnreadable(document.tokens);
    if (refusal) findings.error({ offset: 0, end: Math.min(1, text.length) }, refusal);
    else read(document, findings);
    const doubt = !refusal && legacy && codePageDoubt(text, legacy);
    if (doubt) findings.add(doubt);
  } catch (error) {
    if (!(error instanceof LimitPassed)) throw error;
    [document, findings] = [blank(), new Findings()];
    findings.add(error.finding);
  }
  return { ...document, diagnostics: findings.toDiagnostics(text) };
}

/** Reads a `.slk` file's bytes, in any encoding that people save. */
export function readFileBytes(bytes: Uint8Array): SlkDocument {
  const { text, encoding, guess } = decode(bytes);
  return readDocument(text, undefined, guess && { encoding, guess });
}

function whyUnreadable(tokens: Tokens): Fault | undefined {
  const { text } = tokens;
  if (text.length > MAX_BYTES) return { code: 'limit', message: TOO_LARGE };
  const first = tokens.significantAt(0);
  if (first.kind === '{' || first.kind === '[') return undefined;
  if (first.kind === 'end') {
    const example =
      '{ "jobs": [12, 7, 30], "costs": { "earliness": 4, "tardiness": 15, "windowStart": 5, "windowSize": 6 } }';
    return {
      code: 'empty',
      message: `The file is empty. Start with the "New instance" command, "slk import", or ${example}`,
    };
  }
  if (text.startsWith('ID;', first.offset)) {
    const message =
      'This is a SYLK spreadsheet, which also ends in .slk, and not an instance. Save it as CSV or .xlsx, and import the jobs from that.';
    return { code: 'sylk', message };
  }
  const message =
    'An instance starts with "{". If this is a list of jobs or a spreadsheet, use the "Import jobs" command or "slk import".';
  return { code: 'not-an-instance', message };
}

function read(document: SlkDocument, findings: Findings): void {
  const { tokens, text } = document;
  const parser = new Parser(tokens, 0, (fault) => findings.add(fault));
  const root = parser.parseFile();
  const format = root?.type === 'object' ? formatOf(root) : 1;
  // Nothing else can be judged in a format that is not known.
  if (typeof format !== 'number') throw new LimitPassed(format.span, format.fault.message, format.fault.code);
  document.format = format;
  if (root?.type !== 'object') {
    const message = 'An instance is an object, but this is a list. Write { "jobs": [ … ], "costs": { … } }.';
    if (root && parser.isSound)
      findings.error({ offset: root.offset, end: root.offset + 1 }, { code: 'not-an-instance', message });
    return;
  }
  document.root = root;
  document.isWellFormed = !findings.hasErrors;
  // Where the structure is in doubt, the parts still serve completion, but their faults would be echoes.
  readParts(document, root, parser.isSound ? findings : new Findings(0));
  if (findings.hasErrors) document.problem = undefined;
  if (document.problem) {
    const starters = startersIn(tokens, document.entries, document.problem);
    if (starters.length > 0) document.problem.starters = starters.map(({ path }) => path);
    for (const hint of [
      ...starters.map(({ warning }) => warning),
      ...hintsFor(document.problem, document.entries),
    ])
      findings.add(hint);
  }

  const garbled = text.indexOf(GARBLED);
  if (garbled < 0) return;
  const message =
    'A character here could not be decoded. Reopen the file in its own encoding, such as Windows-1252, before saving it.';
  findings.warn({ offset: garbled, end: garbled + 1 }, { code: 'encoding', message });
}

function readParts(document: SlkDocument, root: ObjectNode, findings: Findings): void {
  const { tokens, format } = document;
  const source = {
    tokens,
    findings,
    format,
    root,
    dates: new DateReader(undefined, format),
    families: new FamilyIndex(),
  };
  const reader = new EntryReader(source);
  const entries = (document.entries = reader.read(root, 'instance'));
  const listed = readMachineEntries(source, valueAt(entries, 'machines'));
  if (entries.has('calendar')) {
    document.calendar = readCalendar(
      source,
      entries,
      listed.flatMap(({ shifts }) => (shifts ? [shifts] : [])),
    );
    source.dates = new DateReader(document.calendar?.calendar ?? 'broken', format);
  } else
    listed.forEach((own, machine) => {
      const key = own.entries.get('machines[].shifts')?.property.key;
      if (key) findings.error(key, shiftsNeedCalendar(`Machine ${machine + 1}`));
    });
  document.families = source.families;
  const setups = entries.has('setups') ? readSetups(source, entries, '"setups"') : undefined;
  const machines = (document.machines = readMachines(source, valueAt(entries, 'machines'), listed));
  const values = new ValueReader(source);
  const tree: Record<string, unknown> = {};
  let now: number | undefined;
  for (const { field, property } of entries.values()) {
    const node = property.value;
    const subject = `"${field.path}"`;
    const isRead =
      ['machines', 'format', 'source'].includes(field.type) || ['calendar', 'setups'].includes(field.scope);
    if (!node || isRead) continue;
    if (field.type === 'amount' || field.type === 'count')
      setAt(tree, field.path, values.number(node, field, subject));
    else if (field.path === 'now')
      now = values.moment(node, field, subject, (text, named) => source.dates.time(text, named));
    else if (field.type === 'text') setAt(tree, field.path, values.string(node, field, subject));
    else if (field.type === 'choice') setAt(tree, field.path, values.choice(node, field, subject));
    else if (field.type === 'jobs' && node.type === 'list') document.jobs = readJobs(source, node, machines);
    else if (field.type === 'sequence' && node.type === 'list') document.plan = readPlanList(source, node);
    else if (!field.holds || node.type !== 'object') values.mismatch(node, field, subject);
  }
  // The table of fields has been checked key by key, so without errors the tree has this shape.
  const settings = tree as WrittenSettings;
  const { jobs, plan } = document;
  reader.reportMissing(settings.objective === 'makespan' ? undefined : jobs);
  if (jobs && format > 1 && machines.isSure) reportMachineIds(source, machines, jobs);
  if (!jobs || findings.hasErrors) return;

  const problem = withDefaults(settings, {
    format,
    machines: machines.index.machines,
    jobs,
    families: source.families,
    calendar: document.calendar?.calendar,
    setups,
    now,
  });
  if (format > 2) checkFloor(source, problem, jobs, machines);
  const tooLong = pastCalendarFault(problem);
  if (tooLong) findings.error(entries.get('calendar')?.property.key ?? root, tooLong);
  const window = settings.plan?.window;
  const [sequenceKey, windowEnd] = [
    entries.get('plan.sequence')?.property.key,
    entries.get('plan.window.end')?.property.value,
  ];
  const fault = window && windowFault(window);
  if (fault && windowEnd) findings.error(windowEnd, fault);
  const decision = plan && sequenceKey && checkPlan(tokens, plan, sequenceKey, jobs, problem, findings);
  document.settings = settings;
  const planned = decision ? { ...problem, plan: { ...decision, window } } : problem;
  // What has begun is only known from a sound plan.
  document.problem =
    format > 2 && !findings.hasErrors ? checkProgress(source, planned, jobs, machines) : planned;
}

function setAt(tree: Record<string, unknown>, path: string, value: unknown): void {
  const [key, ...inner] = path.split('.');
  if (inner.length === 0) tree[key] = value;
  else setAt((tree[key] ??= {}) as Record<string, unknown>, inner.join('.'), value);
}
