import { useId, useState } from 'react';
import { openPasted } from '../../app/files/open-candidate';
import { BLANK } from '../../features/editor/changes';
import { editInstance } from '../../features/editor/store';
import { TABLE_TEMPLATES } from '../../formats/table/templates';
import { download } from '../../services/download';
import { recall, remember } from '../../services/storage/tab-memory';
import { useSession } from '../../session/store';
import { Choice } from './Choice';
import { Outcome } from './Outcome';
import { useAction } from './use-action';

export function NewTab() {
  const { name, instance } = useSession((state) => state.open);
  const [text, setText] = useState(() => recall('pasted') ?? '');
  const { busy, failure, run } = useAction();
  const id = useId();
  return (
    <div className="library-scroll">
      <section>
        <h3 className="caption">In the editor</h3>
        <ul className="choices cards pair">
          <Choice
            label={`Edit ${name}`}
            hint="Works on a copy. Move stops, and change windows and loads."
            onChoose={() => editInstance(`${name.replace(/ \(edited\)$/, '')} (edited)`, instance)}
          />
          <Choice
            label="Start blank"
            hint="A depot alone. Click the map to add requests."
            onChoose={() => editInstance('Untitled', BLANK)}
          />
        </ul>
      </section>
      <section>
        <h3 className="caption">Templates to fill in with a spreadsheet</h3>
        <ul className="choices cards pair">
          {TABLE_TEMPLATES.map((template) => (
            <Choice
              key={template.fileName}
              label={template.label}
              hint={`Downloads ${template.fileName}.`}
              onChoose={() => download(template.fileName, template.text, 'text/csv')}
            />
          ))}
        </ul>
      </section>
      <section className="paste">
        <label className="caption" htmlFor={id}>
          Paste cells
        </label>
        <textarea
          id={id}
          wrap="off"
          spellCheck={false}
          placeholder="Copy the cells from a spreadsheet, with the row of column names, and paste them here."
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            remember('pasted', target.value);
          }}
        />
      </section>
      <Outcome failure={failure} />
      <div className="library-bar">
        <button
          type="button"
          className="button primary"
          disabled={busy || text.trim() === ''}
          onClick={() => run(() => openPasted(text))}
        >
          Preview the cells
        </button>
      </div>
    </div>
  );
}
