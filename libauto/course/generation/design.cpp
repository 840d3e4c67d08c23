// The exercise that states a language in words. Each condition has a small DFA whose states are named after
// what they remember, and the solution is the product of these, so that it explains itself.
#include <algorithm>

#include "libauto/core/text.hpp"
#include "libauto/course/generation/draw.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/finite/product.hpp"

namespace af::generation {
namespace {

struct Condition {
  Dfa dfa;
  std::string holds;  ///< in words
  std::string fails;  ///< its opposite
};

template <class Next>
Dfa dfa_by_rule(const Alphabet& alphabet, Names states, State accepting, Next next) {
  Dfa dfa{alphabet, std::move(states), 0, {}, {}};
  for (State state = 0; state < dfa.states.size(); ++state) {
    dfa.accepting.push_back(state == accepting);
    for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) dfa.moves.add(symbol, next(state, symbol));
    dfa.moves.end_row();
  }
  return dfa;
}

/// The longest beginning of `pattern` that its first `matched` symbols and then `symbol` end in.
State longest_match(const Word& pattern, State matched, Symbol symbol) {
  Word read(pattern.begin(), pattern.begin() + matched);
  read.push_back(symbol);
  auto length = static_cast<State>(std::min(read.size(), pattern.size()));
  while (!std::equal(read.end() - length, read.end(), pattern.begin())) --length;
  return length;
}

Condition about_a_pattern(const Draw& draw) {
  Word pattern(draw.random.between(1, 4));
  Names states{"ε"};
  for (auto symbol = pattern.begin(); symbol != pattern.end(); ++symbol) {
    *symbol = draw.symbol();
    states.add_fresh(show_word(Word(pattern.begin(), symbol + 1), draw.alphabet));
  }
  const auto whole = static_cast<State>(pattern.size());
  const std::string shown = show_word(pattern, draw.alphabet);
  switch (draw.random.below(3)) {
    case 0:
      return {dfa_by_rule(draw.alphabet, states, whole,
                          [&](State at, Symbol symbol) {
                            return at == whole ? at : longest_match(pattern, at, symbol);
                          }),
              tr("it contains {}", shown), tr("it does not contain {}", shown)};
    case 1:
      return {dfa_by_rule(draw.alphabet, states, whole,
                          [&](State at, Symbol symbol) { return longest_match(pattern, at, symbol); }),
              tr("it ends in {}", shown), tr("it does not end in {}", shown)};
    default:
      states.add_fresh("∅");
      return {dfa_by_rule(draw.alphabet, states, whole,
                          [&](State at, Symbol symbol) {
                            return at >= whole ? at : pattern[at] == symbol ? at + 1 : whole + 1;
                          }),
              tr("it begins with {}", shown), tr("it does not begin with {}", shown)};
  }
}

Condition about_a_remainder(const Draw& draw) {
  const State modulus = draw.random.between(2, 5);
  const State rest = draw.random.chance(50) ? 0 : draw.random.below(modulus);
  const Symbol counted = draw.symbol();
  const bool binary = draw.alphabet == Alphabet{"0", "1"} && draw.random.chance(40);
  const bool length = !binary && draw.random.chance(35);
  const std::string subject = binary ? tr("its value in binary (0 for the empty word)")
                              : length
                                  ? tr("its length")
                                  : tr("the number of times that {} occurs in it", draw.alphabet[counted]);
  Dfa dfa = dfa_by_rule(draw.alphabet, Names::numbered(modulus, ""), rest, [&](State at, Symbol symbol) {
    return (binary ? 2 * at + symbol : at + (length || symbol == counted ? 1 : 0)) % modulus;
  });
  if (modulus == 2) {
    const std::array parity{tr("{} is even", subject), tr("{} is odd", subject)};
    return {std::move(dfa), parity.at(rest), parity.at(1 - rest)};
  }
  if (rest == 0)
    return {std::move(dfa), tr("{} is a multiple of {}", subject, modulus),
            tr("{} is not a multiple of {}", subject, modulus)};
  return {std::move(dfa), tr("{} leaves the remainder {} when divided by {}", subject, rest, modulus),
          tr("{} does not leave the remainder {} when divided by {}", subject, rest, modulus)};
}

Condition about_a_count(const Draw& draw) {
  const State count = draw.random.between(2, 4);
  const Symbol counted = draw.symbol();
  const bool exactly = draw.random.chance(50);
  const State highest = exactly ? count + 1 : count;
  Dfa dfa = dfa_by_rule(draw.alphabet, Names::numbered(highest + 1, ""), count, [&](State at, Symbol symbol) {
    return std::min(highest, symbol == counted ? at + 1 : at);
  });
  const std::string symbol = draw.alphabet[counted];
  if (exactly)
    return {std::move(dfa), tr("it has {} exactly {} times", symbol, count),
            tr("it does not have {} exactly {} times", symbol, count)};
  return {std::move(dfa), tr("it has {} at least {} times", symbol, count),
          tr("it has {} fewer than {} times", symbol, count)};
}

Condition any_condition(const Draw& draw) {
  const std::uint32_t sort = draw.random.below(10);
  Condition condition = sort < 6   ? about_a_pattern(draw)
                        : sort < 9 ? about_a_remainder(draw)
                                   : about_a_count(draw);
  if (draw.random.chance(30)) {
    condition.dfa.accepting.flip();
    std::swap(condition.holds, condition.fails);
  }
  return condition;
}

}  // namespace

std::optional<Exercise> draw_design(const Draw& draw) {
  const ProductOp op = draw.random.chance(65) ? ProductOp::kAnd : ProductOp::kOr;
  std::vector<Dfa> operands;
  std::vector<std::string> clauses;
  while (operands.size() < draw.by_difficulty(2U, 2U, 3U)) {
    Condition condition = any_condition(draw);
    operands.push_back(std::move(condition.dfa));
    clauses.push_back(filled("({}) {}", operands.size(), condition.holds));
  }
  Dfa dfa = product(operands, {.op = op, .naming = Naming::parse("sets")}, draw.budget);
  if (!draw.within(dfa.states.size(), {6, 7}, {9, 11}, {14, 17})) return std::nullopt;
  const Dfa minimal = minimize(dfa, draw.budget);
  if (!draw.within(minimal.states.size(), {4, 6}, {7, 9}, {10, 13}) || !is_rich(dfa, 3, draw.budget))
    return std::nullopt;
  if (!draw.within(splitting_rounds(dfa, draw.budget), {2, 2}, {3, 4}, {4, 5})) return std::nullopt;
  for (std::size_t left_out = 0; left_out < operands.size(); ++left_out) {
    std::vector<Dfa> others = operands;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(left_out));
    if (minimize(product(others, {op}, draw.budget), draw.budget) == minimal) return std::nullopt;
  }
  const std::string symbols = joined(draw.alphabet.list(), ", ");
  const std::string conditions = joined(clauses, "; ");
  return asking_for(std::move(dfa),
                    op == ProductOp::kAnd ? tr("Design a DFA over {{{}}} that accepts a word exactly when it "
                                               "meets all of these conditions: {}.",
                                               symbols, conditions)
                                          : tr("Design a DFA over {{{}}} that accepts a word exactly when it "
                                               "meets at least one of these conditions: {}.",
                                               symbols, conditions),
                    {});
}

}  // namespace af::generation
