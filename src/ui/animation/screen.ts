// What Watch shows when an animation is asked for. The run may play on meanwhile.

import type { ScreenLook } from '../../features/animation/shots';
import type { RunOutline } from '../../features/animation/stretches';
import { hasStrayed } from '../../features/lessons/paging';
import { useLesson } from '../../features/lessons/store';
import type { PictureName } from '../../lessons/looks';
import { requestsOf } from '../../model/instance';
import { stepsKnown } from '../../run/frame';
import type { Script } from '../../run/script';
import { describeChanges } from '../../run/script-wording';
import { useDisplay } from '../../session/display';
import { usePictures } from '../../session/pictures';
import { useRouteLooks } from '../../session/route-looks';
import { useSession } from '../../session/store';
import { player, useWatch } from '../../session/watch';
import { algorithmById } from '../../solver/algorithms';

export interface Screen extends ScreenLook {
  readonly name: string;
  /** Beside the name: the search, or the lesson's page. */
  readonly subtitle: string;
  readonly script: Script;
  readonly run: RunOutline;
  /** The stage, and then the dock unless it is folded away. */
  readonly pictures: readonly PictureName[];
  readonly beforeAndAfter: boolean;
  readonly isInLesson: boolean;
  readonly isAsking: boolean;
}

export function readScreen(): Screen {
  const { instance, script, frame, lastStep } = player.state;
  const { stage, dock, span, beforeAndAfter, staging } = usePictures.getState();
  const { lesson, index } = useLesson.getState();
  const isAsking = Boolean(staging?.isAsking);
  const page = staging && !isAsking && !hasStrayed() ? lesson?.pages[index] : undefined;
  const shown = { step: frame?.step ?? 0, tick: frame?.tick ?? 0, ended: Boolean(frame?.ending) };
  // In a lesson, what lies ahead would give answers away.
  const steps = staging ? (page?.end ?? shown).step : stepsKnown(frame);
  return {
    instance,
    name: useSession.getState().open.name,
    subtitle:
      page?.title ??
      [`${algorithmById(script.algorithm).label}, seed ${script.settings.seed}`, describeChanges(script)]
        .filter(Boolean)
        .join('; '),
    script: page?.end.script ?? script,
    tick: shown.tick,
    shown: useWatch.getState().shown,
    looks: useRouteLooks.getState(),
    run: {
      shown,
      steps,
      ends: staging ? (page?.end ?? shown).ended : lastStep === steps,
      // A construction takes a step for each request, and one to sum up.
      built: script.from ? 0 : requestsOf(instance).length + 1,
      span,
      bestStep: frame?.bestStep,
      savingStep: frame?.saving?.step,
      page,
    },
    pictures: useDisplay.getState().hidden.includes('dock') ? [stage] : [stage, dock],
    beforeAndAfter,
    isInLesson: staging !== null,
    isAsking,
  };
}
