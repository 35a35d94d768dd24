import { enlarge, usePictures } from '../../session/pictures';
import { usePlayer } from '../../session/watch';
import { ProofLine } from './ProofLine';
import { useJudgedBest } from './use-judged';

/** The verdict under Watch's best solution. */
export default function BestProof() {
  const { named, judged } = useJudgedBest(usePlayer(({ status }) => status === 'Finished'));
  const isQuiet = usePictures(({ stage, staging }) => stage === 'proof' || staging !== null);
  return judged && <ProofLine named={named} judged={judged} onShow={isQuiet ? undefined : () => enlarge('proof')} />;
}
