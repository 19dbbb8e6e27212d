import type { JSX } from 'preact';
import { whyNoPositions } from '../../analysis/positions';
import { describesMaintenance, isShopLike } from '../../model/problem';
import { hasLanes } from '../../report/floor';
import { hasComponents } from '../../report/tables/costTables';
import { InteractiveLanes } from '../chart/InteractiveLanes';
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
import { ShopSection } from './ShopSection';
import { Summary } from './Summary';
import { WhatIfSection } from './WhatIfSection';

interface Props extends AnalysisProps {
  priced: PricedAnswer;
  status: Status;
  page: PageState;
}

/** The answer first, then the schedule, what it costs, and why it is the best. */
export function ResultPage({ priced, status, page, ...analyses }: Props): JSX.Element {
  const onShow = useShownSchedule(priced, page, status);
  const { problem } = priced;
  const hasChoice = describesMaintenance(problem) && problem.times.length > 1;
  const isInLanes = hasLanes(problem);
  return (
    <>
      <Summary onShow={onShow} status={status} />
      <PlanBar onShow={onShow} />
      {isInLanes && <InteractiveLanes onShow={onShow} />}
      <div class={isInLanes ? 'columns with-lanes' : 'columns'}>
        {isInLanes && <ShopSection onShow={onShow} />}
        <ScheduleSection onShow={onShow} />
        <div>
          {!isInLanes && isShopLike(problem) && <ShopSection onShow={onShow} />}
          {hasComponents(problem) && <CostSection onShow={onShow} />}
          {hasChoice && !whyNoPositions(problem) && <PositionsSection onShow={onShow} {...analyses} />}
          {hasChoice && <CountsSection onShow={onShow} {...analyses} />}
          <WhatIfSection onShow={onShow} {...analyses} />
          <SensitivitySection onShow={onShow} {...analyses} />
        </div>
      </div>
    </>
  );
}
