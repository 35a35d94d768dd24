import { GENERATOR_DEFAULTS, GENERATOR_RANGES, type PairingOptions } from '../../instances/generator/options';
import { figureFrom } from '../../model/typed-figures';
import { SelectEntry } from '../common/Entry';
import { WholeEntry } from './WholeEntry';

export const pairingFrom = (form: FormData): PairingOptions => ({
  pairing: form.get('pairing') as PairingOptions['pairing'],
  seed: figureFrom(String(form.get('seed'))),
});

export function PairingEntries({ pairing, seed }: Partial<PairingOptions>) {
  return (
    <>
      <SelectEntry label="Pairing" name="pairing" help="The earlier of two stops is the pickup." defaultValue={pairing}>
        <option value="random">At random within a route (Li &amp; Lim)</option>
        <option value="consecutive">Consecutive stops (Nanry &amp; Barnes)</option>
      </SelectEntry>
      <WholeEntry
        label="Instance seed"
        name="seed"
        help="The same seed gives the same instance."
        defaultValue={seed ?? GENERATOR_DEFAULTS.seed}
        {...GENERATOR_RANGES.seed}
      />
    </>
  );
}
