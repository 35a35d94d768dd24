import { type LucideIcon, PanelBottom, PanelLeft, PanelRight } from 'lucide-react';
import type { CSSProperties } from 'react';
import type { PictureName } from '../../lessons/looks';
import { PICTURES } from '../../lessons/looks';
import type { Panel } from '../../session/display';
import { togglePanel, useDisplay } from '../../session/display';
import { enlarge, usePictures } from '../../session/pictures';
import { useProof } from '../../session/proofs';
import { usePlayer } from '../../session/watch';
import { IconButton } from '../common/IconButton';
import { Divider } from './Divider';
import { Pane, PICTURE_LABELS } from './Pane';

/** The dock's share of the height, until the divider is moved. */
const DOCK_SHARES: Record<PictureName, number> = {
  map: 0.37,
  timetable: 0.46,
  neighbourhood: 0.42,
  curves: 0.35,
  proof: 0.42,
};

function Fold({ panel, hint, Icon }: { readonly panel: Panel; readonly hint: string; readonly Icon: LucideIcon }) {
  const isShown = useDisplay(({ hidden }) => !hidden.includes(panel));
  return (
    <IconButton
      label={`${isShown ? 'Hide' : 'Show'} the ${panel}`}
      hint={hint}
      Icon={Icon}
      onClick={() => togglePanel(panel)}
    />
  );
}

interface TabsProps {
  readonly pictures: readonly PictureName[];
  readonly chosen: PictureName | null;
  readonly nameOf: (label: string) => string;
  readonly onChoose: (picture: PictureName) => void;
}

function Tabs({ pictures, chosen, nameOf, onChoose }: TabsProps) {
  return (
    <div className="pane-tabs">
      {pictures.map((picture) => (
        <button
          key={picture}
          type="button"
          aria-label={nameOf(PICTURE_LABELS[picture])}
          aria-pressed={picture === chosen}
          onClick={() => onChoose(picture)}
        >
          {PICTURE_LABELS[picture]}
        </button>
      ))}
    </div>
  );
}

function putInDock(dock: PictureName): void {
  usePictures.setState({ dock });
  if (useDisplay.getState().hidden.includes('dock')) togglePanel('dock');
}

/** Two of the four pictures: a large one on the stage, and a smaller one in the dock beneath. */
export function StageAndDock({ inLesson }: { readonly inLesson: boolean }) {
  const stage = usePictures((state) => state.stage);
  const dock = usePictures((state) => state.dock);
  const share = usePictures((state) => state.dockShare ?? DOCK_SHARES[state.dock]);
  const isStaged = usePictures((state) => state.staging !== null);
  const isFolded = useDisplay(({ hidden }) => hidden.includes('dock'));
  const isProved = Boolean(useProof(usePlayer((state) => state.instance)));
  const pictures = PICTURES.filter((picture) => picture !== 'proof' || isProved || [stage, dock].includes(picture));
  const others = pictures.filter((picture) => picture !== stage);
  return (
    <div
      className="watch-pictures"
      data-folded={isFolded || undefined}
      style={{ '--dock': `${100 * share}%` } as CSSProperties}
    >
      <Pane
        className="stage"
        picture={stage}
        start={
          <>
            {!inLesson && <Fold panel="parameters" hint="1" Icon={PanelLeft} />}
            <Tabs pictures={pictures} chosen={stage} nameOf={(label) => `Enlarge ${label}`} onChoose={enlarge} />
          </>
        }
        end={!isStaged && <Fold panel="explanation" hint="3" Icon={PanelRight} />}
      />
      {!(isFolded && isStaged) && (
        <Pane
          className="dock"
          picture={isFolded ? null : dock}
          start={
            <>
              {!inLesson && <Fold panel="dock" hint="2" Icon={PanelBottom} />}
              <Tabs
                pictures={others}
                chosen={isFolded ? null : dock}
                nameOf={(label) => `${label} below`}
                onChoose={putInDock}
              />
              {!isFolded && <Divider share={share} />}
            </>
          }
          end={inLesson && <Fold panel="dock" hint="2" Icon={PanelBottom} />}
        />
      )}
    </div>
  );
}
