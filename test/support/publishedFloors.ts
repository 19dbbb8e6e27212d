// Public instances with setups, releases and unlike machines. Each list is empty where its files are not at hand.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PUBLIC_DATA } from './paths';

const numbersIn = (text) => (text.match(/-?\d+/g) ?? []).map(Number);

function listed(folder, instanceOf) {
  const values = join(PUBLIC_DATA, folder, 'values.csv');
  if (!existsSync(values)) return [];
  const rows = readFileSync(values, 'utf8').trim().split(/\r?\n/).slice(1);
  return rows.map((row) => {
    const [name, value] = row.split(',');
    return {
      name,
      value: Number(value),
      instance: instanceOf(readFileSync(join(PUBLIC_DATA, folder, name), 'utf8')),
    };
  });
}

/** Cicirello, 2003: 60 jobs on one machine, each a family of its own. */
export const setupSet = () =>
  listed('setups', (text) => {
    const [times, weights, dues, triples] = text
      .split(/Process Times:|Weights:|Duedates:|Setup Times:/)
      .slice(1)
      .map(numbersIn);
    const jobs = times.map((time, job) => ({
      id: `j${job}`,
      time,
      weight: weights[job],
      due: dues[job],
      setup: 0,
    }));
    const from = Object.fromEntries(jobs.map(({ id }) => [id, jobs.map(() => null)]));
    for (let at = 0; at < triples.length; at += 3) {
      const [before, job, setup] = triples.slice(at, at + 3);
      if (before < 0) jobs[job].setup = setup;
      else from[`j${before}`][job] = setup;
    }
    return { slk: 3, jobs, setups: { to: jobs.map(({ id }) => id), from } };
  });

/** After Bülbül, Kaminsky and Yano: 20 or 40 jobs on one machine. */
export const releaseSet = () =>
  listed('releases', (text) => {
    const [count, ...numbers] = numbersIn(text);
    const jobs = Array.from({ length: count }, (_, job) => {
      const [time, release, due, , weight] = numbers.slice(5 * job, 5 * job + 5);
      return { time, release, due, weight };
    });
    return { slk: 3, jobs };
  });

/** Vallada and Ruiz, 2011: the makespan of 12 or 50 jobs, with times and a setup table for each machine. */
export const unlikeMachineSet = () =>
  listed('unlike-machines', (text) => {
    const [head, tables] = text.split('SSD');
    const [[count, machineCount], , ...rows] = head.trim().split(/\r?\n/).map(numbersIn);
    const ids = Array.from({ length: count }, (_, job) => `j${job}`);
    const machines = tables
      .split(/M\d+/)
      .slice(1, machineCount + 1)
      .map((table, machine) => {
        const times = numbersIn(table);
        const from = Object.fromEntries(
          ids.map((id, row) => [id, times.slice(row * count, (row + 1) * count)]),
        );
        return { id: `M${machine}`, setups: { to: ids, from } };
      });
    const jobs = ids.map((id, job) => ({
      id,
      time: rows[job][1],
      timeOn: Object.fromEntries(machines.map((own, machine) => [own.id, rows[job][2 * machine + 1]])),
    }));
    return { slk: 3, objective: 'makespan', machines, jobs };
  });
