#include "formats/table/delta_line.hpp"

#include <algorithm>

#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

constexpr std::size_t kNoPlace = std::string_view::npos;

/// The size of the function's name, if `text` begins with one and its parenthesis; else 0.
std::size_t function_size(std::string_view text) {
  for (const std::string_view name : {"δ", "Δ", "∂", "λ", "delta", "Delta", "d", "f", "g"}) {
    if (!text.starts_with(name)) continue;
    std::size_t size = name.size();
    size += text::subscript_size(text.substr(size, 9));
    if (text.substr(size).starts_with('_') && size + 1 < text.size()) size += 2;
    if (text.substr(size).starts_with('\'')) ++size;
    if (text.substr(size).starts_with('(') || text.substr(size).starts_with(" (")) return size;
  }
  return 0;
}

std::string_view without_bullet(std::string_view line) {
  line = trimmed(line);
  const std::size_t digits = std::min(line.find_first_not_of("0123456789"), line.size());
  for (const std::string_view bullet : {". ", ") ", "- ", "* ", "• "}) {
    const bool is_numbered = bullet[0] == '.' || bullet[0] == ')';
    if (is_numbered == (digits > 0) && line.substr(digits).starts_with(bullet)) {
      return trimmed(line.substr(digits + bullet.size()));
    }
  }
  return line;
}

/// Calls `visit` with each place outside quotes, until it returns false.
template <class Visit>
void visit_unquoted(std::string_view text, Visit visit) {
  int unclosed = 0;
  for (std::size_t at = 0; at < text.size() && visit(at); ++at) {
    if ((text[at] != '"' && text[at] != '\'') || unclosed > 4 || !text::opens_quote(text, at)) continue;
    const std::size_t size = text::quoted_size(text.substr(at));
    unclosed += static_cast<int>(size == 0);
    at += size > 0 ? size - 1 : 0;
  }
}

/// The arguments end at the first `)` that a sign follows, so a parenthesis may be a symbol.
Equation equation_in(std::string_view text) {
  Equation equation{text.substr(0, function_size(text)), {}, {}};
  text = trimmed(text.substr(equation.function.size()));
  visit_unquoted(text, [&](std::size_t at) {
    if (text[at] != ')') return true;
    const std::string_view after = trimmed(text.substr(at + 1));
    for (const std::string_view sign : {"=>", ":=", "=", "-->", "->", "→", "⇒", "∋", "⊢"}) {
      if (!after.starts_with(sign)) continue;
      equation.arguments = text.substr(1, at - 1);
      equation.value = trimmed(after.substr(sign.size()));
      return false;
    }
    return true;
  });
  return equation;
}

}  // namespace

bool begins_move(std::string_view line) {
  line = without_bullet(line);
  const std::size_t size = function_size(line);
  return size > 0 && line[size] == '(';
}

bool gives_output(std::string_view function) { return function.starts_with('g') || function.starts_with("λ"); }

std::vector<Equation> equations_of(std::string_view line) {
  line = without_bullet(line);
  if (function_size(line) == 0 && !line.starts_with('(')) return {};
  std::vector<Equation> equations;
  std::size_t begin = 0;
  visit_unquoted(line, [&](std::size_t at) {
    if (at > 0 && text::is_one_of(line[at - 1], " \t,;&") && function_size(line.substr(at)) > 0) {
      equations.push_back(equation_in(line.substr(begin, at - begin)));
      begin = at;
    }
    return true;
  });
  equations.push_back(equation_in(line.substr(begin)));
  const Equation& first = equations.front();
  // Without a name, `(A) -> x` is rather a rule.
  if (first.arguments.empty() || (first.function.empty() && first.arguments.find(',') == kNoPlace)) return {};
  return equations;
}

}  // namespace af::table
