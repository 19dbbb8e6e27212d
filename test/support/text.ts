import { readDocument } from '../../src/language/reading/document';
import { answerProblem } from '../../src/solver/solve';

export const COSTS = '"costs": { "earliness": 4, "tardiness": 15, "windowStart": 5, "windowSize": 6 }';

export const CLEAN = `{
  "jobs": [62, 81, 25, 82, 26, 19, 55, 9, 91],
  "deterioration": 0.05,
  "maintenance": { "baseTime": 10, "deterioration": 0.1 },
  ${COSTS}
}
`;

export const NAMED = `{
  "jobs": [{ "id": "axle", "time": 12 }, 7, { "id": "bolt", "time": 30 }],
  "maintenance": { "baseTime": 1 },
  "deterioration": 0.5,
  ${COSTS},
  "plan": { "sequence": ["bolt", "maintenance", 2, "axle"] }
}
`;

/** Reads a text in which `|` marks the cursor. */
export function atCursor(marked) {
  return { document: readDocument(marked.replace('|', '')), offset: marked.indexOf('|') };
}

export function reportOf(text, title = 'Test') {
  const { problem } = readDocument(text);
  return { title, problem, answer: answerProblem(problem) };
}

export const SHOP = `{
  "slk": 2,
  "machines": ["Saw", { "id": "Mill", "wear": 10, "freeAt": 5 }],
  "jobs": [
    { "id": "axle", "time": 40, "due": 30, "weight": 2, "machine": "Saw" },
    { "id": "bolt", "time": 20, "due": 30, "machine": ["Mill", "Saw"] },
    { "id": "cam", "time": 10, "due": 90 }
  ],
  "deterioration": 0.5,
  "maintenance": { "baseTime": 1 },
  "plan": { "sequence": ["Mill", "maintenance", "bolt", "Saw", "cam", "maintenance", "axle"] }
}
`;

/** 2027-01-15 is a Friday, which is short. The days before it have a lunch break. */
export const DATED = `{
  "slk": 2,
  "timeUnit": "min",
  "calendar": {
    "start": "2027-01-14 07:00",
    "shifts": [
      { "days": ["Mon", "Tue", "Wed", "Thu", "Fri"], "from": "07:00", "to": "12:00" },
      { "days": ["Mon", "Tue", "Wed", "Thu"], "from": "12:30", "to": "16:00" }
    ],
    "closed": ["2027-01-18", { "from": "2027-02-01", "to": "2027-02-05" }]
  },
  "maintenance": { "baseTime": 95 },
  "deterioration": 1e-9,
  "jobs": [
    { "id": "axle", "time": 510, "due": "2027-01-14", "info": { "Customer": "North", "Drawing": 7.10 } },
    { "id": "bolt", "time": 205, "due": "2027-01-15 10:00" },
    { "id": "cam", "time": 60, "due": "2027-01-12" }
  ],
  "plan": { "sequence": ["axle", "maintenance", "bolt", "cam"] }
}
`;

/** Format 3, with a plan whose times are easy to check by hand. */
export const FLOOR = `{
  "slk": 3,
  "timeUnit": "min",
  "machines": [
    { "id": "Line", "family": "white", "down": [{ "from": 100, "to": 130 }] },
    { "id": "Booth", "speed": 2 }
  ],
  "jobs": [
    { "id": "door", "time": 40, "due": 60, "family": "black" },
    { "id": "rail", "time": 50, "due": 120, "family": "white", "release": 90 },
    { "id": "post", "time": 60, "due": 40, "setup": 5, "timeOn": { "Booth": 20 } }
  ],
  "setups": {
    "to":      ["white", "black"],
    "from": {
      "white": [      0,      10],
      "black": [     25,    null]
    }
  },
  "costs": { "lateJob": 100, "setup": 2 },
  "plan": { "sequence": ["Line", "door", "rail", "Booth", "post"] }
}
`;
