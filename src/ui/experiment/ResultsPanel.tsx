import { ChevronDown, Trash2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Entry } from '../../documents/stored-experiments';
import { type Kind, variantsOf } from '../../experiments/definition';
import { describeMethod } from '../../experiments/differences';
import { describeProgress, secondsLeft } from '../../experiments/progress';
import { isSolved, solvedRuns } from '../../experiments/results';
import { describeObjectives } from '../../experiments/terms';
import {
  deleteExperiment,
  type Experiment,
  resume,
  showSaved,
  useExperiments,
} from '../../features/experiment/experiments';
import { exportDefinition, exportResults } from '../../features/experiment/launch';
import { cancel, useQueue } from '../../features/experiment/runner';
import { counted } from '../../model/wording';
import type { ViewExport } from '../../session/view-exports';
import { CaveatNote } from '../caveats/CaveatNote';
import { Menu } from '../common/Menu';
import { BestRunProofs } from './BestRunProofs';
import { DownloadMenu } from './DownloadMenu';
import { Findings } from './Findings';
import { PaperTables } from './PaperTables';
import { RunTable } from './RunTable';
import { useFindings } from './use-findings';

const INVITATIONS = {
  sweep: [
    'Is this setting better, or was it luck?',
    'Choose a parameter and its values, then press Run sweep. Every value runs on the same seeds.',
  ],
  ablation: [
    'What is each part of the method worth?',
    'Run ablation switches off one part at a time, and compares the results with the whole method.',
  ],
  paper: [
    'Do the results of 2001 hold?',
    'Choose a class and press Reproduce. Tables 2 and 3 fill in as the runs end, beside the best known.',
  ],
};

const moment = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });

export function ResultsPanel({ kind }: { readonly kind: Kind }) {
  const experiment = useExperiments((state) => state.shown[kind]);
  if (experiment) return <Results key={experiment.entry.id} experiment={experiment} />;
  const [question, answer] = INVITATIONS[kind];
  return (
    <div className="placeholder">
      <h2>{question}</h2>
      <p>{answer}</p>
    </div>
  );
}

function Results({ experiment }: { readonly experiment: Experiment }) {
  const { definition, runs, results } = experiment;
  const solved = useMemo(() => solvedRuns(runs, results), [runs, results]);
  const findings = useFindings(experiment, solved);
  const [listed, setListed] = useState(false);
  const variants = variantsOf(definition);
  const failed = runs.flatMap((run) => {
    const result = results[run.index];
    return result && !isSolved(result) ? { ...run, ...result } : [];
  });
  return (
    <section className="experiment-main" aria-label="Results">
      <Heading experiment={experiment} pictures={findings.exports} />
      <Progress experiment={experiment} seconds={solved.map((run) => run.seconds)} failed={failed.length} />
      <div className="experiment-scroll">
        <CaveatNote subjects={findings.subjects} />
        {failed.length > 0 && (
          <div className="failures" role="alert">
            <strong>{counted(failed.length, 'run')} failed. The others are unharmed.</strong>
            {failed.slice(0, 3).map(({ index, instance, variant, seed, error }) => (
              <p key={index}>
                {definition.instances[instance].name}, {variants[variant].label}, seed {seed}: {error}
              </p>
            ))}
          </div>
        )}
        {definition.kind === 'paper' ? (
          <PaperTables coverage={experiment} solved={solved} />
        ) : (
          <Findings experiment={experiment} findings={findings} />
        )}
        <BestRunProofs instances={definition.instances} solved={solved} />
        <details onToggle={(event) => setListed(event.currentTarget.open)}>
          <summary className="caption">Every run</summary>
          {listed && <RunTable experiment={experiment} />}
        </details>
      </div>
    </section>
  );
}

function Heading({
  experiment,
  pictures,
}: {
  readonly experiment: Experiment;
  readonly pictures: readonly ViewExport[];
}) {
  const { entry, definition, results } = experiment;
  const siblings = useExperiments((state) => state.entries).filter(({ kind }) => kind === entry.kind);
  const exports = [
    ...pictures,
    ...(results.some(Boolean)
      ? [{ label: 'Results as CSV', hint: 'A row per run, with every parameter', run: () => exportResults(experiment) }]
      : []),
    { label: 'Definition', hint: 'For “pdptw-lab bench”, or to open here', run: () => exportDefinition(definition) },
  ];
  const objectives = describeObjectives(definition.instances);
  const hasNamesake = ({ title, mark }: Entry) =>
    mark && siblings.some((other) => other.title === title && other.mark && other.mark !== mark);
  const earlier = siblings.map((other) => ({
    label: moment.format(other.created),
    hint: hasNamesake(other) ? `${other.title} ${other.mark}` : other.title,
    run: () => showSaved(other),
  }));
  return (
    <header className="bar">
      <div className="wide">
        <h2>{entry.title}</h2>
        <p className="small muted">
          {describeMethod(
            definition,
            definition.axes.map(({ key }) => key),
          )}{' '}
          · {counted(definition.seeds, 'seed')} from {definition.settings.seed}
          {objectives && ` · ${objectives}`}
        </p>
      </div>
      {siblings.length > 1 && (
        <Menu items={earlier}>
          History <ChevronDown />
        </Menu>
      )}
      <DownloadMenu items={exports} />
      <Menu
        className="button quiet"
        title="Delete"
        items={[{ label: 'Delete this experiment', hint: 'With all its results', run: () => deleteExperiment(entry) }]}
      >
        <Trash2 />
        <span className="visually-hidden">Delete</span>
      </Menu>
    </header>
  );
}

interface ProgressProps {
  readonly experiment: Experiment;
  /** Of each solved run. */
  readonly seconds: readonly number[];
  readonly failed: number;
}

function Progress({ experiment, seconds, failed }: ProgressProps) {
  const { tasks } = useQueue();
  const place = tasks.findIndex(({ entry }) => entry.id === experiment.entry.id);
  const lanes = place === 0 ? tasks[0].lanes : 0;
  const isQueued = place >= 0;
  const [done, total] = [seconds.length + failed, experiment.runs.length];
  const left = lanes > 0 ? secondsLeft(seconds, total - done, lanes) : null;
  const idle = done === 0 ? ['Not started', 'Start'] : ['Stopped', 'Resume'];
  const [stopped, onward] = done === total ? ['Complete', 'Retry failed runs'] : idle;
  return (
    <div className="bar progress small">
      <output aria-label="Experiment status">{isQueued ? (place > 0 ? 'Waiting' : 'Working') : stopped}</output>
      <progress className="meter" aria-label="Runs done" max={total} value={done} />
      <span className="muted">
        {place > 0 ? `Starts after “${tasks[place - 1].entry.title}”` : describeProgress(done, total, left)}
      </span>
      {(isQueued || seconds.length < total) && (
        <button
          type="button"
          className="button compact"
          onClick={() => (isQueued ? cancel(experiment.entry) : resume(experiment))}
        >
          {isQueued ? 'Cancel' : onward}
        </button>
      )}
    </div>
  );
}
