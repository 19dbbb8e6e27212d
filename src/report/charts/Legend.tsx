import type { JSX } from 'preact';
import { uses } from '../../model/features';
import { highestWearRate, isShopLike, quotesWindows, type Problem } from '../../model/problem';
import { shorten } from '../../text/printable';
import { hasLanes } from '../floor';
import type { Timing } from '../sentences';
import type { Flag } from '../week';
import { colourOfFamily, familyColours, ReleaseMark, SetupMark, StoppageMark, WaitMark } from './floorMarks';
import {
  DueMark,
  LateFrame,
  LateSign,
  MaintenanceMark,
  TimingMark,
  WearMark,
  WindowMark,
  type Box,
} from './marks';
import { textWidth, type Palette } from './palette';
import { FLAG_LABELS, FlagMark, NowLine } from './weekMarks';

const LINE_HEIGHT = 18;

export interface ChartFrame {
  /** Unique in the page, for the fill patterns. */
  id: string;
  problem: Problem;
  width: number;
  palette: Palette;
  hasMaintenance: boolean;
  /** Whether a lane's jobs have the colours of their families, where they name any. */
  coloursFamilies?: boolean;
  /** By job, in a chart of lanes. */
  flags?: ReadonlyMap<number, Flag>;
}

type Entry = [label: string, mark: JSX.Element];

/** Only the marks that the problem's chart can have. */
function entriesFor(frame: ChartFrame): Entry[] {
  const { id, problem, palette, hasMaintenance } = frame;
  const box = { x: 0, y: -5, width: 16, height: 10 };
  const [hasOpen, isInLanes, isShop] = [quotesWindows(problem), hasLanes(problem), isShopLike(problem)];
  const families = isColouredByFamily(frame) ? [...familyColours(problem).keys()] : [];
  const mark = { box, id, palette };
  const flags = new Set(frame.flags?.values());
  const hasDown = problem.machines.some(({ down }) => down?.length);
  const timingEntry = (timing: Timing): Entry => [
    timing,
    <TimingMark timing={timing} x={11} y={0} palette={palette} />,
  ];
  const entries: (Entry | false)[] = [
    families.length === 0 && [isInLanes ? 'job' : 'base time', <rect {...box} fill={palette.base} />],
    // Past the palette's end the colours come round again, so there they no longer name a family.
    ...(families.length > palette.families.length ? [] : families).map((family): Entry => [
      shorten(problem.families?.names[family] ?? '', 20),
      <rect {...box} fill={colourOfFamily(problem, palette, family)} />,
    ]),
    families.length > palette.families.length && [
      'job, in a colour for its family',
      <rect {...box} fill={palette.families[1]} />,
    ],
    (isShop || isInLanes) &&
      (hasOpen || problem.dues !== undefined) && [
        'late job',
        <LateSwatch box={box} palette={palette} isFramed={families.length > 0} />,
      ],
    uses(problem, 'setups') && ['setup', <SetupMark {...mark} />],
    uses(problem, 'releases') && ['release', <ReleaseMark x={9} y={4} palette={palette} />],
    uses(problem, 'releases') && ['waiting', <WaitMark {...mark} />],
    hasDown && [
      'down',
      <g>
        <StoppageMark {...mark} isDown={false} />
        <StoppageMark {...mark} isDown />
      </g>,
    ],
    problem.calendar?.usualShifts !== undefined && ['no shift', <StoppageMark {...mark} isDown={false} />],
    (!(isShop || isInLanes) || highestWearRate(problem) > 0) && [
      'added by wear',
      <WearMark box={box} id={id} palette={palette} />,
    ],
    hasMaintenance && ['maintenance', <MaintenanceMark box={box} id={id} palette={palette} />],
    hasOpen && [
      isInLanes && problem.dueWindow === 'slack' ? 'open jobs start on time' : 'due window',
      <WindowMark box={box} palette={palette} />,
    ],
    problem.dues !== undefined && ['due', <DueMark x={11} y={-3} isMissed={false} palette={palette} />],
    problem.dues !== undefined && ['due and missed', <DueMark x={11} y={-3} isMissed palette={palette} />],
    problem.calendar !== undefined && [
      'break',
      <path d="M11 -6v12" stroke={palette.muted} stroke-dasharray="3 2" />,
    ],
    problem.now !== undefined && ['now', <NowLine x={11} band={{ y: -6, height: 12 }} palette={palette} />],
    ...(Object.keys(FLAG_LABELS) as Flag[]).map(
      (flag): Entry | false =>
        flags.has(flag) && [FLAG_LABELS[flag], <FlagMark flag={flag} x={10} y={0} palette={palette} />],
    ),
    hasOpen && !isInLanes && timingEntry('early'),
    !isInLanes && timingEntry('on time'),
    !isShop && !isInLanes && timingEntry('late'),
  ];
  return entries.filter((entry) => entry !== false);
}

export function isColouredByFamily({ problem, coloursFamilies = false }: ChartFrame): boolean {
  return coloursFamilies && hasLanes(problem) && familyColours(problem).size > 0;
}

function LateSwatch({
  box,
  palette,
  isFramed,
}: {
  box: Box;
  palette: Palette;
  isFramed: boolean;
}): JSX.Element {
  return (
    <g>
      <rect {...box} fill={isFramed ? palette.muted : palette.late} />
      {isFramed && <LateFrame box={box} palette={palette} />}
      <LateSign x={box.x + box.width / 2} y={0} palette={palette} />
    </g>
  );
}

/** The legend, wrapped to the chart's width. */
export function legend(frame: ChartFrame): { element: JSX.Element; height: number } {
  const { width, palette } = frame;
  let x = 2;
  let y = LINE_HEIGHT / 2;
  const placed = entriesFor(frame).map(([label, mark]) => {
    const entryWidth = 26 + textWidth(label) * 0.95;
    if (x + entryWidth > width) [x, y] = [2, y + LINE_HEIGHT];
    const transform = `translate(${x} ${y})`;
    x += entryWidth + 6;
    return (
      <g transform={transform}>
        {mark}
        <text x="21" y="4" fill={palette.muted}>
          {label}
        </text>
      </g>
    );
  });
  return { element: <g class="legend">{placed}</g>, height: y + LINE_HEIGHT };
}
