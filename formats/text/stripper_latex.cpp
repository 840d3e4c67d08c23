#include <algorithm>
#include <charconv>

#include "formats/text/lexing.hpp"
#include "formats/text/stripper.hpp"
#include "formats/text/symbols.hpp"
#include "libauto/core/text.hpp"

namespace af::text {
namespace {

/// An argument that is dropped is a title or a column layout. The bound keeps unclosed ones from costing
/// much.
constexpr std::size_t kLongestArgument = 600;
constexpr int kWidestSpan = 64;

std::string_view leading_letters(std::string_view text) {
  return text.substr(0, std::find_if_not(text.begin(), text.end(), is_letter) - text.begin());
}

bool has_command(std::string_view text) {
  for (std::size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\', at + 1)) {
    const std::string_view after = text.substr(at + 1);
    if (after.starts_with('{') || latex_command(leading_letters(after)) != nullptr) return true;
  }
  return false;
}

bool has_balanced_parentheses(std::string_view text) {
  int depth = 0;
  for (const char c : text) {
    depth += static_cast<int>(c == '(') - static_cast<int>(c == ')');
    if (depth < 0) return false;
  }
  return depth == 0;
}

/// The combining character of an accent command such as `\'`, or 0.
char32_t accent_mark(char command) {
  constexpr std::string_view kAccents = "`'^~\"";
  constexpr std::u32string_view kMarks = U"\u0300\u0301\u0302\u0303\u0308";
  const std::size_t index = kAccents.find(command);
  return index == std::string_view::npos ? 0 : kMarks[index];
}

}  // namespace

std::pair<std::size_t, std::string> numbered_character(std::string_view text) {
  if (!text.starts_with(kLatexCharacter)) return {};
  text = text.substr(0, kLongestArgument);
  const std::string_view number = text.substr(kLatexCharacter.size());
  const auto character = html_entity("#x" + std::string(number.substr(0, number.find('\\'))));
  int depth = 0;
  for (std::size_t at = 0; character && at < text.size(); ++at) {
    depth += static_cast<int>(text[at] == '{') - static_cast<int>(text[at] == '}');
    if (depth == 0) return {at + 1, *character};
    if (text[at] == '\\') ++at;
  }
  return {};
}

std::string latex_literal(std::string_view inside) {
  std::string name;
  while (!inside.empty()) {
    if (const auto numbered = numbered_character(inside); numbered.first > 0) {
      name += numbered.second;
      inside.remove_prefix(numbered.first);
      continue;
    }
    const char first = inside[0];
    inside.remove_prefix(1);
    if (first != '\\') {
      if (!is_one_of(first, "{}$")) name += first;
      continue;
    }
    const std::string_view letters = leading_letters(inside);
    const Command* known = latex_command(letters);
    const std::string_view typed = letters.empty() ? inside.substr(0, 1) : letters;
    name += known != nullptr ? known->text : typed;
    inside.remove_prefix(typed.size());
    if (!letters.empty() && inside.starts_with(' ')) inside.remove_prefix(1);
  }
  return name;
}

bool Stripper::in_grid() const {
  return !environments_.empty() &&
         (environments_.back() == Environment::kGrid || environments_.back() == Environment::kMathGrid);
}

void Stripper::dollar() {
  const std::size_t size = ahead(1) == '$' ? 2 : 1;
  if (size == 2 && display_) {
    display_ = false;
    return replace(2);
  }
  const bool begins_line =
      before() == '\n' || (at_ - line_begin_ < kLongestArgument &&
                           trimmed(source_.substr(line_begin_, at_ - line_begin_)).empty());
  if (size == 2 && begins_line) {
    display_ = true;
    return replace(2);
  }
  std::size_t end = at_ + size;
  while (end < line_end_ && source_[end] != '$') end += source_[end] == '\\' ? 2 : 1;
  const bool is_closed = end < line_end_ && source_.substr(end, size) == rest().substr(0, size);
  if (is_closed && is_formula(source_.substr(at_ + size, end - at_ - size), end + size) &&
      open_pair(kMath, size, end)) {
    after_formula_ = true;
    return;
  }
  if (is_latex_) return replace(size);  // a formula of several lines
  at_ += size;
}

/// Whether the dollars around `inside` are markup, and not a stack symbol or an end marker.
bool Stripper::is_formula(std::string_view inside, std::size_t after) const {
  if (is_latex_) return true;
  const std::string_view core = trimmed(inside);
  if (core.empty() || inside.find('\t') != kNowhere) return false;
  const auto left = at_ == 0 ? kNowhere : source_.find_last_not_of(' ', at_ - 1);
  const auto right = source_.find_first_not_of(' ', after);
  const char on_left = left == kNowhere ? '\n' : source_[left];
  const char on_right = right == kNowhere ? '\n' : source_[right];
  if (on_left == '\n' && on_right == '\n') return true;
  if (inside == "|" && source_[line_begin_] == '$' && after_formula_) return true;
  if (is_one_of(core.front(), ",;)/|&") || is_one_of(core.back(), "(/&") || !has_balanced_parentheses(core)) {
    return false;
  }
  if (has_command(core)) return true;
  if (is_name_byte(before()) && !source_.substr(0, at_).ends_with("→")) return false;
  if (after < line_end_ && (is_letter(source_[after]) || is_digit(source_[after]))) return false;
  if (core.size() < inside.size()) {
    return is_one_of(on_left, "\n\t|&") && is_one_of(on_right, "\n\t|&") &&
           core.find_first_of("|&") == kNowhere;
  }
  if (core.find_first_of("_^") != kNowhere) return true;
  // In `S -> $A$` and `(q, $A$)` they are symbols, unless the line began as a formula.
  return is_one_of(source_[line_begin_], "$|") || is_one_of(on_left, "\n\t|&") ||
         (!after_arrow_ && parentheses_ == 0);
}

void Stripper::backslash() {
  if (rest().starts_with(kLatexLiteral)) {
    std::size_t end = at_ + kLatexLiteral.size();
    for (int depth = 1; end < line_end_; ++end) {
      if (source_[end] == '\\') {
        ++end;
      } else if (source_[end] == '{') {
        ++depth;
      } else if (source_[end] == '}' && --depth == 0) {
        break;
      }
    }
    const std::size_t size = std::min(end, line_end_) - at_;
    const std::string name = latex_literal(rest().substr(kLatexLiteral.size(), size - kLatexLiteral.size()));
    return replace(std::min(size + 1, line_end_ - at_), in_quotes(name));
  }
  const std::string_view name = leading_letters(rest().substr(1));
  if (name.empty()) return escaped_punctuation();
  if (name == "begin") return begin_environment();
  if (name == "end") return end_environment();
  if (name == "documentclass") {
    const std::size_t body = rest().find("\\begin{document}");
    return replace(body == kNowhere ? rest().size() : body);
  }
  command(name);
}

void Stripper::escaped_punctuation() {
  const char next = ahead(1);
  const bool is_certain = in_math() || is_latex_;
  if (next == '(' || next == '[') {
    const std::size_t end = find_on_line(kParenthesis, next == '(' ? "\\)" : "\\]", at_);
    const bool alone = at_ == line_begin_ && trimmed(source_.substr(at_ + 2, line_end_ - at_ - 2)).empty();
    if (next == '[' && end == kNowhere && (alone || is_latex_)) {
      display_ = true;
      return replace(2);
    }
    if (end != kNowhere && closings_[kMath].at == kNowhere) {
      const std::string_view inside = source_.substr(at_ + 2, end - at_ - 2);
      const bool whole_line = at_ == line_begin_ && end + 2 == line_end_;
      const bool shows_latex = is_certain || has_command(inside) || inside.find('^') != kNowhere;
      if ((shows_latex || (dialect_ != Dialect::kRegex && (next == '(' || whole_line))) &&
          open_pair(kMath, 2, end)) {
        return;
      }
      hopeless_[kParenthesis] = true;
    }
  }
  if (next == ']' && display_) {
    display_ = false;
    return replace(2);
  }
  if (next == '\n' || !is_punctuation(next)) {
    if (next == ' ' && (is_certain || dialect_ != Dialect::kRegex)) return replace(2, " ");
    ++at_;
    return;
  }
  if (!is_certain && dialect_ == Dialect::kRegex) {
    at_ += 2;
    return;
  }
  if (next == '\\') {
    const std::string_view after = trimmed(source_.substr(at_ + 2, line_end_ - at_ - 2));
    if (!is_certain && !after.empty() && !after.starts_with("\\hline")) return replace(2, "\\");
    const std::size_t end = is_digit(ahead(3)) ? after_group(at_ + 2, '[', ']') : at_ + 2;
    return replace(end - at_, after.empty() && !in_grid() ? "" : "\n");
  }
  if (is_certain && accent()) return;
  if (is_one_of(next, ",;:")) return replace(2, " ");
  replace(2, next == '!' && is_certain ? "" : rest().substr(1, 1));
}

bool Stripper::accent() {
  const char32_t mark = accent_mark(ahead(1));
  const bool in_braces = ahead(2) == '{' && ahead(4) == '}';
  const char letter = ahead(in_braces ? 3 : 2);
  if (mark == 0 || !is_letter(letter)) return false;
  replace(in_braces ? 5 : 3, composed(letter + utf8(mark)));
  return true;
}

void Stripper::command(std::string_view name) {
  const Command* known = latex_command(name);
  std::size_t end = at_ + 1 + name.size();
  if (known == nullptr) {
    at_ = end;
    return;
  }
  const auto next = [&] { return end < source_.size() ? source_[end] : '\n'; };
  if (name == "allowbreak" && next() == ' ') ++end;
  while (name == "penalty" && is_digit(next())) ++end;
  // Textbooks underline the blank, to tell it from the letter.
  if (dialect_ == Dialect::kTable && rest().starts_with("\\underline{b}"))
    return replace(end + 3 - at_, "b\u0332");
  int columns = 1;
  if (name == "multicolumn" && next() == '{') {
    std::from_chars(source_.data() + end + 1, source_.data() + source_.size(), columns);
  }
  if (known->dropped > 0) {
    if (next() == '*') ++end;
    end = after_group(after_group(end, '[', ']'), '(', ')');
  }
  for (int argument = 0; argument < known->dropped; ++argument) end = after_group(end);
  if (known->wraps && next() == '{') {
    ++end;
    groups_.push_back({false, std::clamp(columns, 1, kWidestSpan) - 1});
  } else if (source_.substr(end, 2) == "{}" || ((name == "left" || name == "right") && next() == '.')) {
    end += next() == '.' ? 1 : 2;
  }
  replace(end - at_, known->text);
}

void Stripper::begin_environment() {
  const std::size_t name_begin = at_ + 6;
  std::size_t end = after_group(name_begin);
  const std::string_view name = leading_letters(source_.substr(std::min(name_begin + 1, end)));
  if (end == name_begin) {
    at_ = end;
    return;
  }
  if (name == "tikzpicture") {
    constexpr std::string_view kEnd = "\\end{tikzpicture}";
    return replace(std::min(rest().find(kEnd), rest().size()) + kEnd.size());
  }
  Environment environment = Environment::kOther;
  if (name.starts_with("tabular") || name == "longtable" || name == "array") {
    environment = name == "array" ? Environment::kMathGrid : Environment::kGrid;
    if (name == "tabularx") end = after_group(end);
    end = after_group(after_group(end, '[', ']'));
  } else if (name.ends_with("matrix")) {
    environment = Environment::kMathGrid;
  } else if (name.find("align") != kNowhere || name == "eqnarray" || name == "cases" || name == "split") {
    environment = Environment::kAligned;
  } else if (name.starts_with("gather") || name == "equation" || name.ends_with("math") ||
             name == "multline") {
    environment = Environment::kMath;
  } else {
    end = after_group(end, '[', ']');
  }
  environments_.push_back(environment);
  if (environment != Environment::kGrid && environment != Environment::kOther) ++math_environments_;
  replace(end - at_, in_grid() && dialect_ == Dialect::kTable ? "\n" : "");
}

void Stripper::end_environment() {
  const bool ends_grid = in_grid() && dialect_ == Dialect::kTable;
  if (!environments_.empty()) {
    const Environment ended = environments_.back();
    if (ended != Environment::kGrid && ended != Environment::kOther) --math_environments_;
    environments_.pop_back();
  }
  replace(after_group(at_ + 4) - at_, ends_grid ? "\n" : "");
}

/// Where the group that opens at `from` ends, or `from` if none does.
std::size_t Stripper::after_group(std::size_t from, char open, char close) const {
  if (from >= source_.size() || source_[from] != open) return from;
  const std::size_t limit = std::min(source_.size(), from + kLongestArgument);
  int depth = 0;
  for (std::size_t at = from; at < limit; ++at) {
    if (source_[at] == '\\') {
      ++at;
    } else if (source_[at] == open) {
      ++depth;
    } else if (source_[at] == close && --depth == 0) {
      return at + 1;
    }
  }
  return from;
}

void Stripper::open_brace() {
  if (const auto numbered = numbered_character(rest()); numbered.first > 0)
    return replace(numbered.first, numbered.second);
  // Braces that only change the spacing, or carry a script
  if (in_math() && before() != '^' && rest().starts_with("{*}")) return replace(3, "*");
  if (in_math() && (rest().starts_with("{}^") || rest().starts_with("{}'") || rest().starts_with("{}_{")))
    return replace(2);
  for (const std::string_view face : {"{\\bf ", "{\\tt ", "{\\it ", "{\\rm ", "{\\sf ", "{\\bfseries "}) {
    if (!rest().starts_with(face)) continue;
    groups_.push_back({false, 0});
    return replace(face.size());
  }
  if (!groups_.empty()) groups_.push_back({true, 0});
  ++at_;
}

void Stripper::close_brace() {
  const Group group = groups_.empty() ? Group{true, 0} : groups_.back();
  if (!groups_.empty()) groups_.pop_back();
  if (group.keeps_brace) {
    ++at_;
  } else {
    replace(1, std::string(dialect_ == Dialect::kTable ? group.more_columns : 0, '&'));
  }
}

}  // namespace af::text
