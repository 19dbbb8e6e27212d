import assert from 'node:assert/strict';
import { evaluate, parse, solve } from '../../../src';
import { example } from '../../support/paths';
import { seededShop } from '../../support/shops';
import { eventually } from '../support/eventually';
import { assertAccessible, contrast, layoutFaults, THEMES } from '../support/looks';
import { useWorkbench } from '../support/workbench';

const SHOP = {
  slk: 2,
  timeUnit: 'min',
  machines: ['Saw', 'Mill', 'Drill'],
  jobs: [
    { id: 'a', time: 40, due: 40, weight: 5, machine: 'Saw' },
    { id: 'b', time: 30, due: 60, weight: 2, machine: ['Saw', 'Drill'] },
    { id: 'c', time: 50, due: 50, weight: 4, machine: 'Mill' },
    { id: 'd', time: 20, due: 55, weight: 3 },
    { id: 'e', time: 60, due: 60, weight: 5, machine: 'Drill' },
  ],
};

const bar = (workbench, id) =>
  workbench.panel
    .locator('.step')
    .filter({ has: workbench.panel.locator('.label').getByText(id, { exact: true }) })
    .locator('.bar');
const lanesOf = (workbench) =>
  workbench.panel
    .locator('.machine')
    .evaluateAll((lanes) =>
      lanes
        .map((lane) => [...lane.querySelectorAll('.label')].map((label) => label.textContent).join(''))
        .join('|'),
    );

/** The lanes are as given, and the price on show is the library's for them. */
async function assertTrial(workbench, lanes) {
  await eventually(async () => assert.equal(await lanesOf(workbench), lanes));
  const sequence = lanes.split('|').flatMap((ids, machine) => [SHOP.machines[machine], ...ids]);
  const cost = evaluate(SHOP, { sequence }).cost.toFixed(2);
  await workbench.shows(workbench.panel.locator('#comparison'), new RegExp(`This trial costs ${cost}:`));
}

