#include "formats/document/latex_symbols.hpp"

#include <span>

namespace af::latex {
namespace {

struct Command {
  char32_t code;
  std::string_view text;
};

constexpr Command kMathCommands[] = {
    {U'α', "\\alpha"},
    {U'β', "\\beta"},
    {U'γ', "\\gamma"},
    {U'δ', "\\delta"},
    {U'ε', "\\varepsilon"},
    {U'ϵ', "\\epsilon"},
    {U'ζ', "\\zeta"},
    {U'η', "\\eta"},
    {U'θ', "\\theta"},
    {U'ϑ', "\\vartheta"},
    {U'ι', "\\iota"},
    {U'κ', "\\kappa"},
    {U'λ', "\\lambda"},
    {U'μ', "\\mu"},
    {U'ν', "\\nu"},
    {U'ξ', "\\xi"},
    {U'π', "\\pi"},
    {U'ρ', "\\rho"},
    {U'σ', "\\sigma"},
    {U'ς', "\\varsigma"},
    {U'τ', "\\tau"},
    {U'υ', "\\upsilon"},
    {U'φ', "\\varphi"},
    {U'ϕ', "\\phi"},
    {U'χ', "\\chi"},
    {U'ψ', "\\psi"},
    {U'ω', "\\omega"},
    {U'Γ', "\\Gamma"},
    {U'Δ', "\\Delta"},
    {U'Θ', "\\Theta"},
    {U'Λ', "\\Lambda"},
    {U'Ξ', "\\Xi"},
    {U'Π', "\\Pi"},
    {U'Σ', "\\Sigma"},
    {U'Υ', "\\Upsilon"},
    {U'Φ', "\\Phi"},
    {U'Ψ', "\\Psi"},
    {U'Ω', "\\Omega"},
    {U'µ', "\\mu"},
    {U'{', "\\{"},
    {U'}', "\\}"},
    {U'\\', "\\backslash"},
    {U'$', "\\$"},
    {U'%', "\\%"},
    {U'&', "\\&"},
    {U'#', "\\#"},
    {U'_', "\\_"},
    {U'∅', "\\emptyset"},
    {U'→', "\\rightarrow"},
    {U'←', "\\leftarrow"},
    {U'↔', "\\leftrightarrow"},
    {U'⇒', "\\Rightarrow"},
    {U'⇐', "\\Leftarrow"},
    {U'⇔', "\\Leftrightarrow"},
    {U'↦', "\\mapsto"},
    {U'⟶', "\\longrightarrow"},
    {U'⟹', "\\Longrightarrow"},
    {U'↑', "\\uparrow"},
    {U'↓', "\\downarrow"},
    {U'⊢', "\\vdash"},
    {U'⊣', "\\dashv"},
    {U'⊨', "\\models"},
    {U'∈', "\\in"},
    {U'∉', "\\notin"},
    {U'∋', "\\ni"},
    {U'⊂', "\\subset"},
    {U'⊃', "\\supset"},
    {U'⊆', "\\subseteq"},
    {U'⊇', "\\supseteq"},
    {U'⊈', "\\not\\subseteq"},
    {U'⊄', "\\not\\subset"},
    {U'∪', "\\cup"},
    {U'∩', "\\cap"},
    {U'⋃', "\\bigcup"},
    {U'⋂', "\\bigcap"},
    {U'∖', "\\setminus"},
    {U'×', "\\times"},
    {U'÷', "\\div"},
    {U'·', "\\cdot"},
    {U'⋅', "\\cdot"},
    {U'∘', "\\circ"},
    {U'•', "\\bullet"},
    {U'∗', "\\ast"},
    {U'⋆', "\\star"},
    {U'±', "\\pm"},
    {U'−', "-"},
    {U'─', "-"},
    {U'≤', "\\leq"},
    {U'≥', "\\geq"},
    {U'≠', "\\neq"},
    {U'≡', "\\equiv"},
    {U'≢', "\\not\\equiv"},
    {U'≈', "\\approx"},
    {U'∼', "\\sim"},
    {U'≁', "\\not\\sim"},
    {U'≃', "\\simeq"},
    {U'≅', "\\cong"},
    {U'≺', "\\prec"},
    {U'⪯', "\\preceq"},
    {U'∣', "\\mid"},
    {U'‖', "\\|"},
    {U'∀', "\\forall"},
    {U'∃', "\\exists"},
    {U'¬', "\\neg"},
    {U'∧', "\\wedge"},
    {U'∨', "\\vee"},
    {U'⊕', "\\oplus"},
    {U'⊗', "\\otimes"},
    {U'⊖', "\\ominus"},
    {U'⊙', "\\odot"},
    {U'⊥', "\\bot"},
    {U'⊤', "\\top"},
    {U'∞', "\\infty"},
    {U'∂', "\\partial"},
    {U'∑', "\\sum"},
    {U'∏', "\\prod"},
    {U'√', "\\surd"},
    {U'✓', "\\surd"},
    {U'✗', "\\times"},
    {U'✕', "\\times"},
    {U'⟨', "\\langle"},
    {U'⟩', "\\rangle"},
    {U'⌊', "\\lfloor"},
    {U'⌋', "\\rfloor"},
    {U'⌈', "\\lceil"},
    {U'⌉', "\\rceil"},
    {U'«', "\\ll"},
    {U'»', "\\gg"},
    {U'…', "\\ldots"},
    {U'⋯', "\\cdots"},
    {U'⋮', "\\vdots"},
    {U'′', "\\prime"},
    {U'⊔', "\\sqcup"},
    {U'⊓', "\\sqcap"},
    {U'␣', "\\sqcup"},
    {U'△', "\\triangle"},
    {U'∆', "\\Delta"},
    {U'▷', "\\triangleright"},
    {U'◁', "\\triangleleft"},
    {U'⊳', "\\triangleright"},
    {U'⊲', "\\triangleleft"},
    {U'◇', "\\diamond"},
    {U'♯', "\\sharp"},
    {U'♭', "\\flat"},
    {U'ℓ', "\\ell"},
    {U'℘', "\\wp"},
    {U'ℵ', "\\aleph"},
    {U'†', "\\dagger"},
    {U'°', "{}^{\\circ}"},
    {U'ℕ', "\\mathbf{N}"},
    {U'ℤ', "\\mathbf{Z}"},
    {U'ℚ', "\\mathbf{Q}"},
    {U'ℝ', "\\mathbf{R}"},
    {U'𝒫', "\\mathcal{P}"},
    {U'□', "\\framebox(6,6){}"},
    {U'☐', "\\framebox(6,6){}"},
    {U'■', "\\rule{1ex}{1ex}"},
    {U'∎', "\\rule{1ex}{1ex}"},
};

constexpr Command kTextCommands[] = {
    {U'{', "\\{"},
    {U'}', "\\}"},
    {U'\\', "\\textbackslash{}"},
    {U'$', "\\$"},
    {U'%', "\\%"},
    {U'&', "\\&"},
    {U'#', "\\#"},
    {U'_', "\\_"},
    {U'^', "\\textasciicircum{}"},
    {U'~', "\\textasciitilde{}"},
    {U'<', "\\textless{}"},
    {U'>', "\\textgreater{}"},
    {U'|', "\\textbar{}"},
    {U'"', "\\texttt{\\char34}"},
    {U'`', "\\texttt{\\char18}"},
    {U'…', "\\ldots{}"},
    {U'«', "``"},
    {U'»', "''"},
    {U'␣', "\\textvisiblespace{}"},
};

std::string_view command_in(std::span<const Command> commands, char32_t code) {
  for (const Command& command : commands) {
    if (command.code == code) return command.text;
  }
  return {};
}

char plain_form(char32_t code, std::u32string_view shifted, std::string_view plain) {
  const std::size_t at = shifted.find(code);
  return at == std::u32string_view::npos ? '\0' : plain[at];
}

}  // namespace

std::string_view math_command(char32_t code) { return command_in(kMathCommands, code); }
std::string_view text_command(char32_t code) { return command_in(kTextCommands, code); }

bool is_native(char32_t code) {
  constexpr std::u32string_view kNative =
      U"¡¿ªº§¶£ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"
      U"ĀāĂăĆćČčĎďĒēĚěĞğĪīİıŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŢţŤťŪūŮůŰűŹźŻżŽž–—‘’“”";
  return kNative.find(code) != std::u32string_view::npos;
}

char raised(char32_t code) {
  return plain_form(code, U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱʲᵏᵐᵖᵗᴿᵀ", "0123456789+-=()nijkmptRT");
}

char lowered(char32_t code) {
  return plain_form(code, U"₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑᵢⱼₖₘₙₚₓ", "0123456789+-=()aeijkmnpx");
}

}  // namespace af::latex
