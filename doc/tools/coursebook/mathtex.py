"""Turns mathematics written in Unicode into TeX that KaTeX and LaTeX both accept.

TeX passes through unchanged, so the two may be mixed.
"""

import re
import unicodedata

from .project import BookError

OPERATORS = frozenset("""
    LT LM LC NF GF HF HP HS Res Syz Tr Mon Mono lcm gcd deg multideg rem exp log max min dim rank
    span supp ker det char tail sugar lex grlex grevlex elim sig""".split())

GREEK = dict(zip("αβγδεϵζηθϑικλμνξπρστυφϕχψωΓΔΘΛΞΠΣΦΨΩ", """
    alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa lambda mu nu xi
    pi rho sigma tau upsilon varphi phi chi psi omega
    Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega""".split(), strict=True))

COMMANDS = GREEK | {pair[0]: pair[1:] for pair in """
    ≤le ≥ge ⩽le ⩾ge ≠ne ≡equiv ≈approx ≅cong ∼sim ≺prec ≻succ ⪯preceq ⪰succeq ≼preceq ≽succeq
    ≪ll ≫gg ≮nless ≯ngtr ≰nleq ≱ngeq ∣mid ∤nmid ∈in ∉notin ∋ni ⊂subset ⊃supset ⊆subseteq
    ⊇supseteq ⊊subsetneq ⊋supsetneq ⊈nsubseteq ⊉nsupseteq ⊑sqsubseteq ∪cup ∩cap ⊔sqcup ⋃bigcup
    ⋂bigcap ⨁bigoplus ∖setminus ∅varnothing ∑sum ∏prod ·cdot ⋅cdot ×times ÷div ±pm ∓mp ∘circ
    ⊕oplus ⊗otimes ∧wedge ∨vee ¬neg ∀forall ∃exists ∞infty ∂partial ℓell …dots ⋯cdots ⋮vdots
    ⋱ddots ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ‖Vert →to ←leftarrow ↔leftrightarrow
    ↦mapsto ⟶longrightarrow ⟵longleftarrow ↠twoheadrightarrow ↪hookrightarrow ↛nrightarrow
    ⇝rightsquigarrow ↓downarrow ↑uparrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ⟹implies
    ⟸impliedby ⟺iff ⊥bot ⊤top ⋆star •bullet ✓checkmark""".split()}

SPELLINGS = {"−": "-", "∗": "*", "′": "'", "″": "''", "≔": ":=", "≢": r"\not\equiv ",
             "⊄": r"\not\subset ", "\u00a0": "~", "\u2009": r"\,"}
ACCENTS = {"\u0302": "hat", "\u0303": "tilde", "\u0304": "bar", "\u0305": "overline"}
ALPHABETS = {"DOUBLE-STRUCK": "mathbb", "SCRIPT": "mathcal", "FRAKTUR": "mathfrak",
             "BOLD": "mathbf"}


def _characters(form: str) -> str:
    """The characters that Unicode calls a subscript, or a superscript, of another."""
    return "".join(c for c in map(chr, range(0x80, 0x2D00))
                   if unicodedata.decomposition(c).startswith(form))


TOKEN = re.compile(rf"""
      (?P<verbatim> \\(?:text\w*|mathrm|mathit|mathsf|mathtt|operatorname|color|begin|end)
                    \{{(?:[^{{}}]|\{{[^{{}}]*\}})*\}} (?:(?<=array\}})\{{[^{{}}]*\}})?
                  | \\[A-Za-z]+ | \\[ -~] )
    | (?P<accented> .[{"".join(ACCENTS)}] )
    | (?P<word> (?:[A-Za-z](?![{"".join(ACCENTS)}]))+ )
    | (?P<lowered> [{_characters("<sub>")}]+ )
    | (?P<raised> [{_characters("<super>")}]+ )
    | (?P<root> √(?:[0-9]+|\w|\([^()]*\))? )
    | (?P<other> [^ -~\n] )""", re.VERBOSE)


def to_tex(formula: str) -> str:
    """Raises a BookError at a character that has no TeX form here."""
    return " ".join(TOKEN.sub(_token, formula).split())


def _token(match: re.Match[str]) -> str:
    text = match[0]
    match match.lastgroup:
        case "verbatim":
            return text
        case "accented":
            return rf"\{ACCENTS[text[1]]}{{{to_tex(text[0])}}}"
        case "word":
            return _word(text, is_script=match.string[:match.start()].endswith(("_", "^")))
        case "lowered" | "raised":
            mark = "_" if match.lastgroup == "lowered" else "^"
            return f"{mark}{{{to_tex(unicodedata.normalize('NFKC', text))}}}"
        case "root":
            radicand = to_tex(text[1:].removeprefix("(").removesuffix(")"))
            return rf"\sqrt{{{radicand}}}" if radicand else r"\sqrt "
    return _character(text)


def _word(word: str, is_script: bool) -> str:
    if word == "mod":
        return r"\bmod "
    if word in OPERATORS:
        return rf"{{\mathrm{{{word}}}}}" if is_script else rf"\operatorname{{{word}}}"
    if word[-2:] in ("LT", "LM", "LC"):  # as in cLT(f)
        return word[:-2] + _word(word[-2:], is_script=False)
    return word


def _character(character: str) -> str:
    if character in COMMANDS:
        return f"\\{COMMANDS[character]} "
    if character in SPELLINGS:
        return SPELLINGS[character]
    name, plain = unicodedata.name(character, "?"), unicodedata.normalize("NFKC", character)
    if name.startswith("VULGAR FRACTION"):
        return r"\tfrac{%s}{%s}" % tuple(plain.split("⁄"))
    for alphabet, command in ALPHABETS.items():
        if alphabet in name and plain.isascii():
            return rf"{{\{command}{{{plain}}}}}"
    if len(parts := unicodedata.normalize("NFD", character)) == 2 and parts[1] in ACCENTS:
        return to_tex(parts)
    raise BookError(f"'{character}' ({name.lower()}) has no TeX form here; "
                    "write it in TeX, or add it to doc/tools/coursebook/mathtex.py")


def expression_to_tex(text: str) -> str:
    """For what the program writes in JSON: `x^2*y1 - 1/2*alpha`, `sqrt(5)/2`."""
    def variable(match: re.Match[str]) -> str:
        name = f"\\{match[1]} " if match[1] in GREEK.values() else match[1]
        return f"{name}_{{{match[2]}}}" if match[2] else name

    text = re.sub(r"(?<=\d)e([-+]?\d+)", r"·10^{\1}", text)
    text = re.sub(r"([A-Za-z]+)_?(\d*)", variable, text)
    text = re.sub(r"\^(\d+)", r"^{\1}", text)
    text = re.sub(r"(\d+)/(\d+)", r"\\tfrac{\1}{\2}", text).replace("*", " ")
    while (start := text.rfind("sqrt(")) >= 0:
        end = closing_bracket(text, start + 4)
        text = rf"{text[:start]}\sqrt{{{text[start + 5:end]}}}{text[end + 1:]}"
    return to_tex(text)


def closing_bracket(text: str, opening: int) -> int:
    """The position of the bracket that closes the `(` or `{` at `opening`."""
    change = {"(": 1, ")": -1} if text[opening] == "(" else {"{": 1, "}": -1}
    depth = 0
    for position in range(opening, len(text)):
        depth += change.get(text[position], 0)
        if depth == 0:
            return position
    raise BookError(f"a '{text[opening]}' is never closed")
