#include "formats/document/latex_text.hpp"

#include <array>
#include <cstdio>
#include <vector>

#include "formats/document/escape.hpp"
#include "formats/document/latex_symbols.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// How many characters `[U+4E2D]` has.
constexpr std::size_t kNumberLength = 8;

bool is_tex_letter(char32_t code) { return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z'); }
bool is_visible_ascii(char32_t code) { return code >= 0x20 && code < 0x7F; }

std::string by_number(char32_t code) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "\\mbox{\\tt[U+%04X]}", static_cast<unsigned>(code));
  return text.data();
}

bool is_shown_by_number(char32_t code) {
  return !is_visible_ascii(code) && !latex::is_native(code) && latex::math_command(code).empty() &&
         latex::raised(code) == 0 && latex::lowered(code) == 0;
}

/// Signs that math mode sets with room on both sides.
bool is_spaced_sign(char32_t code) {
  return std::u32string_view(U"=+-<>:→←↔⇒⇐⇔↦⊢∈∉⊂⊃⊆⊇∪∩∖×·∘≤≥≠≡≈∼∧∨⊕⊗−").find(code) !=
         std::u32string_view::npos;
}

/// Whether a `<`, `>` or `=` at `at` is a bracket or part of a name, and not a relation.
bool is_tight_sign(const std::vector<char32_t>& codes, std::size_t at) {
  const bool joins_left = at == 0 || codes[at - 1] != ' ';
  const bool joins_right = at + 1 == codes.size() || codes[at + 1] != ' ';
  if (codes[at] == '<') return joins_right;
  if (codes[at] == '>') return joins_left && (joins_right || at > 0);
  return codes[at] == '=' && joins_left && joins_right;
}

/// Whether the `-` at `at` is part of a name, and not a minus.
bool is_hyphen(const std::vector<char32_t>& codes, std::size_t at) {
  const auto code_at = [&](std::size_t index) { return index < codes.size() ? codes[index] : U'\0'; };
  if (at > 0 && is_tex_letter(codes[at - 1])) return code_at(at + 1) != ' ';
  return is_tex_letter(code_at(at + 1)) && is_tex_letter(code_at(at + 2));
}

class MathWriter {
 public:
  explicit MathWriter(std::size_t break_every) : break_every_(break_every) {}

  void write(const Subscripted& piece) {
    std::vector<char32_t> codes;
    for (const std::string_view character : characters(piece.text)) codes.push_back(code_point(character));
    for (std::size_t at = 0; at < codes.size();) {
      if (unbroken_ >= break_every_ && codes[at] != ' ') allow_break("\\penalty999{}");
      const std::size_t next = write_from(codes, at);
      unbroken_ += is_shown_by_number(codes[at]) ? kNumberLength : next - at;
      at = next;
    }
    if (!piece.subscript.empty()) script('_', std::string(piece.subscript));
  }

  std::string take() { return std::move(out_); }

 private:
  /// Writes the word, script or character at `at`, and returns where it ends.
  std::size_t write_from(const std::vector<char32_t>& codes, std::size_t at) {
    const char32_t code = codes[at];
    const auto code_at = [&](std::size_t index) { return index < codes.size() ? codes[index] : U'\0'; };
    std::string run;
    if (is_tex_letter(code) || latex::is_native(code)) {
      const std::size_t begin = at;
      while ((is_tex_letter(code_at(at)) || latex::is_native(code_at(at))) &&
             (break_every_ == 0 || unbroken_ + at - begin < break_every_)) {
        run += utf8(codes[at++]);
      }
      put(run.size() == 1 ? run : (run.size() == at - begin ? "\\mathit{" : "\\textit{") + run + "}");
      return at;
    }
    if (latex::raised(code) != 0 || latex::lowered(code) != 0) {
      const bool up = latex::raised(code) != 0;
      const auto plain = up ? latex::raised : latex::lowered;
      while (plain(code_at(at)) != 0) run += plain(codes[at++]);
      script(up ? '^' : '_', run);
      return at;
    }
    if (code == ' ') {
      const bool after_sign = at > 1 && is_spaced_sign(codes[at - 1]) && codes[at - 2] == ' ';
      const bool before_sign = is_spaced_sign(code_at(at + 1)) && code_at(at + 2) == ' ';
      const bool after_comma = at > 0 && codes[at - 1] == ',' && at + 1 < codes.size();
      if (before_sign && out_.empty()) put("{}");  // an operand, for the sake of the spacing
      blank(after_sign || before_sign || after_comma, !before_sign && !after_comma);
      if (after_sign && at + 1 == codes.size()) put("{}");
    } else if (code == '-' && break_every_ > 0 && is_hyphen(codes, at)) {
      put("\\mbox{-}");  // a hyphen, as in C-ε
    } else if (code == '*' && break_every_ > 0 && follows_operand(codes, at)) {
      script('^', "*");  // Kleene's star, and not the mark of an accepting state
    } else if (code == '^' && code_at(at + 1) == U'ω') {
      script('^', "\\omega");
      return at + 2;
    } else if (is_tight_sign(codes, at)) {
      put("\\mathord" + utf8(code));
    } else {
      sign(code);
    }
    return at + 1;
  }

