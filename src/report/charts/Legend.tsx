import type { JSX } from 'preact';
import { hasOpenJobs, isShopLike, type Problem } from '../../model/problem';
import type { Timing } from '../sentences';
import { DueMark, LateSign, MaintenanceMark, TimingMark, WearMark, WindowMark, type Box } from './marks';
import { textWidth, type Palette } from './palette';

const LINE_HEIGHT = 18;

export interface ChartFrame {
  /** Unique in the page, for the fill patterns. */
  id: string;
  problem: Problem;
  width: number;
  palette: Palette;
  hasMaintenance: boolean;
}

type Entry = [label: string, mark: JSX.Element];

/** Only the marks that the problem's chart can have. */
function entriesFor({ id, problem, palette, hasMaintenance }: ChartFrame): Entry[] {
  const box = { x: 0, y: -5, width: 16, height: 10 };
  const [hasOpen, hasLanes, isShop] = [
    hasOpenJobs(problem),
    problem.machines.length > 1,
    isShopLike(problem),
  ];
  const timingEntry = (timing: Timing): Entry => [
    timing,
    <TimingMark timing={timing} x={11} y={0} palette={palette} />,
  ];
  const entries: (Entry | false)[] = [
    [hasLanes ? 'job' : 'base time', <rect {...box} fill={palette.base} />],
    isShop && ['late job', <LateSwatch box={box} palette={palette} />],
    (!isShop || problem.deterioration > 0) && [
      'added by wear',
      <WearMark box={box} id={id} palette={palette} />,
    ],
    hasMaintenance && ['maintenance', <MaintenanceMark box={box} id={id} palette={palette} />],
    hasOpen && [
      hasLanes && problem.dueWindow === 'slack' ? 'open jobs start on time' : 'due window',
      <WindowMark box={box} palette={palette} />,
    ],
    problem.dues !== undefined && ['due', <DueMark x={11} y={-3} isMissed={false} palette={palette} />],
    problem.dues !== undefined && ['due and missed', <DueMark x={11} y={-3} isMissed palette={palette} />],
    problem.calendar !== undefined && [
      'break',
      <path d="M11 -6v12" stroke={palette.muted} stroke-dasharray="3 2" />,
    ],
    hasOpen && !hasLanes && timingEntry('early'),
    !hasLanes && timingEntry('on time'),
    !isShop && timingEntry('late'),
  ];
  return entries.filter((entry) => entry !== false);
}

function LateSwatch({ box, palette }: { box: Box; palette: Palette }): JSX.Element {
  return (
    <g>
      <rect {...box} fill={palette.late} />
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
