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

std::string_view without_bullet(std::string_view line) {
  line = trimmed(line);
  const std::string_view first = line.substr(0, line.substr(0, 8).find(' '));
  if (first.size() == line.size() || first.empty()) return line;
  std::string_view number = first.substr(first[0] == '(' ? 1 : 0);
  const bool is_closed = !number.empty() && text::is_one_of(number.back(), ".)");
  if (is_closed) number.remove_suffix(1);
  const bool is_number = is_closed && !number.empty() &&
                         (number.find_first_not_of("0123456789ivx") == kNoPlace ||
                          (number.size() == 1 && text::is_letter(number[0])));
  const bool is_bullet = first == "-" || first == "*" || first == "+" || first == "•" || first == "δ:";
  return is_number || is_bullet ? trimmed(line.substr(first.size())) : line;
}

std::string_view from_first_move(std::string_view line) {
  constexpr std::size_t kLongestLeftSide = 200;
  std::size_t begin = line.size();
  visit_unquoted(line, [&](std::size_t at) {
    const std::string_view left_side = line.substr(at, kLongestLeftSide);
    if ((at == 0 || text::is_one_of(line[at - 1], " \t,;:|{")) && function_size(left_side) > 0 &&
        equation_in(left_side).arguments.find(',') != kNoPlace) {
      begin = at;
    }
    return begin == line.size();
  });
  return line.substr(begin);
}

bool begins_move(std::string_view line) {
  line = without_bullet(line);
  const std::size_t size = function_size(line);
  return size > 0 && line[size] == '(';
}

bool gives_output(std::string_view function) {
  return function.starts_with('g') || function.starts_with("λ");
}

std::vector<Equation> equations_of(std::string_view line) {
  line = without_bullet(line);
  if (line.starts_with('|') && line.ends_with('|') && line.size() > 1)
    line = trimmed(line.substr(1, line.size() - 2));
  const bool is_nameless = line.starts_with('(');
  if (function_size(line) == 0 && !is_nameless) return {};
  const auto begins_equation = [&](std::string_view rest) {
    constexpr std::size_t kLongestLeftSide = 200;
    if (!is_nameless || rest[0] != '(') return function_size(rest) > 0;
    rest = rest.substr(0, kLongestLeftSide);
    return equation_in(rest).arguments.size() + 2 == text::group_size(rest);
  };
  std::vector<Equation> equations;
  std::size_t begin = 0;
  visit_unquoted(line, [&](std::size_t at) {
    if (at > 0 && text::is_one_of(line[at - 1], " \t,;&|") && begins_equation(line.substr(at))) {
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
