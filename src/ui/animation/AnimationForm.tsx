import { Download } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { LENGTHS, type Storyboard, suggestedLength } from '../../features/animation/storyboard';
import { faultOf, type NamedStretch, type Stretch, stretchBetween } from '../../features/animation/stretches';
import { figureFrom } from '../../model/typed-figures';
import { counted, plain } from '../../model/wording';
import { SelectEntry, TypedEntry } from '../common/Entry';
import { type ClipFormat, sizeOf } from './encode-clip';
import { type Look, LookFields } from './LookFields';
import { Preview } from './Preview';
import { storyboardOf } from './record-clip';
import type { Screen } from './screen';
import { useClip } from './use-clip';
import { useSaving } from './use-saving';
import '../common/forms.css';
import './animation.css';

const WIDTHS = [960, 1280, 1920];
const FORMAT_LABELS: Record<ClipFormat, string> = { gif: 'GIF', mp4: 'MP4', webm: 'WebM' };
const OWN_STEPS = 'Other steps';

function describeSpeed({ kind, speed, cues }: Storyboard, { from, to, sketch }: Stretch): string {
  if (sketch) return 'The page’s route is drawn.';
  if (kind === 'explained') return 'Each step is marked and explained.';
  const advice = 'To have each explained, choose fewer steps or more time.';
  return kind === 'quick'
    ? `${counted(Math.round(speed), 'step')} a second. ${advice}`
    : `A time-lapse: ${cues.length - 1} of the ${plain(to - from)} steps.`;
}

/** Undefined until the browser has said, and null if it can encode none. */
function useVideoFormat(): ClipFormat | null | undefined {
  const [format, setFormat] = useState<ClipFormat | null>();
  useEffect(() => {
    import('../../features/animation/video')
      .then(({ videoFormatFor }) => videoFormatFor(sizeOf(WIDTHS[WIDTHS.length - 1])))
      .then(setFormat, () => setFormat(null));
  }, []);
  return format;
}

interface Props {
  readonly screen: Screen;
  readonly stretches: readonly NamedStretch[];
}

export function AnimationForm({ screen: onScreen, stretches }: Props) {
  const [look, setLook] = useState<Look>({ pictures: onScreen.pictures, shown: onScreen.shown });
  const screen = useMemo(() => ({ ...onScreen, ...look }), [onScreen, look]);
  const [named, setNamed] = useState(stretches[0]);
  const [typed, setTyped] = useState<{ from: number; to: number } | null>(null);
  const [chosenLength, setLength] = useState<number>();
  const [chosenWidth, setWidth] = useState<number>();
  const [format, setFormat] = useState<ClipFormat>('gif');
  const videoFormat = useVideoFormat();

  const { from, to } = typed ?? named;
  const fault = typed && faultOf(from, to);
  const stretch = useMemo(
    () => (fault ? null : typed ? stretchBetween(screen.run, from, to) : named),
    [fault, typed, screen, from, to, named],
  );
  const seconds = chosenLength ?? suggestedLength(stretch ?? named);
  const width = chosenWidth ?? (format === 'gif' ? WIDTHS[0] : WIDTHS[WIDTHS.length - 1]);
  const storyboard = stretch && storyboardOf(screen, stretch, seconds);
  const recording = useClip(screen, stretch, seconds);
  const saving = useSaving(recording.clip);
  const isSaving = saving.isSaving && !recording.failure;

  const choose = (label: string) => {
    const chosen = stretches.find((other) => other.label === label);
    setNamed(chosen ?? named);
    setTyped(chosen ? null : { from, to });
  };
  const stepEntry = (end: 'from' | 'to', label: string) => {
    const put = (step: number) => {
      const steps = { from, to, [end]: step };
      setTyped(steps.from === named.from && steps.to === named.to ? null : steps);
    };
    return (
      <TypedEntry
        label={label}
        inputMode="numeric"
        value={(typed ?? named)[end]}
        aria-invalid={Boolean(fault)}
        read={(text) => figureFrom(text, { min: 0, max: screen.run.steps, integer: true })}
        onChange={put}
        onRestore={put}
      />
    );
  };
  return (
    <div className="animation">
      <div className="animation-preview">
        {recording.clip && <Preview clip={recording.clip} isHeld={isSaving} />}
        {(fault ?? recording.failure) ? (
          <p role="alert" className="bad">
            {fault ?? `The run could not be replayed: ${recording.failure}`}
          </p>
        ) : (
          !recording.clip && (
            <label className="muted">
              Replaying the run…
              <progress value={recording.share ?? 0} />
            </label>
          )
        )}
      </div>
      <div className="animation-side">
        <fieldset disabled={isSaving} aria-label="Choices" onChange={saving.cancel}>
          <SelectEntry
            label="Stretch"
            value={typed ? OWN_STEPS : named.label}
            onChange={({ target }) => choose(target.value)}
          >
            {stretches.map(({ label }) => (
              <option key={label}>{label}</option>
            ))}
            {screen.run.steps > 0 && <option>{OWN_STEPS}</option>}
          </SelectEntry>
          {!stretch?.sketch && (
            <div className="animation-pair">
              {stepEntry('from', 'From step')}
              {stepEntry('to', 'To step')}
            </div>
          )}
          <LookFields
            onScreen={onScreen}
            look={look}
            isTimeLapse={storyboard?.kind === 'time-lapse'}
            onChange={setLook}
          />
          <SelectEntry
            label="Length"
            help={stretch && storyboard ? describeSpeed(storyboard, stretch) : undefined}
            value={seconds}
            onChange={({ target }) => setLength(Number(target.value))}
          >
            {LENGTHS.map((length) => (
              <option key={length} value={length}>
                {length} seconds
              </option>
            ))}
          </SelectEntry>
          <div className="animation-pair">
            <SelectEntry label="Format" value={format} onChange={({ target }) => setFormat(target.value as ClipFormat)}>
              <option value="gif">GIF</option>
              {videoFormat && <option value={videoFormat}>{FORMAT_LABELS[videoFormat]} video</option>}
            </SelectEntry>
            <SelectEntry label="Size" value={width} onChange={({ target }) => setWidth(Number(target.value))}>
              {WIDTHS.map(sizeOf).map((size) => (
                <option key={size.width} value={size.width}>
                  {size.width} × {size.height}
                </option>
              ))}
            </SelectEntry>
          </div>
          {videoFormat === null && <p className="small muted">This browser cannot encode video here.</p>}
        </fieldset>
        <div className="animation-foot">
          {isSaving && <progress aria-label="Saving" value={recording.clip ? saving.share : undefined} />}
          <output className={`small ${saving.failure ? 'bad' : 'muted'}`}>{saving.failure ?? saving.saved}</output>
          <button
            type="button"
            className={isSaving ? 'button' : 'button primary'}
            disabled={!stretch || Boolean(recording.failure)}
            onClick={() => (isSaving ? saving.cancel() : saving.save({ format, width }))}
          >
            {!isSaving && <Download />}
            {isSaving ? 'Cancel' : `Save ${FORMAT_LABELS[format]}`}
          </button>
        </div>
      </div>
    </div>
  );
}
