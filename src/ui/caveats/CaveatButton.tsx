import { Info } from 'lucide-react';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import type { Instance, NamedInstance } from '../../model/instance';
import { negativeLegs } from '../../model/negative-legs';
import { counted, firstFew } from '../../model/wording';
import { Dialog } from '../common/Dialog';
import './caveats.css';

/** More than fit a line. */
const MOST_ITEMS = 30;
const MOST_LINES = 4;

function kindsOf(instance: Instance) {
  const { leftOut = [], caveats = {} } = instance;
  const negative = negativeLegs(instance);
  const { unusedColumns = [], ignoredRules = [], doubts = [] } = caveats;
  const columns = unusedColumns.map((name) => `“${name}”`);
  return [
    { heading: `Without ${counted(leftOut.length, 'request')}`, items: leftOut },
    { heading: `Ignoring ${counted(columns.length, 'column')}`, items: columns },
    { heading: `Ignoring ${counted(ignoredRules.length, 'rule')}`, items: ignoredRules },
    { heading: counted(doubts.length, 'doubt'), items: doubts, areSentences: true },
    { heading: counted(negative, 'negative leg'), items: negative > 0 ? ['Used as stated.'] : [], areSentences: true },
  ].filter(({ items }) => items.length > 0);
}

/** A line for each kind of caveat, so that a long list hides no other. A press brings up the whole text. */
export default function CaveatButton({ subjects }: { readonly subjects: readonly NamedInstance[] }) {
  const [isOpen, setOpen] = useState(false);
  const all = subjects.map(({ name, instance }) => ({ name, kinds: kindsOf(instance) }));
  // Several pins may be of one instance.
  const distinct = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
  const noted = distinct.filter(({ kinds }) => kinds.length > 0);
  if (noted.length === 0) return null;
  const lines = noted.flatMap(({ name, kinds }) => {
    const texts = kinds.map(
      ({ heading, items, areSentences }) => `${heading}: ${firstFew(items, MOST_ITEMS, areSentences ? ' ' : ', ')}`,
    );
    return distinct.length > 1 ? `${name}: ${texts.join(' · ')}` : texts;
  });
  const dialog = isOpen && (
    <Dialog title="What the results do not cover" width={40} onClose={() => setOpen(false)}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and the keyboard must reach it */}
      <div className="caveat-list" tabIndex={0}>
        {noted.map(({ name, kinds }, index) => (
          <section key={index}>
            <h3>{name}</h3>
            {kinds.map(({ heading, items, areSentences }) => (
              <dl key={heading} className={areSentences ? undefined : 'in-columns'}>
                <dt className="caption">{heading}</dt>
                {items.map((text, at) => (
                  <dd key={at}>{text}</dd>
                ))}
              </dl>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
  return (
    <>
      <button
        type="button"
        className="caveat-note small"
        title="What the results do not cover"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <Info />
        <span>
          {(lines.length > MOST_LINES
            ? [...lines.slice(0, MOST_LINES - 1), `and ${counted(lines.length - MOST_LINES + 1, 'more instance')}`]
            : lines
          ).map((line, index) => (
            <span key={index}>{line} </span>
          ))}
        </span>
      </button>
      {/* Out of reach of the styles of the many panels that hold a note. */}
      {createPortal(dialog, document.body)}
    </>
  );
}
