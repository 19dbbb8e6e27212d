import assert from 'node:assert/strict';
import { evaluate, jobId, parse } from '../../../src/index';
import { example, fixtureText } from '../../support/paths';
import { eventually } from '../support/eventually';
import { assertAccessible, layoutFaults } from '../support/looks';
import { useWorkbench } from '../support/workbench';

/** By id: the machine, times and state of each job in a file's plan. */
function jobsIn(text) {
  const { instance, diagnostics } = parse(text);
  assert.deepEqual(
    diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  );
  const { schedule } = evaluate(instance);
  const entryOf = (job, row) => {
    const [machine, startAt, endAt, state] = ['machine', 'startAt', 'endAt', 'state'].map(
      (key) => schedule[key][row],
    );
    return [jobId(instance, job), { machine, startAt, endAt, state }];
  };
  return Object.fromEntries(Array.from(schedule.job, entryOf));
}

describe('a week in the panel', () => {
  const test = useWorkbench({ sideBar: false });

  test('takes 60 orders from Monday morning to a new week, with no typing in the file', async (workbench, page) => {
    const { panel } = workbench;
    const saved = () => workbench.saved('week.slk');
    const idsWhere = (jobs, holds) => Object.keys(jobs).filter((id) => holds(jobs[id]));
    const barOf = (id) =>
      panel
        .locator('.step', { hasText: `Job ${id} ` })
        .locator('.bar rect')
        .first();
    const find = async (id) => {
      await panel.getByLabel('Find a job').fill(id);
      await page.keyboard.press('Enter');
      await panel.getByLabel('Find a job').fill('');
      await workbench.shows(panel.locator('.of-job strong'), id);
    };
    /** Types into the form that has just got the focus. */
    const answer = async (typed, outcome) => {
      await panel.locator('form :focus').waitFor();
      await page.keyboard.type(typed);
      await page.keyboard.press('Enter');
      await workbench.shows(panel.locator('#outcome'), outcome);
      await panel.locator('main:not(:has(.badge))').waitFor();
    };
    const act = async (label, typed, outcome) => {
      await workbench.button(label).click();
      await answer(typed, outcome);
    };

    await workbench.configure({ 'slk.timeLimit': 3 });
    await workbench.solve('week.slk', fixtureText('week60.slk'));
    await workbench.setTheme('Light Modern');
    await workbench.shows(panel.locator('#late'), /of 60 late/);
    assert.equal(await panel.locator('#what-if').count(), 0);
    await workbench.screenshot('week 1, solved');

    await workbench.button('Accept as plan').click();
    await workbench.shows(panel.locator('.headline'), /in your plan/);
    await act('Set the time', 'Tue 10:00', 'It is now Tue 12 Jan 10:00.');
    await workbench.shows(
      panel.locator('#changes'),
      /It is now Tue 12 Jan 10:00: \d+ jobs done, [2-4] running/,
    );
    assert.equal(await panel.locator('.past .now').count(), 1);
    const tuesday = jobsIn(await saved());
    await workbench.screenshot('week 2, Tuesday');

    const [first, second] = idsWhere(tuesday, ({ state }) => state === 'running');
    await barOf(first).click({ force: true });
    await act('Ended', '10:40', /ended at Tue 12 Jan 10:40, which is now the time/);
    await find(second);
    await act('Takes longer', '1 h', /takes 1 h longer, until/);
    const beforeRush = await saved();
    const begun = jobsIn(beforeRush);
    assert.equal(begun[first].endAt, '2027-01-12T10:40:00');

    await workbench.button('Rush order').click();
    await page.keyboard.type('soon');
    await page.keyboard.press('Enter');
    await workbench.shows(panel.getByRole('alert'), /The time is "soon". Write it like/);
    await workbench.screenshot('week 3, a rush order');
    await assertAccessible(workbench);
    await workbench.selectFieldInPanel();
    await answer('3 h', 'Job "RUSH-1" is added, due Tue 12 Jan.');
    await workbench.shows(panel.locator('#changes'), /RUSH-1 is new/);
    await workbench.button('Undo').click();
    await workbench.shows(panel.locator('#late'), /of 60 late/);
    assert.equal(await saved(), beforeRush);
    await workbench.run('SLK: Add a rush order');
    await answer('3 h', /is added/);

    await workbench.button('Machine down').click();
    await panel.getByLabel('Machine', { exact: false }).and(panel.locator('select')).selectOption('Press B');
    await panel.getByLabel('Down from now until').focus();
    await answer('15:00', '"Press B" is down until Tue 12 Jan 15:00.');
    const waiting = idsWhere(begun, ({ startAt }) => startAt.startsWith('2027-01-13'));
    await find(waiting[0]);
    await act('Material', 'Thu', /does not start before Thu 14 Jan/);
    await find('RUSH-1');
    await act('Run next', '', /runs next on/);
    assert.equal(await panel.locator('.machine .flag.pinned').count(), 1);

    // A begun job stays, and a trial of another outlives the actions that follow.
    const [held, target] = await Promise.all([second, waiting[1]].map((id) => barOf(id).boundingBox()));
    await page.mouse.move(held.x + held.width / 2, held.y + 10);
    await page.mouse.down();
    await page.mouse.move(target.x, target.y + 10, { steps: 8 });
    await page.mouse.up();
    await workbench.shows(panel.locator('#comparison'), /has begun, so it stays where it is/);
    const chartTop = async () => (await panel.locator('#gantt').boundingBox()).y;
    const top = await chartTop();
    await page.mouse.move(target.x + target.width / 2, target.y + 10);
    await page.mouse.down();
    await page.mouse.move(target.x + 250, target.y + 10, { steps: 8 });
    await workbench.shows(panel.locator('.headline'), /in this trial/);
    // Only the line that prices the trial may wrap.
    assert.ok(Math.abs((await chartTop()) - top) < 22);
    await page.mouse.up();
    await workbench.button('Reset').click();
    await barOf(waiting[1]).click({ force: true });
    await page.keyboard.press('Alt+ArrowRight');
    await workbench.shows(panel.locator('.headline'), /in this trial/);
    await find(waiting[2]);
    await act('Cancel order', '', /is cancelled/);
    await workbench.button('Trial').waitFor();

    await panel.getByRole('radio').nth(1).waitFor();
    await panel.getByRole('radio').first().click();
    await page.keyboard.press('ArrowRight');
    await workbench.shows(panel.locator('.headline'), /in this offer/);
    const moves = Number(/^Move (\d+) jobs?, and/.exec(await panel.locator('#offer strong').innerText())[1]);
    assert.equal(await panel.locator('.machine .flag.moved').count(), moves);
    assert.equal(await panel.locator('.moves button').count(), Math.min(moves, 12));
    await workbench.until('solved');
    await panel.locator('main').evaluate(() => scrollTo(0, 0));
    await workbench.editor.click();
    await workbench.goToTop();
    await workbench.editor.getByText(/Your plan: .* late/).waitFor();
    await workbench.screenshot('week in progress');
    assert.deepEqual(await panel.locator('main').evaluate(layoutFaults), []);
    await assertAccessible(workbench);
    await workbench.button('Run list').click();
    await workbench.enterPath('offer.html');
    await eventually(() =>
      assert.match(workbench.read('offer.html'), /an offer, not yet accepted.*class="status">moved/s),
    );
    await workbench.run('Notifications: Clear All Notifications');
    const late = await panel.locator('#late').innerText();
    await workbench.button('Accept').click();
    await workbench.shows(panel.locator('.headline p'), `${late} in your plan`);
    await find('RUSH-1');
    await act('Let go', '', /may be moved again/);

    const replanned = jobsIn(await saved());
    for (const id of idsWhere(begun, ({ state }) => state === 'done'))
      assert.deepEqual(replanned[id], begun[id]);
    await workbench.setTheme('Dark Modern');
    await workbench.run('SLK: Set the time');
    await answer('Fri 14:00', 'It is now Fri 15 Jan 14:00.');
    const friday = jobsIn(await saved());
    await workbench.screenshot('week 5, Friday');
    await act('New week', '', /finished jobs are dropped/);
    const text = await saved();
    const left = idsWhere(friday, ({ state }) => state !== 'done');
    assert.deepEqual(jobsIn(text), Object.fromEntries(left.map((id) => [id, friday[id]])));
    assert.match(text, /\/\/ Work that takes the wear back to 0\./);
    await workbench.screenshot('week 6, a new week');
  });

  test('opens the panel for a command, and takes its edit back with one Undo in the editor', async (workbench, page) => {
    await workbench.open('tuesday.slk', example('tuesday.slk'));
    await workbench.word('"W-119"').click();
    await workbench.run('SLK: Cancel an order');
    await workbench.panel.locator('form :focus').waitFor();
    await workbench.shows(workbench.panel.locator('.of-job strong'), 'W-119');
    await page.keyboard.press('Enter');
    await workbench.shows(workbench.panel.locator('#late'), /of 24 late/);
    await workbench.run('View: Focus First Editor Group');
    await page.keyboard.press('ControlOrMeta+Z');
    await workbench.shows(workbench.panel.locator('#late'), /of 25 late/);
    assert.equal(await workbench.saved('tuesday.slk'), example('tuesday.slk'));
    await workbench.run('SLK: Accept this schedule as the plan');
    await workbench.shows(workbench.panel.locator('#changes'), /running\.$/);
    assert.ok(parse(await workbench.saved('tuesday.slk')).instance.plan.sequence.includes('RUSH-1'));
  });
});
