import type { PictureName } from '../../lessons/looks';
import { SelectEntry } from '../common/Entry';
import type { Screen } from './screen';

export type Look = Pick<Screen, 'pictures' | 'shown'>;

const OFFERED: readonly (readonly PictureName[])[] = [
  ['map', 'curves'],
  ['map', 'timetable'],
  ['map'],
  ['curves'],
  ['timetable'],
  ['neighbourhood'],
];

function labelOf(pictures: readonly PictureName[]): string {
  const words = pictures.length > 1 ? pictures.join(' and ') : `${pictures[0]} alone`;
  return words[0].toUpperCase() + words.slice(1);
}

interface Props {
  readonly onScreen: Look;
  readonly look: Look;
  /** Only a time-lapse can follow the best solution. */
  readonly isTimeLapse: boolean;
  readonly onChange: (look: Look) => void;
}

export function LookFields({ onScreen, look, isTimeLapse, onChange }: Props) {
  const byLabel = new Map([onScreen.pictures, ...OFFERED].map((pictures) => [labelOf(pictures), pictures]));
  return (
    <div className={isTimeLapse ? 'animation-pair uneven' : undefined}>
      <SelectEntry
        label="Pictures"
        value={labelOf(look.pictures)}
        onChange={({ target }) => onChange({ ...look, pictures: byLabel.get(target.value) ?? look.pictures })}
      >
        {[...byLabel.keys()].map((label) => (
          <option key={label}>{label}</option>
        ))}
      </SelectEntry>
      {isTimeLapse && (
        <SelectEntry
          label="Routes"
          value={look.shown}
          onChange={({ target }) => onChange({ ...look, shown: target.value as Look['shown'] })}
        >
          <option value="current">Current</option>
          <option value="best">Best</option>
        </SelectEntry>
      )}
    </div>
  );
}
