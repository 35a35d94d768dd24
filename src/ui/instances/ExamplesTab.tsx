import { openChosen } from '../../app/open-chosen';
import { closeDialog } from '../../features/library/store';
import { examples } from '../../instances/examples';
import { generatedExamples } from '../../instances/examples/generated';
import { fromExample } from '../../session/open-instance';
import { useSession } from '../../session/store';
import { Choice } from './Choice';

const GROUPS = [
  { title: 'Small enough to follow', members: examples },
  { title: 'Generated, and made up', members: generatedExamples },
];

export function ExamplesTab() {
  const source = useSession((state) => state.open.source);
  return (
    <div className="library-scroll">
      {GROUPS.map(({ title, members }) => (
        <section key={title}>
          <h3 className="caption">{title}</h3>
          <ul className="choices cards">
            {members.map((example) => (
              <Choice
                key={example.id}
                label={example.label}
                hint={example.description}
                isCurrent={source.kind === 'bundled' && source.id === example.id}
                onChoose={() => {
                  openChosen(fromExample(example));
                  closeDialog();
                }}
              />
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
