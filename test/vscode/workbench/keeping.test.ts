import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '../../../src/index';
import { example } from '../../support/paths';
import { CLEAN, NAMED } from '../../support/text';
import { eventually } from '../support/eventually';
import { acceptPreview } from '../support/preview';
import { useWorkbench } from '../support/workbench';

describe('the panel and its document', () => {
  const test = useWorkbench();
  const tabs = (workbench, names) =>
    eventually(async () =>
      assert.deepEqual(
        (await workbench.page.locator('.tab .label-name').allInnerTexts()).sort(),
        names.sort(),
      ),
    );
  const showsTrial = (workbench) =>
    workbench.shows(workbench.panel.locator('main[data-phase=solved] #comparison'), /^This trial costs/);

  async function makeTrial(workbench) {
    await workbench.panel.locator('#schedule tbody tr').first().click();
    await workbench.button('Move later').click();
    await showsTrial(workbench);
  }

  async function rename(workbench, from, to) {
    await workbench.page
      .locator('.explorer-item')
      .getByText(from, { exact: true })
      .click({ button: 'right' });
    await workbench.page.getByRole('menuitem', { name: 'Rename' }).click({ delay: 300 });
    await workbench.page.locator('.explorer-item input').fill(to);
    await workbench.page.keyboard.press('Enter');
  }

  test('keeps a trial when an import is saved, saved again under another name, and reloaded', async (workbench) => {
    workbench.write('week.csv', 'Job,Time\nA,5\nB,16\nC,7\n');
    await workbench.run('Import jobs');
    await workbench.enterPath('week.csv');
    await acceptPreview(workbench, /3 jobs/);
    await workbench.run('Solve current instance');
    await makeTrial(workbench);
    for (const name of ['saved.slk', 'again.slk']) {
      await workbench.run('View: Focus First Editor Group');
      await workbench.run('File: Save As...');
      await workbench.enterPath(name);
      await tabs(workbench, [name, `Schedule: ${name}`]);
      await showsTrial(workbench);
    }
    await workbench.reload();
    await showsTrial(workbench);
    await workbench.button('Write to file').click();
    await workbench.shows(workbench.panel.locator('#comparison'), /^Your plan costs/);
    assert.ok(parse(await workbench.saved('again.slk')).instance.plan);
    assert.equal(parse(workbench.read('saved.slk')).instance.plan, undefined);
  });

  test('follows a renamed file, and a renamed folder while it is hidden', async (workbench, page) => {
    mkdirSync(join(workbench.workspace, 'plans'), { recursive: true });
    workbench.write('plans/old.slk', CLEAN);
    await page.locator('.explorer-item').getByText('plans', { exact: true }).click();
    await page.locator('.explorer-item').getByText('old.slk').dblclick();
    await workbench.run('Solve current instance');
    await makeTrial(workbench);
    await rename(workbench, 'old.slk', 'new.slk');
    await tabs(workbench, ['new.slk', 'Schedule: new.slk']);
    await showsTrial(workbench);

    await workbench.tab('Schedule: new.slk').click();
    await workbench.run('File: New Untitled Text File');
    await rename(workbench, 'plans', 'archive');
    await eventually(() => workbench.read('archive/new.slk'));
    await workbench.reload();
    await workbench.tab('Schedule: new.slk').click();
    await showsTrial(workbench);
  });

  test('says when its file is closed, and opens it again beside itself', async (workbench, page) => {
    await workbench.solve('closed.slk', CLEAN);
    await workbench.tab('closed.slk').click({ button: 'middle' });
    await workbench.until('closed');
    await workbench.button('Open it').click();
    await workbench.until('solved');
    assert.equal(await page.locator('.editor-group-container').count(), 2);
  });

  test('brings the panel of the file in front, and leaves none behind for a file passed through', async (workbench) => {
    await workbench.configure({ 'workbench.editor.enablePreview': false });
    await workbench.solve('one.slk', CLEAN);
    await makeTrial(workbench);
    for (const name of ['two.slk', 'three.slk']) {
      await workbench.open(name, CLEAN.replace('62', '620'));
      await workbench.shows(workbench.panel.locator('h1'), name);
    }
    await workbench.tab('one.slk').click();
    await showsTrial(workbench);
    await tabs(workbench, ['one.slk', 'two.slk', 'three.slk', 'Schedule: one.slk']);
  });

  test('writes a trial with the comments kept, as one undo step of the editor', async (workbench, page) => {
    await workbench.solve('own.slk', example('article.slk'));
    await makeTrial(workbench);
    await workbench.button('Write to file').click();
    await workbench.shows(workbench.panel.locator('#comparison'), /^Your plan costs/);
    const plan = ',\n  "plan": { "sequence": ["maintenance", 7, 8, 6, 3, 5, 1, 2, 4, 9] }';
    assert.equal(await workbench.saved('own.slk'), example('article.slk').replace('6 }', `6 }${plan}`));
    await workbench.run('View: Focus First Editor Group');
    await page.keyboard.press('ControlOrMeta+Z');
    assert.equal(await workbench.saved('own.slk'), example('article.slk'));
    await eventually(async () => assert.ok(await workbench.button('Undo').isDisabled()));
  });

  test('asks before it replaces a plan, and undoes that from the panel', async (workbench, page) => {
    await workbench.solve('mine.slk', NAMED);
    await makeTrial(workbench);
    await workbench.button('Write to file').click();
    await workbench.screenshot('replace a plan');
    await workbench.button('Keep it').click();
    assert.equal(await page.locator('.tab.dirty').count(), 0);
    for (const undo of [
      () => workbench.button('Undo').click(),
      () => workbench.panel.locator('#gantt').press('ControlOrMeta+Z'),
    ]) {
      await workbench.button('Write to file').click();
      await workbench.button('Replace it').click();
      await workbench.shows(workbench.panel.locator('#comparison'), /^Your plan costs/);
      assert.notEqual(await workbench.saved('mine.slk'), NAMED);
      await undo();
      await showsTrial(workbench);
      assert.equal(await workbench.saved('mine.slk'), NAMED);
    }
  });
});
