import { type Units, unitsOf } from '../../model/units';
import { useSession } from '../../session/store';

export const useUnits = (): Units => unitsOf(useSession((state) => state.open));
