#include "formats/document/latex_text.hpp"

#include <array>
#include <cstdio>
#include <vector>

#include "formats/document/escape.hpp"
#include "formats/document/latex_symbols.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// A run of so many characters with no place to end a line is given one.
constexpr std::size_t kLongestUnbroken = 20;

bool is_tex_letter(char32_t code) { return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z'); }
bool is_visible_ascii(char32_t code) { return code >= 0x20 && code < 0x7F; }

std::string by_number(char32_t code) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "\\mbox{\\tt[U+%04X]}", static_cast<unsigned>(code));
  return text.data();
}

/// Signs that math mode sets with room on both sides.
bool is_spaced_sign(char32_t code) {
  return std::u32string_view(U"=+-<>:→←↔⇒⇐⇔↦⊢∈∉⊂⊃⊆⊇∪∩∖×·∘≤≥≠≡≈∼∧∨⊕⊗−").find(code) !=
         std::u32string_view::npos;
}

class MathWriter {
 public:
  explicit MathWriter(bool breakable) : breakable_(breakable) {}

  void write(const Subscripted& piece) {
    std::vector<char32_t> codes;
    for (const std::string_view character : characters(piece.text)) codes.push_back(code_point(character));
    for (std::size_t at = 0; at < codes.size();) {
      if (unbroken_ >= kLongestUnbroken) allow_break();
      const std::size_t next = write_from(codes, at);
      unbroken_ += next - at;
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
             !(breakable_ && at - begin >= kLongestUnbroken)) {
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
      blank(after_sign || before_sign || after_comma, !before_sign && !after_comma);
    } else {
      sign(code);
    }
    return at + 1;
  }

  void blank(bool set_by_tex, bool may_break) {
    put(set_by_tex ? " " : "\\ ");
    if (may_break) allow_break();
  }

  void sign(char32_t code) {
    const std::string_view command = latex::math_command(code);
    if (code == '\'') {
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

  void allow_break() {
    unbroken_ = 0;
    if (!breakable_) return;
    put("\\allowbreak");
    after_command_ = true;
  }

  void put(const std::string& text) {
    if (after_command_ && is_tex_letter(static_cast<char32_t>(text.front()))) out_ += ' ';
    out_ += text;
    after_command_ = false;
    scripted_ = 0;
  }

  bool breakable_;
  std::string out_;
  bool after_command_ = false;  ///< a letter would lengthen the command just written
  char scripted_ = 0;           ///< the script just written, which TeX does not allow twice
  std::size_t unbroken_ = 0;
};

}  // namespace

std::string latex_text(std::string_view text) {
  std::string out;
  char32_t previous = 0;
  std::size_t unbroken = 0;
  for (const std::string_view character : characters(text)) {
    const char32_t code = code_point(character);
    unbroken = code == ' ' ? 0 : unbroken + 1;
    if (unbroken > 2 * kLongestUnbroken && unbroken % 4 == 0) out += "\\allowbreak{}";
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

std::string latex_math(std::string_view notation, bool breakable) {
  MathWriter writer(breakable);
  for (const Subscripted& piece : split_subscripts(notation)) writer.write(piece);
  const std::string math = writer.take();
  return math.empty() ? "{}" : math;
}

}  // namespace af
