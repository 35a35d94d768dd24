import './summary.css';

/** Terms beside their values. A row without a value is left out. */
export function Summary({ rows }: { readonly rows: Readonly<Record<string, string | undefined>> }) {
  return (
    <dl className="summary-rows">
      {Object.entries(rows).map(
        ([term, value]) =>
          value && (
            <div key={term}>
              <dt className="muted">{term}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
