import { useLayoutEffect, useRef, useState } from 'react';
import { createStore } from 'zustand';
import { generate } from '../../features/library/generate';
import { CLASS_DESCRIPTIONS, INSTANCE_CLASSES } from '../../instances/classes';
import { GENERATOR_DEFAULTS, GENERATOR_RANGES } from '../../instances/generator/options';
import { figureFrom } from '../../model/typed-figures';
import { plain } from '../../model/wording';
import { SelectEntry } from '../common/Entry';
import { Outcome } from './Outcome';
import { PairingEntries, pairingFrom } from './PairingEntries';
import { PickFiles } from './PickFiles';
import { useAction } from './use-action';
import { WholeEntry } from './WholeEntry';

/** The form opens as it was left, so that one option can be varied at a time. */
const lastOptions = createStore(() => GENERATOR_DEFAULTS);

function optionsIn(element: HTMLFormElement) {
  const form = new FormData(element);
  const whole = (key: 'size' | 'window' | 'capacity') =>
    figureFrom(String(form.get(key)), { ...GENERATOR_RANGES[key], integer: true });
  const optional = (key: 'window' | 'capacity') => (form.get(key) === '' ? undefined : whole(key));
  return {
    class: form.get('class') as typeof GENERATOR_DEFAULTS.class,
    size: whole('size'),
    window: optional('window'),
    capacity: optional('capacity'),
    ...pairingFrom(form),
  };
}

export function GenerateTab() {
  const [initial] = useState(lastOptions.getState);
  const { busy, failure, run } = useAction();
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(
    () => () => {
      try {
        if (form.current) lastOptions.setState(optionsIn(form.current));
      } catch {
        // A half-typed number is no option.
      }
    },
    [],
  );
  const whole = (key: 'size' | 'window' | 'capacity') => ({
    name: key,
    defaultValue: initial[key],
    ...GENERATOR_RANGES[key],
  });
  return (
    <form
      ref={form}
      className="library-scroll"
      onSubmit={(event) => {
        event.preventDefault();
        run(() => generate(optionsIn(event.currentTarget)));
      }}
    >
      <p>
        As in §5.1 of the paper: customers are placed and routed without pairs, and then paired within each route. Those
        routes come with the instance, and prove it feasible.
      </p>
      <div className="entries">
        <SelectEntry
          label="Class"
          name="class"
          help="A long horizon gives few, long routes."
          defaultValue={initial.class}
        >
          {INSTANCE_CLASSES.map((kind) => (
            <option key={kind} value={kind}>
              {kind}: {CLASS_DESCRIPTIONS[kind]}
            </option>
          ))}
        </SelectEntry>
        <WholeEntry
          label="Customers"
          help={`Up to ${plain(GENERATOR_RANGES.size.max)}. One left over gets a dummy partner.`}
          {...whole('size')}
        />
        <WholeEntry
          label="Window width"
          help="The mean. Narrow windows need more vehicles."
          placeholder="The class’s own"
          {...whole('window')}
        />
        <WholeEntry label="Capacity" help="Of each vehicle." placeholder="The class’s own" {...whole('capacity')} />
        <PairingEntries {...initial} />
      </div>
      <Outcome failure={failure} />
      <div className="library-bar">
        <button type="submit" className="button primary" disabled={busy}>
          Generate
        </button>
        <PickFiles label="Pair up a Solomon file instead" />
      </div>
    </form>
  );
}
