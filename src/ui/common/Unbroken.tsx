/** A sentence whose small formulas, such as “T = 50”, each stay on one line. */
export function Unbroken({ text }: { readonly text: string }) {
  return text.split(/(\S+ = \S+)/).map((part, index) =>
    index % 2 ? (
      <span key={index} style={{ whiteSpace: 'nowrap' }}>
        {part}
      </span>
    ) : (
      part
    ),
  );
}
