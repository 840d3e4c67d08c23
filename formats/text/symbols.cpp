#include "formats/text/symbols.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <utf8proc.h>

#include "libauto/core/text.hpp"

namespace af::text {
namespace {

constexpr Command wrapper(std::string_view name, int dropped = 0) { return {name, "", dropped, true}; }

// clang-format off
constexpr auto kCommands = [] {
  auto commands = std::to_array<Command>({
      {"alpha", "α"}, {"beta", "β"}, {"gamma", "γ"}, {"delta", "δ"}, {"epsilon", "ε"}, {"varepsilon", "ε"},
      {"zeta", "ζ"}, {"eta", "η"}, {"theta", "θ"}, {"vartheta", "ϑ"}, {"iota", "ι"}, {"kappa", "κ"},
      {"lambda", "λ"}, {"mu", "μ"}, {"nu", "ν"}, {"xi", "ξ"}, {"pi", "π"}, {"rho", "ρ"}, {"sigma", "σ"},
      {"tau", "τ"}, {"upsilon", "υ"}, {"phi", "ϕ"}, {"varphi", "φ"}, {"chi", "χ"}, {"psi", "ψ"}, {"omega", "ω"},
      {"Gamma", "Γ"}, {"Delta", "Δ"}, {"Theta", "Θ"}, {"Lambda", "Λ"}, {"Xi", "Ξ"}, {"Pi", "Π"}, {"Sigma", "Σ"},
      {"Upsilon", "Υ"}, {"Phi", "Φ"}, {"Psi", "Ψ"}, {"Omega", "Ω"},

      {"rightarrow", "→"}, {"to", "→"}, {"longrightarrow", "→"}, {"mapsto", "→"}, {"textrightarrow", "→"},
      {"Rightarrow", "⇒"}, {"Longrightarrow", "⇒"}, {"implies", "⇒"}, {"leftarrow", "←"}, {"gets", "←"},
      {"leftrightarrow", "↔"}, {"downarrow", "↓"}, {"uparrow", "↑"}, {"coloneqq", ":="}, {"Coloneqq", "::="},

      {"mid", "|"}, {"vert", "|"}, {"cdot", "·"}, {"cup", "∪"}, {"cap", "∩"}, {"ast", "*"}, {"star", "*"},
      {"circ", "∘"}, {"times", "×"}, {"oplus", "⊕"}, {"otimes", "⊗"}, {"odot", "⊙"}, {"bullet", "•"},
      {"wedge", "∧"}, {"land", "∧"}, {"vee", "∨"}, {"lor", "∨"}, {"neg", "¬"}, {"lnot", "¬"}, {"in", "∈"},
      {"leq", "≤"}, {"le", "≤"}, {"geq", "≥"}, {"ge", "≥"}, {"neq", "≠"}, {"equiv", "≡"}, {"sim", "~"},
      {"emptyset", "∅"}, {"varnothing", "∅"}, {"infty", "∞"}, {"prime", "'"}, {"checkmark", "✓"},
      {"dots", "…"}, {"ldots", "…"}, {"cdots", "…"}, {"vdots", "⋮"}, {"langle", "<"}, {"rangle", ">"},
      {"lbrace", "{"}, {"rbrace", "}"}, {"lbrack", "["}, {"rbrack", "]"}, {"lt", "<"}, {"gt", ">"}, {"colon", ":"},
      {"sqcup", "⊔"}, {"square", "□"}, {"Box", "□"}, {"textvisiblespace", "␣"}, {"flat", "♭"}, {"sharp", "#"},
      {"vdash", "⊢"}, {"dashv", "⊣"}, {"bot", "⊥"}, {"perp", "⊥"}, {"top", "⊤"}, {"triangleright", "▷"},
      {"rhd", "▷"}, {"triangleleft", "◁"}, {"lhd", "◁"}, {"ell", "ℓ"},
      {"backslash", "\\"}, {"textbackslash", "\\"}, {"textbar", "|"}, {"textless", "<"}, {"textgreater", ">"},
      {"textasciitilde", "~"}, {"textasciicircum", "^"}, {"textasciigrave", "`"}, {"textquotedbl", "\""},
      {"textquotesingle", "'"}, {"textunderscore", "_"}, {"textdollar", "$"}, {"textbraceleft", "{"},
      {"textbraceright", "}"}, {"textendash", "-"}, {"textemdash", "-"},

      {"quad", " "}, {"qquad", " "}, {"enspace", " "}, {"hfill", " "}, {"hspace", " ", 1}, {"phantom", " ", 1},
      {"newline", "\n"}, {"par", "\n"}, {"tabularnewline", "\n"}, {"cr", "\n"},

      {"hline"}, {"toprule"}, {"midrule"}, {"bottomrule"}, {"endhead"}, {"centering"}, {"noindent"}, {"left"},
      {"right"}, {"big"}, {"Big"}, {"bigl"}, {"bigr"}, {"Bigl"}, {"Bigr"}, {"displaystyle"}, {"nonumber"},
      {"notag"}, {"small"}, {"footnotesize"}, {"large"}, {"Large"}, {"medskip"}, {"bigskip"}, {"smallskip"},
      {"addlinespace"}, {"raggedright"}, {"raggedleft"}, {"newpage"}, {"clearpage"}, {"vfill"}, {"tiny"}, {"protect"},
      {"title", "", 1}, {"author", "", 1}, {"date", "", 1}, {"footnote", "", 1}, {"newcommand", "", 2},
      {"penalty"}, {"pause"}, {"bf"}, {"tt"}, {"it"}, {"rm"}, {"sf"}, {"scriptsize"}, {"normalsize"},
      {"frametitle", "", 1}, {"noalign", "", 1}, {"rule", "", 2}, {"hhline", "", 1}, {"O", "Ø"}, {"o", "ø"},
      {"maketitle"}, {"item"}, {"allowbreak"}, {"bfseries"}, {"relax"},
      {"cline", "", 1}, {"cmidrule", "", 1}, {"vspace", "", 1}, {"label", "", 1}, {"tag", "", 1},
      {"caption", "", 1}, {"section", "", 1}, {"subsection", "", 1}, {"subsubsection", "", 1},
      {"paragraph", "", 1}, {"usepackage", "", 1}, {"pagestyle", "", 1}, {"thispagestyle", "", 1},
      {"rowcolor", "", 1}, {"cellcolor", "", 1}, {"color", "", 1}, {"renewcommand", "", 2}, {"setlength", "", 2},
      {"diagbox", "δ", 2}, {"backslashbox", "δ", 2},

      wrapper("text"), wrapper("textbf"), wrapper("textit"), wrapper("texttt"), wrapper("textrm"),
      wrapper("textsf"), wrapper("textsc"), wrapper("textnormal"), wrapper("emph"), wrapper("mbox"),
      wrapper("mathrm"), wrapper("mathbf"), wrapper("mathit"), wrapper("mathtt"), wrapper("mathsf"),
      wrapper("mathcal"), wrapper("mathbb"), wrapper("boldsymbol"), wrapper("bm"), wrapper("operatorname"),
      wrapper("ensuremath"), wrapper("mathord"), wrapper("mathbin"), wrapper("mathrel"), wrapper("underline"),
      wrapper("overbrace"), wrapper("underbrace"),
      wrapper("alert"), wrapper("boxed"), wrapper("fbox"), wrapper("makecell"), wrapper("thead"),
      wrapper("textcolor", 1), wrapper("multirow", 2), wrapper("multicolumn", 2), wrapper("resizebox", 2),
  });
  std::sort(commands.begin(), commands.end(), [](const Command& a, const Command& b) { return a.name < b.name; });
  return commands;
}();

constexpr auto kEntities = std::to_array<Command>({
    {"amp", "&"}, {"lt", "<"}, {"gt", ">"}, {"quot", "\""}, {"nbsp", " "}, {"emsp", " "}, {"ensp", " "},
    {"ast", "*"}, {"lowast", "*"}, {"vert", "|"}, {"Oslash", "Ø"}, {"larr", "←"},
    {"rarr", "→"}, {"rArr", "⇒"}, {"empty", "∅"}, {"middot", "·"}, {"hellip", "…"}, {"ndash", "-"}, {"mdash", "-"},
});

struct Lookalikes {
  std::u32string_view typed;
  std::string_view meant;
};
// U+F0E0 and U+F0AE are the arrows of Wingdings and Symbol, which Word makes of "-->".
constexpr auto kLookalikes = std::to_array<Lookalikes>({
    {U"\u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000", " "},
    {U"\u00AD\u200B\u200E\u200F\u2060\uFE0E\uFE0F\uFEFF", ""},
    {U"\u0085\u2028\u2029", "\n"},
    {U"‐‑‒–—―−", "-"}, {U"“”„«»", "\""}, {U"‘’′´", "'"}, {U"″", "''"}, {U"∗⋆＊", "*"}, {U"∣│┃║｜", "|"},
    {U"⟶➝➔➜➞⇾↦⭢🡒🡪\uF0E0\uF0AE", "→"}, {U"⟹", "⇒"}, {U"⋅∙", "·"}, {U"⟨〈", "<"}, {U"⟩〉", ">"},
    {U"ɛƐℇ", "ε"}, {U"ẟ", "δ"}, {U"∆", "Δ"}, {U"⌀", "∅"}, {U"⋯", "…"}, {U"≔", ":="}, {U"⩴", "::="}, {U"ﬁ", "fi"}, {U"ﬂ", "fl"},
});
// clang-format on

}  // namespace

const Command* latex_command(std::string_view name) {
  const auto* found = std::lower_bound(kCommands.begin(), kCommands.end(), name,
                                       [](const Command& c, std::string_view n) { return c.name < n; });
  return found != kCommands.end() && found->name == name ? found : nullptr;
}

std::optional<std::string> html_entity(std::string_view name) {
  if (name.starts_with('#')) {
    const bool hexadecimal = name.starts_with("#x");
    name.remove_prefix(hexadecimal ? 2 : 1);
    std::uint32_t code = 0;
    const auto parsed = std::from_chars(name.data(), name.data() + name.size(), code, hexadecimal ? 16 : 10);
    if (parsed.ec != std::errc() || parsed.ptr != name.data() + name.size()) return std::nullopt;
    if (!utf8proc_codepoint_valid(static_cast<utf8proc_int32_t>(code))) return std::nullopt;
    return utf8(code);
  }
  for (const Command& entity : kEntities) {
    if (entity.name == name) return std::string(entity.text);
  }
  // Greek letters have the same names in both.
  const Command* command = latex_command(name);
  if (command != nullptr && command->text.size() == 2 && code_point(command->text) >= U'Α') {
    return std::string(command->text);
  }
  return std::nullopt;
}

std::optional<std::string> plain_character(char32_t code) {
  if (code >= U'À' && code < 0x2000 && code != U'ɛ' && code != U'Ɛ' && code != U'ẟ') return std::nullopt;
  // The mathematical italics of Word's equations and of PDFs.
  if ((code >= 0x1D400 && code <= 0x1D7FF) || code == U'ℎ') {
    std::array<utf8proc_int32_t, 4> letter{};
    int boundary = 0;
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT);
    if (utf8proc_decompose_char(static_cast<utf8proc_int32_t>(code), letter.data(), letter.size(), options,
                                &boundary) == 1) {
      return utf8(static_cast<char32_t>(letter[0]));
    }
  }
  for (const Lookalikes& group : kLookalikes) {
    if (group.typed.find(code) != std::u32string_view::npos) return std::string(group.meant);
  }
  return std::nullopt;
}

}  // namespace af::text
