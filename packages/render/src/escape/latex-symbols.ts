/** Reads a list in which each entry is a character and then its command. */
function table(entries: string, wrap: (command: string) => string): [string, string][] {
  return entries
    .trim()
    .split(/\s+/)
    .map((entry) => [entry[0], wrap(entry.slice(1))]);
}

const TEXT = String.raw`
  #\# $\$ %\% &\& _\_ {\{
  }\} \\textbackslash ~\textasciitilde ^\textasciicircum <\textless >\textgreater
  |\textbar "\ttfamily\char34 '\textquotesingle ß\ss æ\ae Æ\AE
  œ\oe Œ\OE ø\o Ø\O ł\l Ł\L
  ı\i ¡\textexclamdown ¿\textquestiondown –\textendash —\textemdash ‘\textquoteleft
  ’\textquoteright “\textquotedblleft ”\textquotedblright …\dots §\S ¶\P
  £\pounds €\texteuro °\textdegree ©\copyright †\dag`;

const T1_ONLY = String.raw`
  ð\dh Ð\DH þ\th Þ\TH đ\dj Đ\DJ
  ŋ\ng Ŋ\NG «\guillemotleft »\guillemotright ‹\guilsinglleft ›\guilsinglright
  „\quotedblbase ‚\quotesinglbase`;

const MATH = String.raw`
  α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon
  ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda
  μ\mu ν\nu ξ\xi π\pi ρ\rho ς\varsigma
  σ\sigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi
  ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda
  Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi
  Ω\Omega ×\times ÷\div ±\pm −- ·\cdot
  •\bullet ∘\circ ∗\ast →\rightarrow ←\leftarrow ↔\leftrightarrow
  ⇒\Rightarrow ⊢\vdash ⟨\langle ⟩\rangle ≤\leq ≥\geq
  ≠\neq ∈\in ∅\emptyset ∞\infty ¬\neg ∧\wedge
  ∨\vee ∀\forall ∃\exists ∪\cup ∩\cap ⊥\bot
  ⊤\top οo ΑA ΒB ΕE ΖZ
  ΗH ΙI ΚK ΜM ΝN ΟO
  ΡP ΤT ΧX ′{}^\prime ₀{}_0 ₁{}_1
  ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7
  ₈{}_8 ₉{}_9 ⁰{}^0 ¹{}^1 ²{}^2 ³{}^3
  ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9`;

/** The characters that LaTeX can set with no package, whatever the font encoding. */
export const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...table(TEXT, (command) => `{${command}}`),
  ...table(T1_ONLY, (command) => `\\UseTextSymbol{T1}{${command}}`),
  ...table(MATH, (command) => `\\ensuremath{${command}}`),
  ['`', '{\\textasciigrave}'],
  // LuaTeX takes this character for a fault in the file.
  ['\ufffd', '{\\fboxsep=.1em\\fbox{?}}'],
]);

/** The command for each combining mark. */
export const ACCENTS: ReadonlyMap<string, string> = new Map([
  ['\u0300', '\\`'],
  ['\u0301', "\\'"],
  ['\u0302', '\\^'],
  ['\u0303', '\\~'],
  ['\u0304', '\\='],
  ['\u0306', '\\u'],
  ['\u0307', '\\.'],
  ['\u0308', '\\"'],
  ['\u030a', '\\r'],
  ['\u030b', '\\H'],
  ['\u030c', '\\v'],
  ['\u0323', '\\d'],
  ['\u0326', '\\textcommabelow'],
  ['\u0327', '\\c'],
  ['\u0328', '\\UseTextAccent{T1}{\\k}'],
  ['\u0331', '\\b'],
]);
