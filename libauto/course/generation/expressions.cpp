// The exercise that gives a regular expression.
#include "libauto/course/generation/draw.hpp"
#include "libauto/finite/determinize.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/regex/print.hpp"
#include "libauto/regex/thompson.hpp"

namespace af::generation {
namespace {

/// Adds an expression of so many letters, with a star at most where `may_star`. False if it has an idle part,
/// such as a + a or a*a*. It recurses as deep as an exercise has letters.
bool add_expression(Regex& regex, std::uint32_t letters, bool may_star, const Draw& draw) {
  using Op = Regex::Op;
  const auto root = [&] { return static_cast<std::uint32_t>(regex.nodes.size() - 1); };
  const bool starred = may_star && draw.random.chance(30);
  if (letters == 1) {
    regex.nodes.push_back({Op::kSymbol, draw.symbol()});
  } else {
    const Op op = draw.random.chance(35) ? Op::kUnion : Op::kConcat;
    const std::uint32_t on_left = draw.random.between(1, letters - 1);
    const bool inner_stars = !starred || op == Op::kConcat;
    if (!add_expression(regex, on_left, inner_stars, draw)) return false;
    const std::uint32_t left = root();
    if (!add_expression(regex, letters - on_left, inner_stars, draw)) return false;
    const RegexPrinter printer(regex.alphabet);
    const bool alike = printer.print(regex.nodes, left, RegexPrinter::Place::kAlone) == printer.print(regex.nodes);
    if (alike && (op == Op::kUnion || regex.nodes.back().op == Op::kStar)) return false;
    regex.nodes.push_back({op, left, root()});
  }
  if (starred) regex.nodes.push_back({Op::kStar, root()});
  return true;
}

}  // namespace

std::optional<Exercise> draw_regex_to_dfa(const Draw& draw) {
  Regex regex{draw.alphabet, {}};
  if (!add_expression(regex, draw.by_difficulty(5U, 6U, 8U), true, draw)) return std::nullopt;
  if (!draw.within(regex.nodes.size(), {10, 11}, {13, 14}, {17, 18})) return std::nullopt;
  const Dfa subsets = determinize(thompson(regex, draw.budget), {}, draw.budget);
  if (!draw.within(subsets.states.size(), {5, 6}, {7, 8}, {10, 11}) || !is_rich(subsets, draw.by_difficulty(3U, 5U, 7U), draw.budget)) {
    return std::nullopt;
  }
  return asking_for(minimize(subsets, draw.budget), tr("Build a DFA for the language of this regular expression."), {regex});
}

}  // namespace af::generation
