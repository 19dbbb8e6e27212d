import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { ROOT } from '../support/paths';

describe('the grammar', () => {
  it('gives the scopes that grammar.slk asserts', () => {
    const runner = require.resolve('vscode-tmgrammar-test/dist/unit.js');
    const { status, stdout, stderr } = spawnSync(process.execPath, [runner, 'test/language/grammar.slk'], {
      cwd: ROOT,
      encoding: 'utf8',
    });
    assert.equal(status, 0, stdout + stderr);
    assert.match(stdout, /run successfuly|run successfully/);
  });
});
