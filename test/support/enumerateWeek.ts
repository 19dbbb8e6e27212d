// A week in progress, written out with no code or insight from the solver.

import { costAtBestWindow, doneAt, firstUp, isBefore, normalised, runOn } from './enumerateShop';

const idOf = (job) => String(job.id);

function lanesOf({ plan, machines }) {
  const lanes = machines.map(() => []);
  let lane = lanes[0];
  for (const item of plan?.sequence ?? []) {
    const machine = machines.findIndex(({ id }) => id === item);
    if (machine >= 0) lane = lanes[machine];
    else lane.push(typeof item === 'object' ? item : String(item));
  }
  return lanes;
}

function maintained({ down, maintenance }, state) {
  const length = maintenance.baseTime + maintenance.deterioration * state.wear;
  return {
    ...state,
    clock: doneAt(down, state.clock, length),
    wear: 0,
    count: state.count + 1,
    job: undefined,
  };
}

/** The machine's state after its begun steps, and the runs of their jobs. */
function pastOf({ jobs, now = 0 }, machine, items) {
  const jobOf = (item) => jobs.find((job) => idOf(job) === item);
  const lastEnded = items.findLastIndex((item) => jobOf(item)?.end !== undefined);
  let state = { clock: machine.freeAt, wear: machine.wear, family: machine.family, count: 0 };
  let [held, runs, endsMaintained] = [0, [], false];
  for (const [index, item] of items.entries()) {
    if (typeof item === 'object') {
      held = Math.max(held, item.waitUntil);
      continue;
    }
    const ready = { ...state, clock: Math.max(state.clock, held) };
    const job = jobOf(item);
    const run = job ? runOn(machine, ready, job, false) : maintained(machine, ready);
    const setup = job ? run.setup : 0;
    const start = firstUp(
      machine.down,
      Math.max(doneAt(machine.down, ready.clock, setup), job?.release ?? 0),
    );
    // A setup that could begin now, and still be done by the job's start, has not begun.
    if (index > lastEnded && !isBefore(start, setup > 0 ? doneAt(machine.down, now, setup) : now)) break;
    [state, held, endsMaintained] = [{ ...run, clock: job?.end ?? run.clock }, 0, !job];
    if (job)
      runs = [...runs, { ...run, completion: state.clock }].map((own) => ({
        ...own,
        completion: Math.min(own.completion, job.end ?? Infinity),
      }));
  }
  return { state: { ...state, clock: Math.max(state.clock, now) }, runs, endsMaintained };
}

function commonLength(one, other) {
  if (one.length === 0 || other.length === 0) return 0;
  if (one[0] === other[0]) return 1 + commonLength(one.slice(1), other.slice(1));
  return Math.max(commonLength(one.slice(1), other), commonLength(one, other.slice(1)));
}

/** The ids of the jobs that have begun, and by number of moves the least cost with at most so many. Infinity where there is none. */
export function weekOptima(instance) {
  const shop = normalised(instance);
  const planned = lanesOf(shop).map((items) =>
    items.filter((item) => shop.jobs.some((job) => idOf(job) === item)),
  );
  const least = Array(planned.flat().length + 1).fill(Infinity);
  const begun = forEachSchedule(shop, (runsByLane) => {
    const kept = runsByLane.reduce(
      (sum, runs, lane) =>
        sum +
        commonLength(
          planned[lane],
          runs.map(({ job }) => idOf(job)),
        ),
      0,
    );
    const moves = least.length - 1 - kept;
    const cost = costAtBestWindow(shop, runsByLane.flat(), least[moves]);
    for (let limit = moves; limit < least.length; limit++) least[limit] = Math.min(least[limit], cost);
  });
  return { begun, byMoves: least };
}

/** Shows each schedule that keeps the begun and next steps, as runs by machine. It returns the ids of the begun jobs. */
export function forEachSchedule(shop, visit) {
  const lanes = lanesOf(shop);
  const pasts = shop.machines.map((machine, index) => pastOf(shop, machine, lanes[index]));
  const begun = pasts.flatMap(({ runs }) => runs.map(({ job }) => idOf(job)));
  const starts = shop.machines.map((machine, index) => {
    let { state, runs, endsMaintained } = pasts[index];
    const next = (machine.next ?? []).map(String);
    next.forEach((id, place) => {
      if (id === 'maintenance' || begun.includes(id)) return;
      if (next[place - 1] === 'maintenance' && !endsMaintained) state = maintained(machine, state);
      state = runOn(
        machine,
        state,
        shop.jobs.find((job) => idOf(job) === id),
        false,
      );
      [runs, endsMaintained] = [[...runs, state], false];
    });
    return { state, runs };
  });

  function extend(machine, state, left, runsByLane) {
    if (left.length === 0) return visit(runsByLane);
    const own = shop.machines[machine];
    if (machine + 1 < starts.length) extend(machine + 1, starts[machine + 1].state, left, runsByLane);
    for (const job of left.filter((other) => [other.machine ?? own.id].flat().includes(own.id))) {
      const mayMaintain =
        (state.wear > 0 || state !== starts[machine].state) && state.count < own.maintenance.maxCount;
      for (const isMaintained of mayMaintain ? [false, true] : [false]) {
        const run = runOn(own, state, job, isMaintained);
        extend(
          machine,
          run,
          left.filter((other) => other !== job),
          runsByLane.with(machine, [...runsByLane[machine], run]),
        );
      }
    }
  }
  const fixed = starts.map(({ runs }) => runs);
  extend(
    0,
    starts[0].state,
    shop.jobs.filter((job) => !fixed.flat().some((run) => run.job === job)),
    fixed,
  );
  return begun;
}
