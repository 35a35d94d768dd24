import { useEffect, useRef, useState } from 'react';
import { openChosen } from '../../app/open-chosen';
import { closeDialog } from '../../features/library/store';
import { BENCHMARK_SIZES, benchmarks, LI_LIM_RECORDS, searchBenchmarks } from '../../instances/catalogue';
import { CLASS_DESCRIPTIONS, INSTANCE_CLASSES } from '../../instances/classes';
import { plain } from '../../model/wording';
import { keptBenchmarks, loadBenchmark } from '../../session/benchmarks';
import { openWhenReady } from '../../session/open-when-ready';
import { BenchmarkTable } from './BenchmarkTable';
import { Outcome } from './Outcome';
import { PickFiles } from './PickFiles';
import { useAction } from './use-action';

export function BenchmarksTab() {
  const [query, setQuery] = useState<Parameters<typeof searchBenchmarks>[0]>({});
  const [kept, setKept] = useState<ReadonlySet<string>>(new Set());
  const [wanted, setWanted] = useState<string | null>(null);
  const { busy, failure, run } = useAction();
  const fetching = useRef<AbortController>(null);
  useEffect(() => {
    keptBenchmarks().then(setKept);
    return () => fetching.current?.abort();
  }, []);

  const open = async (name: string) => {
    fetching.current?.abort();
    fetching.current = new AbortController();
    const { signal } = fetching.current;
    setWanted(name);
    await openWhenReady({
      what: name,
      signal,
      load: (cancelled) => loadBenchmark(name, { signal: cancelled }),
      show(benchmark) {
        openChosen(benchmark);
        closeDialog();
      },
    });
  };
  const found = searchBenchmarks(query);
  return (
    <>
      <div className="library-bar">
        <input
          type="search"
          aria-label="Search the benchmarks"
          placeholder="Search, as “lr104” or “clustered 200”"
          value={query.text ?? ''}
          onChange={({ target }) => setQuery({ ...query, text: target.value })}
          onKeyDown={({ key }) => key === 'Enter' && found.length === 1 && run(() => open(found[0].name))}
        />
        <select
          aria-label="Class"
          onChange={({ target }) => setQuery({ ...query, class: INSTANCE_CLASSES[target.selectedIndex - 1] })}
        >
          <option>All classes</option>
          {INSTANCE_CLASSES.map((kind) => (
            <option key={kind} value={kind}>
              {kind}: {CLASS_DESCRIPTIONS[kind]}
            </option>
          ))}
        </select>
        <select
          aria-label="Size"
          onChange={({ target }) => setQuery({ ...query, size: BENCHMARK_SIZES[target.selectedIndex - 1] })}
        >
          <option>All sizes</option>
          {BENCHMARK_SIZES.map((size) => (
            <option key={size} value={size}>
              {plain(size)} tasks
            </option>
          ))}
        </select>
        <output className="small muted">
          {busy ? `Fetching ${wanted}…` : `${found.length} of ${benchmarks.length}`}
        </output>
      </div>
      <Outcome failure={failure}>
        <PickFiles label="Open the file by hand" />
      </Outcome>
      {found.length > 0 ? (
        <BenchmarkTable rows={found} kept={kept} onOpen={(name) => run(() => open(name))} />
      ) : (
        <p className="placeholder">No instance matches. Try fewer words, or another class or size.</p>
      )}
      <p className="small muted">
        Li &amp; Lim’s instances, with the best-known values recorded by SINTEF TOP as of {LI_LIM_RECORDS.asOf}. A click
        takes the file from your data folder, or else downloads it from jsDelivr or GitHub, and keeps it for offline
        use.
      </p>
    </>
  );
}
