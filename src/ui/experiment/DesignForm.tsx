import { FileDown } from 'lucide-react';
import { useEffect } from 'react';
import { fewestSeeds } from '../../experiments/comparison';
import { type Kind, MOST_SEEDS, nameOfWhole, partsToAblate, variantsOf } from '../../experiments/definition';
import { describeMethod } from '../../experiments/differences';
import { MOST_RUNS_IN_PAGE } from '../../features/experiment/experiments';
import type { ExperimentForm } from '../../features/experiment/form';
import { useExperimentForm } from '../../features/experiment/form';
import { type Design, designOf, exportDesign, launch, useLoading } from '../../features/experiment/launch';
import { describeKept, ownObjective, takeBaseFromWatch, useOwnMethod } from '../../features/experiment/own-base';
import { useQueue } from '../../features/experiment/runner';
import { CLASS_DESCRIPTIONS, INSTANCE_CLASSES } from '../../instances/classes';
import { messageOf } from '../../model/input-error';
import { counted, plain } from '../../model/wording';
import type { SolverConfig } from '../../run/script';
import { describeSettings } from '../../run/settings';
import { useSession } from '../../session/store';
import { algorithmById } from '../../solver/algorithms';
import type { NumberParameter } from '../../solver/parameters';
import { warmPool } from '../../worker/pool';
import { ParameterField } from '../parameters/ParameterField';
import { AxisFields } from './AxisFields';
import { InstanceChooser } from './InstanceChooser';
import { MethodForm } from './MethodForm';

const ACTIONS = { sweep: 'Run sweep', ablation: 'Run ablation', paper: 'Reproduce' };

const whole = (label: string, help: string, max: number): NumberParameter => ({
  type: 'number',
  integer: true,
  min: 1,
  max,
  label,
  help,
});
const SEEDS = whole('Seeds', 'Each setting runs this many times on each instance.', MOST_SEEDS);
const WORKERS = whole('Workers', 'This many runs go at once. The results stay the same.', 64);

export function DesignForm({ kind }: { readonly kind: Kind }) {
  const form = useExperimentForm();
  const own = useOwnMethod();
  const method = form.method ?? own.method;
  const takeFromWatch = () => {
    takeBaseFromWatch();
    useExperimentForm.setState({ method: null });
  };
  // The suggested temperatures follow the instance on screen.
  useSession((state) => state.open.instance);
  const isRunning = useQueue(({ tasks }) => tasks.length > 0);
  // Any change to the form shows that someone is at it, so the workers are kept or started again.
  useEffect(() => {
    if (!isRunning) warmPool(form.workers);
  }, [form, isRunning]);
  return (
    <section className="experiment-side" aria-label="Design">
      <div className="parameters design">
        {kind === 'sweep' && <AxisFields method={method} />}
        {kind === 'ablation' && <Parts method={method} />}
        {kind === 'paper' ? <ClassField /> : <InstanceChooser />}
        <ParameterField
          parameter={SEEDS}
          value={form.seeds[kind]}
          onChange={(count) => useExperimentForm.setState({ seeds: { ...form.seeds, [kind]: Number(count) } })}
        />
        <ParameterField
          parameter={WORKERS}
          value={form.workers}
          onChange={(count) => useExperimentForm.setState({ workers: Number(count) })}
        />
        <details>
          <summary>
            Base settings
            <span className="small muted">
              {describeMethod(method)}
              {!form.method && (own.isKept ? `, ${describeKept(method)}` : ', as in Watch')}
            </span>
          </summary>
          {(form.method || own.isKept) && (
            <button type="button" className="button" onClick={takeFromWatch}>
              Take them from Watch
            </button>
          )}
          <MethodForm method={method} onChange={(next) => useExperimentForm.setState({ method: next })} />
        </details>
      </div>
      <Launcher kind={kind} form={form} method={method} />
    </section>
  );
}

function Parts({ method }: { readonly method: SolverConfig }) {
  const { algorithm: id, settings } = method;
  const algorithm = algorithmById(id);
  const parts = partsToAblate(algorithm, settings).map((part) =>
    describeSettings(algorithm, part.settings, Object.keys(part.settings)),
  );
  return (
    <div className="field">
      <span className="field-name">One change at a time</span>
      <p>
        {parts.length > 0
          ? `${parts.join('; ')}. Each is compared with the ${nameOfWhole(method).replace('Whole', 'whole')}.`
          : 'Every part is off already.'}
      </p>
    </div>
  );
}

function ClassField() {
  const paperClass = useExperimentForm((state) => state.paperClass);
  return (
    <label className="stack">
      Class
      <select
        value={paperClass}
        onChange={({ target }) =>
          useExperimentForm.setState({ paperClass: target.value as ExperimentForm['paperClass'] })
        }
      >
        {INSTANCE_CLASSES.map((name) => (
          <option key={name} value={name}>
            {name}: {CLASS_DESCRIPTIONS[name]}
          </option>
        ))}
        <option value="all">All 56 instances</option>
      </select>
      {ownObjective().objective && (
        <span className="small muted">These keep the paper’s objective: vehicles first.</span>
      )}
    </label>
  );
}

function Launcher({
  kind,
  form,
  method,
}: {
  readonly kind: Kind;
  readonly form: ExperimentForm;
  readonly method: SolverConfig;
}) {
  const loading = useLoading((state) => state.loading);
  let design: Design | null = null;
  let note = 'Choose at least one instance.';
  let fits = false;
  try {
    const described = designOf(kind, form, method);
    const [variants, instances] = [variantsOf(described).length, described.choices.length];
    const runs = variants * instances * described.seeds;
    if (runs > 0) {
      design = described;
      fits = runs <= MOST_RUNS_IN_PAGE;
      const factors = [
        variants > 1 && counted(variants, 'setting'),
        instances > 1 && counted(instances, 'instance'),
        counted(described.seeds, 'seed'),
      ];
      note = fits
        ? `${factors.filter(Boolean).join(' × ')} = ${counted(runs, 'run')}`
        : `${plain(runs)} runs; the page takes ${plain(MOST_RUNS_IN_PAGE)}. Export the definition for “pdptw-lab bench”.`;
      const needed = fewestSeeds(variants, instances, kind === 'sweep');
      if (fits && variants > 1 && described.seeds < needed)
        note += `. With fewer than ${needed} seeds, no difference can show.`;
    }
  } catch (error) {
    note = messageOf(error);
  }
  return (
    <footer className="stack">
      <p className={`small ${fits ? 'muted' : 'bad'}`} aria-live="polite">
        {loading?.text ?? note}
      </p>
      <div className="bar">
        <button
          type="button"
          className="button primary wide"
          disabled={!fits && !loading}
          onClick={() => (loading ? loading.cancel() : design && launch(design))}
        >
          {loading ? 'Stop loading' : ACTIONS[kind]}
        </button>
        <button
          type="button"
          className="button"
          aria-label="Export this design"
          title="Export as a definition, without running it"
          disabled={!design || loading !== null}
          onClick={() => design && exportDesign(design)}
        >
          <FileDown />
        </button>
      </div>
    </footer>
  );
}
