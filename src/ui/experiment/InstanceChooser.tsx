import { useState } from 'react';
import { toldApart } from '../../experiments/namesakes';
import { useExperimentForm } from '../../features/experiment/form';
import {
  benchmarkChoice,
  type Choice,
  exampleChoices,
  fileChoices,
  ON_SCREEN,
} from '../../features/experiment/instance-choices';
import { displacedInstance, ownObjective } from '../../features/experiment/own-base';
import { BENCHMARK_SIZES, searchBenchmarks } from '../../instances/catalogue';
import { INSTANCE_CLASSES } from '../../instances/classes';
import { objectivePhrase } from '../../model/objective-wording';
import { counted, firstFew } from '../../model/wording';
import { useSession } from '../../session/store';
import { Dialog } from '../common/Dialog';
import { Segmented } from '../common/Segmented';

const SIZES = BENCHMARK_SIZES.map((value) => ({ value, label: String(value) }));

function choose(changed: readonly Choice[], chosen: boolean): void {
  useExperimentForm.setState(({ choices }) => ({
    choices: [...choices.filter(({ id }) => changed.every((other) => other.id !== id)), ...(chosen ? changed : [])],
  }));
}

function withFilesToldApart(choices: readonly Choice[]): Choice[] {
  const named = toldApart(choices.flatMap(({ id, file }) => (file ? { ...file, id } : [])));
  return choices.map((choice) => ({
    ...choice,
    label: named.find(({ id }) => id === choice.id)?.name ?? choice.label,
  }));
}

export function InstanceChooser() {
  const choices = useExperimentForm((state) => state.choices);
  const open = useSession((state) => state.open);
  const onScreen = displacedInstance()?.name ?? open.name;
  const own = ownObjective();
  const [isOpen, setOpen] = useState(false);
  const names = withFilesToldApart(
    choices.map((choice) =>
      choice.id === ON_SCREEN.id
        ? { ...choice, label: onScreen, file: displacedInstance() ? undefined : open }
        : choice,
    ),
  ).map(({ label }) => label);
  return (
    <div className="field">
      <span className="field-name">Instances</span>
      <button type="button" className="button compact" aria-label="Choose instances" onClick={() => setOpen(true)}>
        Choose
      </button>
      <p>{firstFew(names, 4, ', ') || 'None.'}</p>
      {own.objective && (
        <p>
          Objective, as for {onScreen}: {objectivePhrase(own)}.
        </p>
      )}
      {isOpen && <ChoiceDialog onScreen={onScreen} onClose={() => setOpen(false)} />}
    </div>
  );
}

function ChoiceDialog({ onScreen, onClose }: { readonly onScreen: string; readonly onClose: () => void }) {
  const count = useExperimentForm((state) => state.choices.length);
  const [size, setSize] = useState<number>(BENCHMARK_SIZES[0]);
  const [files, setFiles] = useState(() => useExperimentForm.getState().choices.filter((choice) => choice.file));
  const [remarks, setRemarks] = useState<string[]>([]);
  const addFiles = async (input: HTMLInputElement) => {
    const { choices: added, remarks: said } = await fileChoices([...(input.files ?? [])]);
    setRemarks(said);
    input.value = '';
    setFiles((before) => [...before.filter(({ id }) => added.every((other) => other.id !== id)), ...added]);
    choose(added, true);
  };
  return (
    <Dialog title="Instances" width={58} onClose={onClose}>
      <div className="instance-choices">
        <ChoiceRow
          name={displacedInstance() ? 'Your instance' : 'On screen'}
          row={[{ ...ON_SCREEN, label: onScreen }]}
        />
        <ChoiceRow name="Examples" row={exampleChoices} />
        {files.length > 0 && <ChoiceRow name="Your files" row={withFilesToldApart(files)} />}
      </div>
      <div className="bar">
        <h3 className="caption">Li &amp; Lim's benchmark, by number of tasks</h3>
        <Segmented label="Tasks" options={SIZES} value={size} onChange={setSize} />
      </div>
      <div className="instance-choices">
        {INSTANCE_CLASSES.map((name) => (
          <ChoiceRow key={name} name={name} row={searchBenchmarks({ class: name, size }).map(benchmarkChoice)} />
        ))}
      </div>
      {remarks.length > 0 && (
        <p className="failures" role="alert">
          {firstFew(remarks, 4, ' ')}
        </p>
      )}
      <div className="bar">
        <label className="button">
          Add files
          <input type="file" multiple className="visually-hidden" onChange={({ target }) => addFiles(target)} />
        </label>
        <span className="muted wide">
          {counted(count, 'instance')} chosen. Benchmark files are fetched on first use.
        </span>
        <button type="button" className="button primary" onClick={onClose}>
          Done
        </button>
      </div>
    </Dialog>
  );
}

function ChoiceRow({ name, row }: { readonly name: string; readonly row: readonly Choice[] }) {
  const choices = useExperimentForm((state) => state.choices);
  const chip = (label: string, members: readonly Choice[]) => {
    const chosen = members.every((member) => choices.some(({ id }) => id === member.id));
    return (
      <button
        key={members[0].id}
        type="button"
        className="button compact"
        aria-pressed={chosen}
        onClick={() => choose(members, !chosen)}
      >
        {label}
      </button>
    );
  };
  return (
    <>
      {row.length > 1 ? chip(name, row) : <span className="muted">{name}</span>}
      <div>{row.map((choice) => chip(choice.label, [choice]))}</div>
    </>
  );
}
