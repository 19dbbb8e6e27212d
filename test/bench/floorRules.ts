// What a planner would do on a shop floor, written apart from the solver. The machine that is free first takes the next job.

import { evaluate, jobId } from '../../dist/index.js';

/** With more jobs than this, the rule with setups is run with one pair of look-aheads, since each run takes a minute. */
const MOST_TUNED = 10_000;

function setupTimes({ setups = {} }, machine) {
  const { default: usual = 0, to = [], from = {} } = machine.setups ?? setups;
  const columns = new Map(to.map((family, column) => [family, column]));
  return (family, job) =>
    from[family]?.[columns.get(job.family)] ?? (family === job.family ? 0 : (job.setup ?? usual));
}

/**
 * The plan and its cost where `pick` chooses among the released jobs that the machine may run, which come by due date. A machine is
 * maintained once wear has added more to a mean job than a maintenance takes, shared over the jobs since the last.
 */
function dispatched(instance, pick) {
  // One layout for all keeps the scans quick.
  const jobs = instance.jobs.map(
    ({ time, due = 0, weight = 1, release = 0, family, setup, timeOn, machine }, index) => {
      const id = jobId(instance, index);
      return {
        id,
        time,
        due,
        weight,
        release,
        family: family ?? id,
        setup,
        timeOn,
        machine,
        urgency: Math.log(weight / time),
      };
    },
  );
  const machines = (instance.machines ?? [{}]).map((machine, index) => ({
    id: `machine ${index + 1}`,
    speed: 1,
    wear: 0,
    ...machine,
    clock: machine.freeAt ?? 0,
    stops: (machine.down ?? []).toSorted((one, other) => one.from - other.from),
    setupOf: setupTimes(instance, machine),
    steps: [],
    sinceMaintenance: 0,
    maintenances: 0,
  }));
  const { deterioration = 0, maintenance } = instance;
  const coming = jobs.toSorted((one, other) => other.release - one.release);
  const isRestricted = jobs.some((job) => job.machine);
  let released = [];
  for (let left = jobs.length; left > 0;) {
    const machine = machines.reduce((first, other) => (other.clock < first.clock ? other : first));
    const arrived = [];
    while (coming.at(-1)?.release <= machine.clock) arrived.push(coming.pop());
    if (arrived.length > 20) released = [...released, ...arrived].sort((one, other) => one.due - other.due);
    else
      for (const job of arrived)
        released.splice(released.findLastIndex(({ due }) => due <= job.due) + 1, 0, job);
    const allowed = isRestricted
      ? released.filter((job) => [job.machine ?? machine.id].flat().includes(machine.id))
      : released;
    if (allowed.length === 0) {
      machine.clock = coming.at(-1)?.release ?? Infinity;
      continue;
    }
    const job = pick(allowed, machine, jobs);
    released.splice(released.indexOf(job), 1);
    left--;
    let length = machine.setupOf(machine.family, job);
    if (
      machine.maintenances < (maintenance?.maxCount ?? 0) &&
      (deterioration * machine.wear * (machine.sinceMaintenance + 1)) / 2 > maintenance.baseTime
    ) {
      machine.steps.push('maintenance');
      length += maintenance.baseTime + (maintenance.deterioration ?? 0) * machine.wear;
      [machine.wear, machine.sinceMaintenance] = [0, 0];
      machine.maintenances++;
    }
    const duration = timeOn(machine, job) + deterioration * machine.wear;
    let end = machine.clock + length + duration;
    for (const { from, to } of machine.stops)
      if (from < end && to > machine.clock) end += to - Math.max(from, machine.clock);
    Object.assign(machine, { clock: end, wear: machine.wear + duration, family: job.family });
    machine.sinceMaintenance++;
    machine.steps.push(job.id);
  }
  const sequence = machines.flatMap(({ id, steps }) => [id, ...steps]);
  return { sequence, cost: evaluate(instance, { sequence }).cost };
}

const timeOn = (machine, job) => job.timeOn?.[machine.id] ?? job.time / machine.speed;

/** A machine stays with its family while that has released jobs, the one due first each time. Then the job due first decides. */
const dueDatesWithinFamilies = (instance) =>
  dispatched(instance, (jobs, machine) => jobs.find(({ family }) => family === machine.family) ?? jobs[0]);

/** Lee, Bhaskaran and Pinedo, 1997. Their two look-aheads are tried on a small grid, and the best pair counts. */
function apparentCostWithSetups(instance) {
  const { jobs, setups, machines = [{}] } = instance;
  const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length || 1;
  const meanTime = mean(jobs.map(({ time }) => time));
  const meanSetup = mean(Object.values((machines[0].setups ?? setups)?.from ?? {}).flat());
  const planWith = (forSlack, forSetups) =>
    dispatched(instance, (released, machine) => {
      const bySetup = new Map();
      let [best, highest] = [released[0], -Infinity];
      for (let index = 0; index < released.length; index++) {
        const job = released[index];
        if (!job.timeOn && job.urgency <= highest) continue;
        const time = timeOn(machine, job);
        const urgency = job.timeOn ? Math.log(job.weight / time) : job.urgency;
        const bySlack = urgency - Math.max(0, job.due - time - machine.clock) / (forSlack * meanTime);
        if (bySlack <= highest) continue;
        if (!bySetup.has(job.family))
          bySetup.set(job.family, machine.setupOf(machine.family, job) / (forSetups * meanSetup));
        if (bySlack - bySetup.get(job.family) > highest)
          [best, highest] = [job, bySlack - bySetup.get(job.family)];
      }
      return best;
    });
  const lookAheads =
    jobs.length > MOST_TUNED
      ? [[6, 0.3]]
      : [1, 2, 6].flatMap((forSlack) => [0.1, 0.3, 1].map((forSetups) => [forSlack, forSetups]));
  return lookAheads
    .map((pair) => planWith(...pair))
    .reduce((best, plan) => (plan.cost < best.cost ? plan : best));
}

export const FLOOR_RULES = { 'EDD by family': dueDatesWithinFamilies, ATCS: apparentCostWithSetups };