  bool follows_operand(const std::vector<char32_t>& codes, std::size_t at) const {
    return at == 0 ? !out_.empty()
                   : std::u32string_view(U" ({,").find(codes[at - 1]) == std::u32string_view::npos;
  }

  void blank(bool set_by_tex, bool may_break) {
    put(set_by_tex ? " " : "\\ ");
    if (may_break) allow_break();
  }

  void sign(char32_t code) {
    const std::string_view command = latex::math_command(code);
    if (code == '\'' || code == U'′') {
      if (scripted_ == '^') put("{}");
      out_ += '\'';
      scripted_ = '\'';
      after_command_ = false;
    } else if (code == '*') {
      put("{*}");
    } else if (!command.empty()) {
      put(std::string(command));
      after_command_ = is_tex_letter(static_cast<char32_t>(command.back()));
    } else if (!latex::text_command(code).empty() && code != '<' && code != '>' && code != '|') {
      put("\\mbox{" + std::string(latex::text_command(code)) + "}");
    } else {
      put(is_visible_ascii(code) ? utf8(code) : by_number(code));
    }
    if (code == ',') allow_break();
  }

  void script(char mark, const std::string& text) {
    if (scripted_ != 0 || out_.empty()) put("{}");
    put(mark + ("{" + text + "}"));
    scripted_ = mark;
  }

  void allow_break(const std::string& command = "\\allowbreak") {
    unbroken_ = 0;
    if (break_every_ == 0) return;
    put(command);
    after_command_ = command.back() != '}';
  }

  void put(const std::string& text) {
    if (after_command_ && is_tex_letter(static_cast<char32_t>(text.front()))) out_ += ' ';
    out_ += text;
    after_command_ = false;
    scripted_ = 0;
  }

  std::size_t break_every_;
  std::string out_;
  bool after_command_ = false;  ///< a letter would lengthen the command just written
  char scripted_ = 0;           ///< the script just written, which TeX does not allow twice
  std::size_t unbroken_ = 0;
};

std::string plain_math(std::string_view notation, std::size_t break_every) {
  MathWriter writer(break_every);
  for (const Subscripted& piece : split_subscripts(notation)) writer.write(piece);
  return writer.take();
}

}  // namespace

std::string latex_text(std::string_view text, std::size_t break_every) {
  std::string out;
  char32_t previous = 0;
  std::size_t unbroken = 0;
  for (const std::string_view character : characters(text)) {
    const char32_t code = code_point(character);
    if (code == ' ') unbroken = 0;
    if (break_every > 0 && unbroken > break_every) {
      out += "\\penalty999{}";
      unbroken = 0;
    }
    unbroken += is_shown_by_number(code) ? kNumberLength : 1;
    if (code == previous && (code == '-' || code == '\'')) out += "{}";  // no ligature
    previous = code;
    if (code == '\n' || code == '\t') {
      out += ' ';
    } else if (code == 0xA0) {
      out += '~';
    } else if (!latex::text_command(code).empty()) {
      out += latex::text_command(code);
    } else if (is_visible_ascii(code) || latex::is_native(code)) {
      out += character;
    } else {
      out += "$" + latex_math(character) + "$";
    }
  }
  return out;
}

std::string latex_math(std::string_view notation, std::size_t break_every) {
  constexpr std::string_view kTail = "─";
  constexpr std::string_view kHead = "→";
  constexpr std::size_t kLongestOnArrow = 24;
  std::string math;
  for (std::size_t tail = notation.find(kTail); tail != std::string_view::npos; tail = notation.find(kTail)) {
    const std::string_view rest = notation.substr(tail + kTail.size());
    const std::size_t head = rest.find(kHead);
    if (head > kLongestOnArrow) break;
    math += plain_math(trimmed(notation.substr(0, tail)), break_every);
    math += "\\stackrel{" + plain_math(rest.substr(0, head), 0) + "}{\\longrightarrow}";
    notation = trimmed(rest.substr(head + kHead.size()));
  }
  math += plain_math(notation, break_every);
  return math.empty() ? "{}" : math;
}

double latex_width(std::string_view text) {
  double width = 0;
  for (const std::string_view character : characters(text)) {
    const char32_t code = code_point(character);
    const auto among = [&](std::u32string_view codes) {
      return codes.find(code) != std::u32string_view::npos;
    };
    if (is_shown_by_number(code)) {
      width += 5.25 * kNumberLength;
    } else if (among(U" ,.;'()[]|!ijlt")) {
      width += 3.6;
    } else if (is_spaced_sign(code) || among(U"MW…")) {
      width += 11;
    } else if ((code >= 'A' && code <= 'Z') || code > 0x3FF || among(U"mw#%&@ΣΓΔΩ")) {
      width += 8.3;
    } else {
      width += 5.2;
    }
  }
  return width;
}

}  // namespace af
