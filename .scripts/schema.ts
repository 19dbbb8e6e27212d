// Writes the JSON schema from the table of fields. A test fails when the file is out of date.

import { writeFileSync } from 'node:fs';
import { jsonSchema } from '../src/instance/jsonSchema';

writeFileSync('syntaxes/slk.schema.json', `${JSON.stringify(jsonSchema(), undefined, 2)}\n`);
