import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { whyNoPositions } from '../../analysis/positions';
import { describesMaintenance, isShopLike } from '../../model/problem';
import { hasLanes } from '../../report/floor';
import { hasComponents } from '../../report/tables/costTables';
import { isPlannersShop } from '../../report/week';
import { InteractiveLanes } from '../chart/InteractiveLanes';
import { host } from '../host';
import type { Status } from '../protocol';
import type { PricedAnswer } from '../state/pricedAnswer';
import { useShownSchedule, type PageState } from '../state/shownSchedule';
import { findJobs, JobFinder } from '../week/JobFinder';
import { WeekBar, type WeekNotice } from '../week/WeekBar';
import { WhyLate } from '../week/WhyLate';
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
  notice: WeekNotice | undefined;
}

/** The answer first, then the schedule, what it costs, and why it is the best. */
export function ResultPage({ priced, status, page, notice, ...analyses }: Props): JSX.Element {
  const onShow = useShownSchedule(priced, page, status, analyses.data.byMoves);
  const { problem } = priced;
  const hasChoice = describesMaintenance(problem) && problem.times.length > 1;
  const isInLanes = hasLanes(problem);
  const [query, setQuery] = useState('');
  const found = useMemo(() => findJobs(problem, query), [problem, query]);
  const [mark, setMark] = useState<{ priced: PricedAnswer; jobs: number[] }>();
  const marked = mark?.priced === priced ? mark.jobs : undefined;
  const standingOut = useMemo(() => (marked ? new Set(marked) : found), [marked, found]);
  const onMark = (jobs: number[] | undefined): void => {
    setMark(jobs && { priced, jobs });
    host.postMessage({ type: 'mark', serial: priced.serial, jobs: jobs ?? [] });
  };
  const whyLate = <WhyLate onShow={onShow} marked={marked} onMark={onMark} {...analyses} />;
  const { saved, update } = page;
  const isOpen = saved.showsAnalyses ?? saved.withCounts ?? saved.withWhatIf ?? false;
  const forResearch = (
    <>
      {hasChoice && !whyNoPositions(problem) && <PositionsSection onShow={onShow} {...analyses} />}
      {hasChoice && <CountsSection onShow={onShow} {...analyses} />}
      <WhatIfSection onShow={onShow} {...analyses} />
      <SensitivitySection onShow={onShow} {...analyses} />
    </>
  );
  return (
    <>
      <Summary
        onShow={onShow}
        status={status}
        offerState={analyses.states.byMoves}
        explanation={analyses.data.explanation}
      />
      <WeekBar onShow={onShow} notice={notice} hasRecipe={status.hasRecipe} {...analyses}>
        <JobFinder onShow={onShow} query={query} found={found} onQuery={setQuery} />
      </WeekBar>
      <PlanBar onShow={onShow} notice={notice} />
      {isInLanes && <InteractiveLanes onShow={onShow} found={standingOut} />}
      {isInLanes && whyLate}
      <div class={isInLanes ? 'columns with-lanes' : 'columns'}>
        {isInLanes && <ShopSection onShow={onShow} />}
        <ScheduleSection onShow={onShow} found={standingOut} />
        <div>
          {!isInLanes && whyLate}
          {!isInLanes && isShopLike(problem) && <ShopSection onShow={onShow} />}
          {hasComponents(problem) && <CostSection onShow={onShow} />}
          {isPlannersShop(problem) ? (
            <details
              id="analyses"
              open={isOpen}
              onToggle={({ currentTarget }) => update({ showsAnalyses: currentTarget.open })}
            >
              <summary>Analyses: maintenances, machines and sensitivity</summary>
              {isOpen && forResearch}
            </details>
          ) : (
            forResearch
          )}
        </div>
      </div>
    </>
  );
}
