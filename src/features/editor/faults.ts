import { assertSound } from '../../documents/packed-instance';
import { messageOf } from '../../model/input-error';
import { DEPOT, type Instance, requestsOf } from '../../model/instance';
import { whyUnservable } from '../../model/servability';
import { hasFixedMatrices, withTravel } from '../../model/travel';

export interface Faults {
  /** What is wrong with the depot or the fleet. */
  readonly general: string | null;
  /** By the index of the pickup. */
  readonly requests: ReadonlyMap<number, string>;
}

const asSentence = (text: string) => `${text[0].toUpperCase()}${text.slice(1).replace(/\.$/, '')}.`;

function unsoundness(instance: Instance): string | null {
  try {
    assertSound(instance);
    return null;
  } catch (error) {
    return asSentence(messageOf(error));
  }
}

/** Judged with the depot alone, so that no keystroke costs a whole matrix. */
function faultOf(instance: Instance, request: number): string | null {
  const { stops } = instance;
  const pickup = stops[request];
  const alone = {
    ...instance,
    stops: [stops[DEPOT], { ...pickup, partner: 2 }, { ...stops[pickup.partner], partner: 1 }],
  };
  const unsound = unsoundness(alone);
  if (unsound) return unsound;
  const reason = hasFixedMatrices(instance) ? whyUnservable(instance, request) : whyUnservable(withTravel(alone), 1);
  return reason && asSentence(reason);
}

export function faultsOf(instance: Instance): Faults {
  const general = unsoundness({ ...instance, stops: [instance.stops[DEPOT]] });
  const requests = new Map<number, string>();
  for (const request of general ? [] : requestsOf(instance)) {
    const fault = faultOf(instance, request);
    if (fault) requests.set(request, fault);
  }
  return { general, requests };
}
