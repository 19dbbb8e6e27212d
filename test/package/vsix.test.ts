import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { parse } from '../../src/index';
import { VSIX } from '../support/paths';

describe('the .vsix', () => {
  let files;
  const text = (path) => Buffer.from(files[`extension/${path}`]).toString();
  before(() => {
    files = unzipSync(readFileSync(VSIX));
  });

  it('holds every file that its manifest names', () => {
    const named = text('package.json').match(
      /(?<=")(?:\.\/)?(?:media|syntaxes|dist\/(?:web\/)?extension)[^"]+/g,
    );
    assert.ok(named.length > 10);
    assert.deepEqual(
      named.filter((path) => !files[`extension/${path.replace('./', '')}`]),
      [],
    );
  });

  it('has a details page that links to nothing, and whose example is valid', () => {
    const page = text(
      /Content\.Details" Path="extension\/(.*?)"/.exec(
        Buffer.from(files['extension.vsixmanifest']).toString(),
      )[1],
    );
    assert.doesNotMatch(page, /\]\(|https?:/);
    assert.ok(parse(/```jsonc\n(.*?)```/s.exec(page)[1]).instance);
  });
});
