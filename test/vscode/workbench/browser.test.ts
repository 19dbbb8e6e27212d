import assert from 'node:assert/strict';
import writeWorkbook from 'write-excel-file/node';
import { slk } from '../../support/cli';
import { largeInstance } from '../../support/instances';
import { CLEAN } from '../../support/text';
import { eventually } from '../support/eventually';
import { acceptPreview } from '../support/preview';
import { useWorkbench } from '../support/workbench';

describe('the extension in a browser-only host', () => {
  const test = useWorkbench({ browserOnly: true });

  test('marks a mistake, hovers and solves', async (workbench, page) => {
    await workbench.open('web.slk', CLEAN.replace('25', '-25'));
    await page.locator('.squiggly-error').waitFor();
    await workbench.retype('-25', '25');
    await workbench.hover(/^25$/, /Job 3.*4 of 9.*977\.31/s);
    await workbench.run('Solve current instance');
    await workbench.shows(workbench.panel.locator('#cost'), '17,476.37');
    await workbench.panel.locator('#positions').waitFor();
  });

  test('stops a search and keeps its best', async (workbench) => {
    await workbench.configure({ 'slk.timeLimit': 1e6 });
    await workbench.open('endless.slk', largeInstance(50_000, 777));
    await workbench.run('Solve current instance');
    await workbench.shows(workbench.panel.locator('main'), /Searching….*best cost found/s);
    await workbench.button('Stop').click();
    await workbench.until('solved');
    await workbench.shows(workbench.panel.locator('#answer'), /best cost found\s+\d/);
  });

  test('imports a long workbook', async (workbench) => {
    const rows = Array.from({ length: 20_000 }, (_, job) => [`Gehäuse ${job}`, 1 + (job % 37)]);
    workbench.write('Aufträge.xlsx', await writeWorkbook([['Auftrag', 'Dauer'], ...rows]).toBuffer());
    await workbench.run('Import jobs');
    await workbench.enterPath('Aufträge.xlsx');
    await acceptPreview(workbench, /20,000 jobs/);
  });

  test('opens an example, and exports what the command line does', async (workbench, page) => {
    await workbench.run('SLK: Open an example');
    await workbench.pick('workshop');
    await workbench.until('solved');
    for (const format of ['csv', 'svg']) {
      await workbench.button(format.toUpperCase()).click();
      await workbench.enterPath(`web.${format}`);
      const { stdout } = slk(['solve', 'examples/workshop.slk', `--${format}`]);
      await eventually(() => assert.equal(workbench.read(`web.${format}`), stdout));
    }
    await workbench.button('HTML').click();
    await workbench.enterPath('web.html');
    await workbench.toasts.filter({ hasText: 'web.html' }).getByRole('button', { name: 'Open' }).click();
    await workbench.shows(workbench.panel.locator('body'), /Grinder.*The instance/s);
    assert.equal(await page.locator('iframe.webview').filter({ visible: true }).count(), 2);
    await workbench.screenshot('preview');
  });
});
