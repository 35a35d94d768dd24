// Any text as pdfLaTeX can set it without a package, and how wide it will be.

/** LaTeX source, and no less than its width in ems of Computer Modern. */
export interface Piece {
  readonly source: string;
  readonly width: number;
}

const pairs = (text: string) => text.split(/\s+/).map((entry): [string, string] => [entry[0], entry.slice(1)]);

const MATH = pairs(String.raw`α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa
  λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
  Γ\Gamma Δ\Delta ∆\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
  << >> $\$ −- ±\pm ×\times ÷\div ·\cdot •\bullet ≤\leq ≥\geq ≠\neq ≈\approx ∞\infty °^\circ ★\star
  →\to ←\leftarrow ↔\leftrightarrow ↑\uparrow ↓\downarrow`);

const TEXT = pairs(String.raw`&\& %\% #\# _\_ {\{ }\} [{[} *{*} \\textbackslash{} ~\textasciitilde{} ^\textasciicircum{}
  |\textbar{} –-- —--- ‐- "'' ”'' „,, «'' »'' ’' …\dots{} ¡\textexclamdown{} ¿\textquestiondown{} £\pounds{} €EUR ⁄/
  ß\ss{} æ\ae{} Æ\AE{} œ\oe{} Œ\OE{} ø\o{} Ø\O{} ł\l{} Ł\L{} ı\i{} đd ĐD ðd ÐD þth ÞTh
  ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX`);

const SPELLINGS = new Map([
  ...TEXT,
  ...MATH.map(([mark, source]) => [mark, `$${source}$`] as const),
  ...[...'₀₁₂₃₄₅₆₇₈₉'].map((mark, digit) => [mark, `$_${digit}$`] as const),
  ...[...'⁰¹²³⁴⁵⁶⁷⁸⁹'].map((mark, digit) => [mark, `$^${digit}$`] as const),
  ['“', '``'],
  // After ! or ?, a bare one would turn that mark over.
  ['‘', '{`}'],
  ['`', '{`}'],
]);

/** By combining mark. LaTeX's default fonts lack the others, so their letters go bare. */
const ACCENTS = new Map(
  pairs(
    '\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030Ar \u030BH \u030Cv \u0323d \u0326c \u0327c',
  ),
);

const WIDTHS = new Map(
  Object.entries({
    "il.,:;!'’‘`[]|·łı": 0.28,
    'fj-‐': 0.34,
    'rstI()': 0.4,
    'cez₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹': 0.45,
    '0123456789ago$*/?–“”"{}_\\~^δ': 0.5,
    bdhnpukqvxyJS: 0.56,
    'm%#ΔΩ∆': 0.84,
    'MÆŒ—→←↔∞þ': 1.02,
    'W…Þ': 1.3,
    '€': 2.2,
  }).flatMap(([marks, width]) => [...marks].map((mark) => [mark, width] as const)),
);
const USUAL_WIDTH = 0.79;
const SPACE = 0.34;
/** In ems. A longer word may break, so that no name makes a column wider than this. */
const LONGEST_WORD = 8;

const isKnown = (mark: string) => SPELLINGS.has(mark) || /^[!-~]$/.test(mark);

const joined = (pieces: readonly Piece[]): Piece => ({
  source: pieces.map(({ source }) => source).join(''),
  width: pieces.reduce((sum, { width }) => sum + width, 0),
});

/** A character that no font has is given by its number, so that two names never look alike. */
function glyphOf(character: string): Piece {
  const [first] = character;
  const [base, ...rest] = isKnown(first) ? character : character.normalize('NFKD');
  if (!isKnown(base)) {
    const code = first.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    return joined([...`[U+${code}]`].map(glyphOf));
  }
  const letter = { source: SPELLINGS.get(base) ?? base, width: WIDTHS.get(base) ?? USUAL_WIDTH };
  const accent = /[a-z]/i.test(base) && rest.map((mark) => ACCENTS.get(mark)).find(Boolean);
  return joined([
    accent ? { source: `\\${accent}{${base === 'i' ? '\\i' : base}}`, width: Math.max(0.5, letter.width) } : letter,
    ...rest.filter((mark) => !/\p{M}/u.test(mark)).map(glyphOf),
  ]);
}

/** The words of a text, each as the pieces between which it may break. */
export function wordsOf(text: string): Piece[][] {
  const words =
    text
      .replace(/(?!\s)[\p{Cc}\p{Cf}]/gu, '')
      .normalize()
      .match(/\S+/g) ?? [];
  return words.map((word) => {
    const glyphs = (word.match(/\P{M}\p{M}*/gu) ?? []).map(glyphOf);
    // Two hyphens would become a dash.
    const pieces = glyphs.map((glyph, at) =>
      glyph.source === '-' && glyphs[at + 1]?.source === '-' ? { ...glyph, source: '-{}' } : glyph,
    );
    if (joined(pieces).width <= LONGEST_WORD) return [joined(pieces)];
    const parts: Piece[] = [];
    for (const piece of pieces) {
      const last = parts.at(-1);
      const isFull = !last || last.width + piece.width > LONGEST_WORD || /[-_/]$/.test(last.source);
      if (isFull) parts.push(piece);
      else parts[parts.length - 1] = joined([last, piece]);
    }
    return parts;
  });
}

export const sourceOf = (words: readonly Piece[][]): string =>
  words.map((word) => word.map(({ source }) => source).join('\\allowbreak{}')).join(' ');

export const widthOf = (words: readonly Piece[][]): number =>
  joined(words.flat()).width + SPACE * Math.max(0, words.length - 1);

/** How many lines the words take in a column of this width. */
export function linesIn(words: readonly Piece[][], room: number): number {
  let [lines, used] = [1, -SPACE];
  for (const word of words) {
    used += SPACE;
    for (const { width } of word) {
      used += width;
      if (used > room + 1e-6) [lines, used] = [lines + 1, width];
    }
  }
  return lines;
}
