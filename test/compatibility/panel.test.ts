import assert from 'node:assert/strict';
import { ROOT } from '../support/paths';
import { eventually } from '../vscode/support/eventually';
import { useWorkbench } from '../vscode/support/workbench';
import { panelView, plantState } from './panelState';
import { readReleases } from './releases';

describe('a panel that a release saved', () => {
  const test = useWorkbench();

  for (const { name, panel } of readReleases(ROOT)) {
    for (const { title, text, state, view } of panel) {
      test(`comes back as ${name} left it: ${title}`, async (workbench) => {
        await workbench.solve('scene.slk', text);
        assert.notDeepEqual(await panelView(workbench), view);
        await plantState(workbench, state);
        await workbench.reload();
        await eventually(async () => assert.deepEqual(await panelView(workbench), view), 40_000);
      });
    }
  }
});
