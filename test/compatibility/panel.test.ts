import assert from 'node:assert/strict';
import { ROOT } from '../support/paths';
import { eventually } from '../vscode/support/eventually';
import { useWorkbench } from '../vscode/support/workbench';
import { panelView, plantState } from './panelState';
import { readReleases } from './releases';

describe('a panel that a release saved', () => {
  const test = useWorkbench();

  // Releases often saved the very same, which need come back only once.
  const scenes = new Map();
  for (const { name, panel } of readReleases(ROOT))
    for (const scene of panel)
      scenes.set(JSON.stringify([scene.text, scene.state, scene.view]), { name, ...scene });

  for (const { name, title, text, state, view } of scenes.values()) {
    test(`comes back as ${name} left it: ${title}`, async (workbench) => {
      await workbench.solve('scene.slk', text);
      assert.notDeepEqual(await panelView(workbench), view);
      await plantState(workbench, state);
      await workbench.reload();
      await eventually(async () => assert.deepEqual(await panelView(workbench), view), 40_000);
    });
  }
});
