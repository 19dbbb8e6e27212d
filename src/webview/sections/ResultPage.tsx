import type { JSX } from 'preact';
import { whyNoPositions } from '../../analysis/positions';
import type { Status } from '../protocol';
import type { PricedAnswer } from '../state/pricedAnswer';
import { useShownSchedule, type PageState } from '../state/shownSchedule';
import type { AnalysisProps } from './AnalysisStatus';
import { CostSection } from './CostSection';
import { CountsSection } from './CountsSection';
import { PlanBar } from './PlanBar';
import { PositionsSection } from './PositionsSection';
import { ScheduleSection } from './ScheduleSection';
import { SensitivitySection } from './SensitivitySection';
import { Summary } from './Summary';

interface Props extends AnalysisProps {
  priced: PricedAnswer;
  status: Status;
  page: PageState;
}

/** The answer first, then the schedule, what it costs, and why it is the best. */
export function ResultPage({ priced, status, page, ...analyses }: Props): JSX.Element {
  const onShow = useShownSchedule(priced, page, status);
  const { problem } = priced;
  const hasChoice = problem.maintenance !== undefined && problem.times.length > 1;
  return (
    <>
      <Summary onShow={onShow} status={status} />
      <PlanBar onShow={onShow} />
      <div class="columns">
        <ScheduleSection onShow={onShow} />
        <div>
          <CostSection onShow={onShow} />
          {hasChoice && !whyNoPositions(problem) && <PositionsSection onShow={onShow} {...analyses} />}
          {hasChoice && <CountsSection onShow={onShow} {...analyses} />}
          <SensitivitySection onShow={onShow} {...analyses} />
        </div>
      </div>
    </>
  );
}
