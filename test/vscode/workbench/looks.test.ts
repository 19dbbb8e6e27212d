import assert from 'node:assert/strict';
import axe from 'axe-core';
import { ARTICLE, jobsOfKind } from '../../support/instances';
import { example } from '../../support/paths';
import { eventually } from '../support/eventually';
import { useWorkbench } from '../support/workbench';

const THEMES = {
  'Dark Modern': 'vscode-dark',
  'Dark High Contrast': 'vscode-high-contrast',
  'Light High Contrast': 'vscode-high-contrast-light',
  'Light Modern': 'vscode-light',
};

function contrast(...colours) {
  const [dark, light] = colours
    .map((colour) => colour.match(/[\d.]+/g).map((part) => part / (colour.startsWith('color') ? 1 : 255)))
    .map((parts) => parts.map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4)))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue)
    .sort((one, other) => one - other);
  return (light + 0.05) / (dark + 0.05);
}

async function assertAccessible(workbench) {
  const body = workbench.panel.locator('body');
  await (await (await body.elementHandle()).ownerFrame()).evaluate(axe.source);
  const { violations, passes } = await body.evaluate(() => globalThis.axe.run());
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    [],
  );
  assert.ok(passes.length > 10);
}

/** What a user would see as broken: drifting bars, colliding labels, a page that scrolls sideways, noisy numbers. */
function layoutFaults(main) {
  const faults = [];
  for (const row of main.querySelectorAll('.row')) {
    const [label, bar] = ['.label', '.bar'].map((part) => row.querySelector(part).getBoundingClientRect());
    if (Math.abs(label.top + label.bottom - bar.top - bar.bottom) > 5)
      faults.push(`bar off its label: ${row.textContent}`);
  }
  for (const chart of main.querySelectorAll('svg')) {
    const frame = chart.getBoundingClientRect();
    const texts = [...chart.querySelectorAll('text')].map((text) => ({
      name: text.textContent,
      box: text.getBoundingClientRect(),
    }));
    texts.forEach(({ name, box }, index) => {
      if (box.left < frame.left - 1 || box.right > frame.right + 1) faults.push(`cut off: ${name}`);
      for (const other of texts.slice(index + 1)) {
        const touches =
          box.left < other.box.right &&
          other.box.left < box.right &&
          box.top + 2 < other.box.bottom &&
          other.box.top + 2 < box.bottom;
        if (touches) faults.push(`collision: ${name} and ${other.name}`);
      }
    });
  }
  for (const grid of main.querySelectorAll('.grid')) {
    if (grid.scrollWidth > grid.clientWidth || grid.scrollHeight > grid.clientHeight)
      faults.push(`${grid.id} overflows`);
  }
  if (!/Due from.*Due to/.test(main.querySelector('#schedule thead').textContent))
    faults.push('no due windows');
  for (const selector of [
    '.row .label',
    '#schedule tbody td:nth-child(2)',
    '#job-costs tbody td:nth-child(2)',
  ]) {
    const names = [...main.querySelectorAll(selector)].map((name) => name.textContent);
    if (new Set(names).size < names.length) faults.push(`equal names: ${names}`);
    if (names.some((name) => name.startsWith('#'))) faults.push(`no names: ${names}`);
  }
  if (main.querySelector('.columns').offsetWidth < 0.9 * innerWidth) faults.push('blank margins');
  for (const cell of main.querySelectorAll('.number div, .tiles strong'))
    if (/(?<![.\d])\d{4}/.test(cell.textContent)) faults.push(`not grouped: ${cell.textContent}`);
  if (document.documentElement.scrollWidth > document.documentElement.clientWidth)
    faults.push('the page scrolls sideways');
  return [...faults, ...(main.textContent.match(/\.\d*(?:0{7}|9{7})\d|NaN|Infinity|undefined/g) ?? [])];
}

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

  for (const count of [1, 7, 40, 300, 100_000]) {
    test(`lays ${count} jobs out at 400, 450, 720 and 1920 px`, async (workbench, page) => {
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
      for (const width of [400, 450, 720, 1920]) {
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
