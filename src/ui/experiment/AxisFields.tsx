import { sweepableKeys } from '../../experiments/definition';
import { whyUnusedInSweep } from '../../experiments/idle-settings';
import type { TypedAxis } from '../../features/experiment/form';
import {
  axisText,
  readAxes,
  setAxes,
  suggestedAxis,
  typedAxes,
  useExperimentForm,
} from '../../features/experiment/form';
import type { SolverConfig } from '../../run/script';
import { parametersOf } from '../../run/settings';
import { algorithmById } from '../../solver/algorithms';
import { describeRange } from '../../solver/parameters';
import { TypedInput } from '../common/TypedInput';

const NAMES = [
  ['Parameter', 'Values'],
  ['Second parameter', 'Second values'],
];

/** The one or two parameters of a sweep, and their values as typed. */
export function AxisFields({ method }: { readonly method: SolverConfig }) {
  const all = useExperimentForm((state) => state.axes);
  const axes = typedAxes(all, method);
  const algorithm = algorithmById(method.algorithm);
  const parameters = parametersOf(algorithm);
  const put = (place: number, ...axis: TypedAxis[]) => setAxes(algorithm.id, axes.toSpliced(place, 1, ...axis));
  /** The axis as it was understood, or none. */
  const read = (axis: TypedAxis) => {
    try {
      return readAxes([axis], method);
    } catch {
      return [];
    }
  };
  const understood = (axis: TypedAxis) =>
    read(axis)
      .map(({ values }) => axisText(values))
      .at(0);
  const option = (key: string) => (
    <option key={key} value={key}>
      {parameters[key].label} {parameters[key].type === 'number' && parameters[key].symbol}
    </option>
  );
  return NAMES.map(([name, valuesName], place) => {
    const axis = axes.at(place);
    const keys = sweepableKeys(algorithm).filter((key) => key !== axes[1 - place]?.key);
    const advanced = keys.filter((key) => parameters[key].isAdvanced);
    const unused = axis && whyUnusedInSweep(method, axis.key, axes.flatMap(read));
    return (
      <div key={name} className="stack">
        <label className="stack">
          {name}
          <select
            aria-label={name}
            value={axis?.key ?? ''}
            onChange={({ target: { value } }) => (value ? put(place, suggestedAxis(method, value)) : put(place))}
          >
            {place > 0 && <option value="">None</option>}
            {keys.filter((key) => !advanced.includes(key)).map(option)}
            {advanced.length > 0 && <optgroup label="Finer points">{advanced.map(option)}</optgroup>}
          </select>
        </label>
        {axis && (
          <>
            <TypedInput
              aria-label={valuesName}
              aria-invalid={!understood(axis)}
              title={`Values parted by commas, each ${describeRange(parameters[axis.key])}`}
              value={axis.text}
              // One slip does not cost the whole list: it stays to be mended, and nothing can be run until then.
              read={(text) => understood({ ...axis, text }) ?? text}
              onChange={(text) => put(place, { ...axis, text })}
              onRestore={(text) => put(place, { ...axis, text })}
            />
            <p className="small muted">{parameters[axis.key].help}</p>
            {unused && <p className="idle-note small">{unused}</p>}
          </>
        )}
      </div>
    );
  });
}
