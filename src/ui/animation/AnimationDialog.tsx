import { useEffect, useState } from 'react';
import { stretchesOf } from '../../features/animation/stretches';
import { onSwitch } from '../../session/store';
import { Dialog } from '../common/Dialog';
import { AnimationForm } from './AnimationForm';
import { readScreen } from './screen';

export default function AnimationDialog({ onClose }: { readonly onClose: () => void }) {
  const [screen] = useState(readScreen);
  const [stretches] = useState(() => stretchesOf(screen.run));
  // A file may be dropped on the page meanwhile.
  useEffect(() => onSwitch(onClose), [onClose]);
  return (
    <Dialog title="Export an animation" width={stretches.length > 0 ? 76 : 30} onClose={onClose}>
      {stretches.length > 0 ? (
        <AnimationForm screen={screen} stretches={stretches} />
      ) : (
        <p>
          {screen.isAsking
            ? 'An animation of this page would give its answer away. Answer the question first.'
            : 'There is nothing to animate yet. Play or step the search, and then come back here.'}
        </p>
      )}
    </Dialog>
  );
}
