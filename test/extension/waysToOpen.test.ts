import assert from 'node:assert/strict';
import { wayToOpen } from '../../src/extension/panel/waysToOpen';

describe('opening an export', () => {
  const way = (path, format, system, scheme = 'file') => wayToOpen({ scheme, path }, format, system);

  it('uses the system’s application, except for a path that Windows would be handed garbled', () => {
    assert.deepEqual(
      [
        way('/c:/My plans/a.html', 'html', 'windows'),
        way('/c:/Aufträge/a.html', 'html', 'windows'),
        way('/Aufträge/a.html', 'html', 'other'),
      ],
      ['application', 'folder', 'application'],
    );
  });
  it('stays inside the editor where the file is not on the user’s own disk', () => {
    assert.deepEqual(
      [way('/a', 'html', 'none'), way('/a', 'svg', 'other', 'vscode-vfs'), way('/a', 'csv', 'none')],
      ['preview', 'preview', 'editor'],
    );
  });
});
