import { Pause, Play } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { exposuresOf } from '../../features/animation/storyboard';
import { useDisplay } from '../../session/display';
import { IconButton } from '../common/IconButton';
import { sizeOf } from './encode-clip';
import { clipPalette, paintClip } from './paint-clip';
import type { Clip } from './record-clip';

/** Plays a clip in a loop, with the very frames that its file will have. `isHeld` spares the processor. */
export function Preview({ clip, isHeld }: { readonly clip: Clip; readonly isHeld: boolean }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [isPlaying, setPlaying] = useState(!useDisplay.getState().reducedMotion);
  const time = useRef(isPlaying ? 0 : clip.storyboard.length - 1);
  const theme = useDisplay((state) => state.theme);
  useEffect(() => {
    const element = canvas.current as HTMLCanvasElement;
    Object.assign(element, sizeOf(16 * Math.ceil((element.clientWidth * devicePixelRatio) / 16)));
    const context = element.getContext('2d') as CanvasRenderingContext2D;
    const [palette, exposures] = [clipPalette(), exposuresOf(clip.storyboard)];
    const began = performance.now() - time.current;
    let [request, painted] = [0, -1];
    const paint = () => {
      const due = exposures.findLast((exposure) => exposure.time <= time.current)?.time ?? 0;
      if (due !== painted) paintClip(context, palette, clip, due);
      painted = due;
    };
    const play = () => {
      time.current = (performance.now() - began) % clip.storyboard.length;
      paint();
      request = requestAnimationFrame(play);
    };
    if (isPlaying && !isHeld) play();
    else paint();
    return () => cancelAnimationFrame(request);
  }, [clip, isPlaying, isHeld, theme]);
  return (
    <>
      <canvas ref={canvas} role="img" aria-label="Preview of the animation" />
      <IconButton
        label={isPlaying ? 'Pause the preview' : 'Play the preview'}
        Icon={isPlaying ? Pause : Play}
        onClick={() => setPlaying(!isPlaying)}
      />
    </>
  );
}
