// The exercise that gives a regular expression.
#include "libauto/course/generation/draw.hpp"
#include "libauto/finite/compare.hpp"
#include "libauto/finite/determinize.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/regex/thompson.hpp"

namespace af::generation {
namespace {

/// Adds an expression of so many letters, with a star at most where `may_star`, and returns its root. It
/// recurses as deep as an exercise has letters.
std::uint32_t add_expression(Regex& regex, std::uint32_t letters, bool may_star, const Draw& draw) {
  using Op = Regex::Op;
  const auto root = [&] { return static_cast<std::uint32_t>(regex.nodes.size() - 1); };
  const bool starred = may_star && draw.random.chance(30);
  if (letters == 1) {
    regex.nodes.push_back({Op::kSymbol, draw.symbol()});
  } else {
    const Op op = draw.random.chance(35) ? Op::kUnion : Op::kConcat;
    const std::uint32_t on_left = draw.random.between(1, letters - 1);
    const bool inner_stars = !starred || op == Op::kConcat;
    const std::uint32_t left = add_expression(regex, on_left, inner_stars, draw);
    const std::uint32_t right = add_expression(regex, letters - on_left, inner_stars, draw);
    regex.nodes.push_back({op, left, right});
  }
  if (starred) regex.nodes.push_back({Op::kStar, root()});
  return root();
}

/// Whether some letter adds no word, as in a* + a or a*a*.
bool has_idle_letter(const Regex& regex, const Nfa& language, Budget& budget) {
  for (std::size_t at = 0; at < regex.nodes.size(); ++at) {
    if (regex.nodes[at].op != Regex::Op::kSymbol) continue;
    Regex without = regex;
    without.nodes[at] = {Regex::Op::kEmptySet};
    if (!find_difference(thompson(without, budget), language, budget)) return true;
  }
  return false;
}

}  // namespace

std::optional<Exercise> draw_regex_to_dfa(const Draw& draw) {
  Regex regex{draw.alphabet, {}};
  add_expression(regex, draw.by_difficulty(5U, 6U, 8U), true, draw);
  if (!draw.within(regex.nodes.size(), {10, 11}, {13, 14}, {17, 18})) return std::nullopt;
  const Dfa subsets = determinize(thompson(regex, draw.budget), {}, draw.budget);
  if (!draw.within(subsets.states.size(), {5, 6}, {7, 8}, {10, 11}) ||
      !is_rich(subsets, draw.by_difficulty(3U, 5U, 7U), draw.budget) ||
      !draw.within(splitting_rounds(subsets, draw.budget), {2, 2}, {3, 3}, {4, 4}) ||
      has_idle_letter(regex, as_nfa(subsets), draw.budget)) {
    return std::nullopt;
  }
  return asking_for(minimize(subsets, draw.budget),
                    tr("Build a DFA for the language of this regular expression."), {regex});
}

}  // namespace af::generation
