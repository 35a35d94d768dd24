import { enlarge, usePictures } from '../../session/pictures';
import { ProofCharts } from './ProofCharts';
import { useJudgedBest } from './use-judged';

/** How good the run's best solution is. */
export default function ProofPicture() {
  const { named, judged } = useJudgedBest();
  const inLesson = usePictures(({ staging }) => staging !== null);
  return (
    <section className="picture proof-picture" aria-label="Proof">
      {judged ? (
        <ProofCharts named={named} judged={judged} onLeave={inLesson ? undefined : () => enlarge('map')} />
      ) : (
        <p className="placeholder small picture-note">Once the search has a solution, this shows how good it is.</p>
      )}
    </section>
  );
}
