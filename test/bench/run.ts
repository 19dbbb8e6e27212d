// Prints the tables of docs/performance.md. `npm run bench -- one` (or another name below) prints only those.

import { cpus } from 'node:os';
import { benchGaps, benchQuotes, benchReasons } from './answers';
import { benchBaseline } from './baseline';
import { benchFit } from './fit';
import { benchFloors, benchLargeFloors, benchSmallFloors } from './floors';
import { benchImport } from './importing';
import { benchOneMaintenance } from './oneMaintenance';
import { benchHighs, benchPublicLists } from './peers';
import { benchReplanning } from './replanning';
import { benchSeveralMaintenances } from './severalMaintenances';
import { benchLargeShops, benchPublished, benchShops } from './shops';

const PARTS = {
  one: benchOneMaintenance,
  several: benchSeveralMaintenances,
  highs: benchHighs,
  lists: benchPublicLists,
  published: benchPublished,
  shops: benchShops,
  large: benchLargeShops,
  floors: benchFloors,
  'small-floors': benchSmallFloors,
  'large-floors': benchLargeFloors,
  replanning: benchReplanning,
  gaps: benchGaps,
  reasons: benchReasons,
  quotes: benchQuotes,
  fit: benchFit,
  import: benchImport,
  baseline: benchBaseline,
};

async function main(names) {
  console.log(
    `Node ${process.versions.node} on ${process.platform}, ${cpus().length} cores of ${cpus()[0].model}`,
  );
  for (const [name, bench] of Object.entries(PARTS))
    if (names.length === 0 || names.includes(name)) await bench();
}

void main(process.argv.slice(2));
