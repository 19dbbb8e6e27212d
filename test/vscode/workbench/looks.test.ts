import assert from 'node:assert/strict';
import { ARTICLE, jobsOfKind } from '../../support/instances';
import { example } from '../../support/paths';
import { eventually } from '../support/eventually';
import { assertAccessible, contrast, layoutFaults, THEMES } from '../support/looks';
import { useWorkbench } from '../support/workbench';

describe('the looks of the panel', () => {
  const test = useWorkbench({ sideBar: false });

  test('is readable and accessible in each kind of theme', async (workbench) => {
    await workbench.solve('workshop.slk', example('workshop.slk'));
    await workbench.panel.getByRole('button', { name: 'Compute sensitivity' }).click();
    await workbench.panel.locator('.tornado').getByText('Window size').waitFor();
    await workbench.panel.locator('#schedule tbody tr').nth(6).click();
    await workbench.panel.locator('body').evaluate(() => scrollTo(0, 0));
    for (const [theme, kind] of Object.entries(THEMES)) {
      await workbench.setTheme(theme);
      await workbench.panel.locator(`body[data-vscode-theme-kind=${kind}]`).waitFor();
      const { background, marks, texts } = await workbench.panel.locator('body').evaluate((body) => ({
        background: getComputedStyle(body).backgroundColor,
        marks: [
          ['.bar rect:not([class])', 'fill'],
          ['.wear', 'stroke'],
          ['.maintenance', 'stroke'],
          ['.window path', 'stroke'],
          ['.point', 'fill'],
        ].map(([selector, paint]) => getComputedStyle(body.querySelector(selector))[paint]),
        texts: [...body.querySelectorAll('svg text')].map((text) => getComputedStyle(text).fill),
      }));
      for (const colour of marks) assert.ok(contrast(colour, background) >= 3, `${colour} in ${theme}`);
      for (const colour of texts) assert.ok(contrast(colour, background) >= 4.5, `${colour} in ${theme}`);
      await assertAccessible(workbench);
      await workbench.hover('housing', 'Position');
      await workbench.screenshot(theme);
    }
    await workbench.retype('62', 'x');
    await workbench.until('invalid');
    await assertAccessible(workbench);
  });

  test('reaches every control with Tab', async (workbench, page) => {
    await workbench.solve('tab.slk', ARTICLE);
    await workbench.panel.locator('#counts').waitFor();
    await workbench.panel.locator('#positions').waitFor();
    const controls = workbench.panel.locator('button:enabled, input, .chart, [role=grid]');
    await controls.first().focus();
    for (const control of await controls.all()) {
      assert.ok(
        await control.evaluate((element) => element === document.activeElement),
        await control.innerHTML(),
      );
      await page.keyboard.press('Tab');
    }
    await workbench.panel.locator('#gantt').focus();
    for (const key of ['+', 'ArrowRight']) await page.keyboard.press(key);
    await eventually(async () =>
      assert.deepEqual(await workbench.panel.locator('.row .label').allTextContents(), [
        '5',
        '1',
        '2',
        '4',
        '9',
      ]),
    );
  });

  for (const count of [1, 40, 300, 100_000]) {
    test(`lays ${count} jobs out at 400, 720 and 1920 px`, async (workbench, page) => {
      await workbench.setTheme(count === 40 ? 'Dark Modern' : 'Light Modern');
      const name = (job) => `Hydraulic manifold block WM-${2040 + job}, second operation`;
      const jobs = jobsOfKind('uniform', count).map((time, job) =>
        count > 300 ? time : { id: name(job), time: Math.round(time * 60) },
      );
      await workbench.solve(`jobs-${count}.slk`, {
        ...ARTICLE,
        timeUnit: 's',
        deterioration: 0.9 / count,
        maintenance: { baseTime: 3 },
        jobs,
      });
      if (count > 1) await workbench.panel.locator('#positions').waitFor();
      if (count <= 300) {
        await workbench.button('Compute sensitivity').click();
        await workbench.panel.locator('.tornado').getByText('Window size').waitFor();
        await workbench.panel.locator('body').evaluate(() => scrollTo(0, 0));
      }
      const main = workbench.panel.locator('main');
      for (const width of [400, 720, 1920]) {
        await page.setViewportSize({ width: 2 * width + 50, height: width > 1000 ? 1300 : 2000 });
        await eventually(async () => {
          assert.ok(Math.abs((await main.evaluate(() => innerWidth)) - width) < 5);
          assert.deepEqual(await main.evaluate(layoutFaults), []);
        });
        await workbench.screenshot(
          `${count} jobs ${width} px`,
          page.locator('.editor-group-container').last(),
        );
      }
    });
  }
});