describe('a shop of several machines', () => {
  const test = useWorkbench({ sideBar: false });

  test('shows lanes, loads and late jobs, and prices a job dragged within and between lanes', async (workbench, page) => {
    const { panel } = workbench;
    await workbench.solve('shop.slk', SHOP);
    assert.equal(await lanesOf(workbench), 'ab|cd|e');
    await workbench.shows(
      panel.locator('#late-jobs tbody'),
      /^d\s+Mill\s+55.00\s+70.00\s+15.00\s+45.00\s+b\s+Saw/,
    );
    await workbench.shows(panel.locator('#machines tbody'), /Drill\s+1\s+0\s+60.00\s+60.00\s+85.7%/);
    assert.equal(await panel.locator('.step.late').count(), 2);
    assert.equal(await panel.locator('.step .due').count(), 5);
    await bar(workbench, 'b').hover();
    await workbench.shows(
      panel.locator('#selected'),
      'Job b on Saw: 40.00 to 70.00, due 60.00, 10.00 min late, which costs 20.00',
    );

    const left = (await bar(workbench, 'c').boundingBox()).x + 20;
    await workbench.drag(bar(workbench, 'd'), bar(workbench, 'c'), { x: left });
    await assertTrial(workbench, 'ab|dc|e');
    await workbench.drag(bar(workbench, 'b'), bar(workbench, 'e'), {
      x: (await bar(workbench, 'b').boundingBox()).x + 150,
    });
    await assertTrial(workbench, 'a|dc|eb');
    await workbench.drag(bar(workbench, 'c'), bar(workbench, 'a'));
    await workbench.shows(panel.locator('#comparison'), 'Job "c" may run only on "Mill".');
    assert.equal(await lanesOf(workbench), 'a|dc|eb');
    await workbench.button('Undo').click();
    await assertTrial(workbench, 'ab|dc|e');

    await bar(workbench, 'b').click();
    await page.keyboard.press('Alt+ArrowDown');
    await assertTrial(workbench, 'a|dc|eb');
    await page.keyboard.press('Alt+ArrowLeft');
    await assertTrial(workbench, 'a|dc|be');
    await page.keyboard.press('ArrowUp');
    await workbench.shows(panel.locator('#selected'), /^Job d on Mill/);
    await page.keyboard.press('Alt+ArrowUp');
    await assertTrial(workbench, 'da|c|be');

    await workbench.button('Accept as plan').click();
    await workbench.shows(panel.locator('#comparison'), /^Your plan costs/);
    assert.deepEqual(parse(await workbench.saved('shop.slk')).instance.plan.sequence, [
      'Saw',
      'd',
      'a',
      'Mill',
      'c',
      'Drill',
      'b',
      'e',
    ]);
  });

  test('explains a late job and a machine in the editor, and renames a machine everywhere', async (workbench, page) => {
    await workbench.open('hover.slk', SHOP);
    await workbench.hover('"b"', 'It ends 10.00 min late, which costs 20.00.');
    await workbench.hover('"Drill"', '85.7%');
    await page.mouse.move(0, 0);
    await page.keyboard.press('Escape');
    await workbench.word('"Saw"').click();
    await page.keyboard.press('F2');
    await page.locator('.rename-box input').fill('Band saw');
    await page.keyboard.press('Enter');
    await workbench.word('Band').waitFor();
    assert.deepEqual(
      JSON.parse(await workbench.saved('hover.slk')),
      JSON.parse(JSON.stringify(SHOP).replaceAll('"Saw"', '"Band saw"')),
    );
  });

  test('offers the analyses that have a meaning, and no others', async (workbench) => {
    const { panel } = workbench;
    // The proofs must not race the clock.
    await workbench.configure({ 'slk.timeLimit': 600 });
    await workbench.solve('mixed.slk', example('promised-and-open.slk'));
    await panel.locator('#analyses summary').click();
    for (const name of ['See what a machine is worth', 'See what one more is worth'])
      await workbench.button(name).click();
    // The sensitivity needs no proof, and would use the time.
    await workbench.configure({});
    await workbench.button('Compute sensitivity').click();
    await workbench.shows(
      panel.locator('#what-if'),
      /One more machine, fresh, would save [\d.]+ Doing without "Lathe 2" would add/,
    );
    await panel.locator('#counts').press('Home');
    await workbench.shows(
      panel.locator('#comparison'),
      new RegExp(
        `This trial costs ${solve({ ...parse(example('promised-and-open.slk')).instance, maintenance: undefined }).cost.toFixed(2)}`,
      ),
    );
    await workbench.button('Reset').click();
    await panel.locator('.tornado').getByText('Window size').waitFor({ timeout: 60_000 });
    assert.equal(await panel.getByText('maintenance position').count(), 0);
    await workbench.page.setViewportSize({ width: 1490, height: 2200 });
    await panel.locator('body').evaluate(() => scrollTo(0, 0));
    await workbench.screenshot('shop mixed');
  });

  test('is readable and accessible in each kind of theme', async (workbench) => {
    await workbench.configure({ 'slk.timeLimit': 1 });
    await workbench.solve('week.slk', example('week.slk'));
    await workbench.panel.locator('#late-jobs tbody tr').first().click();
    await workbench.panel.locator('body').evaluate(() => scrollTo(0, 0));
    for (const [theme, kind] of Object.entries(THEMES)) {
      await workbench.setTheme(theme);
      await workbench.panel.locator(`body[data-vscode-theme-kind=${kind}]`).waitFor();
      const pairs = await workbench.panel
        .locator('.step:has(.label)')
        .evaluateAll((steps) =>
          steps.map((step) =>
            ['.bar rect', '.label'].map((part) => getComputedStyle(step.querySelector(part)).fill),
          ),
        );
      assert.equal(pairs.length, 24);
      for (const pair of pairs) assert.ok(contrast(...pair) >= 4.5, `${pair} in ${theme}`);
      await assertAccessible(workbench);
      await workbench.screenshot(`shop ${theme}`);
    }
  });

  test('lays small and large shops out at 450, 720 and 1920 px', async (workbench, page) => {
    await workbench.configure({ 'slk.timeLimit': 1 });
    for (const [count, machines] of [
      [12, 1],
      [60, 4],
      [20_000, 30],
    ]) {
      await workbench.solve(
        `shop-${count}.slk`,
        JSON.stringify(seededShop(7, count, machines, { wear: 0.4, isUneven: true })),
      );
      await workbench.shows(workbench.panel.locator('#late'), new RegExp(`of ${count.toLocaleString('en')}`));
      const main = workbench.panel.locator('main');
      for (const width of [450, 720, 1920]) {
        await page.setViewportSize({ width: 2 * width + 50, height: 1400 });
        await eventually(async () => {
          assert.ok(Math.abs((await main.evaluate(() => innerWidth)) - width) < 5);
          assert.deepEqual(await main.evaluate(layoutFaults), []);
        });
        await workbench.screenshot(
          `shop of ${count} ${width} px`,
          page.locator('.editor-group-container').last(),
        );
      }
    }
    await workbench.panel.locator('.step').nth(40).locator('.bar').click();
    for (let presses = 0; presses < 3; presses++) await workbench.button('Zoom in').click();
    await eventually(async () =>
      assert.equal(await workbench.panel.locator('.step:not([data-count="1"])').count(), 0),
    );
  });
});
