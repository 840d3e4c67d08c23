#include "libauto/algebra/monoid.hpp"

#include <algorithm>
#include <array>

#include "libauto/core/text.hpp"
#include "libauto/finite/closure.hpp"

namespace af {
namespace {

std::vector<std::uint32_t> extended_action(Lists::List action, Symbol symbol, SetStepper& stepper) {
  std::vector<std::uint32_t> extended;
  std::vector<State> reached;
  for (std::size_t at = 0; at < action.size();) {
    const State source = action[at];
    for (reached.clear(); at < action.size() && action[at] == source; at += 2)
      reached.push_back(action[at + 1]);
    for (const State target : stepper.step(reached, symbol))
      extended.insert(extended.end(), {source, target});
  }
  return extended;
}

Names element_names(const TransitionMonoid& monoid, const Alphabet& alphabet,
                    const std::optional<Naming>& naming) {
  constexpr std::size_t kLongestName = 24;
  const std::uint32_t count = monoid.operation.size;
  if (naming && !naming->wants_sets()) return naming->make(count);
  if (monoid.word(count - 1).size() > kLongestName) return Names::numbered(count, "m");
  const std::string_view separator = has_long_symbol(alphabet) ? "·" : "";
  Names names{"ε"};
  while (names.size() < count) names.add_fresh(joined(spell(monoid.word(names.size()), alphabet), separator));
  return names;
}

}  // namespace

Word TransitionMonoid::word(std::uint32_t element) const {
  Word word;
  for (; element != 0; element = came_from[element].target) word.push_back(came_from[element].symbol);
  std::reverse(word.begin(), word.end());
  return word;
}

// Only products with one symbol are worked out on the states; then x * (y a) is (x * y) * a.
TransitionMonoid transition_monoid(const Nfa& nfa, const std::optional<Naming>& naming, Budget& budget) {
  constexpr std::uint64_t kStepsPerPair = 10;
  const std::size_t symbols = nfa.alphabet.size();
  SetStepper stepper(nfa.moves);
  std::vector<std::uint32_t> identity;
  for (State state = 0; state < nfa.states.size(); ++state) {
    for (const State target : stepper.closure(std::array{state}))
      identity.insert(identity.end(), {state, target});
    budget.hold(identity.size() / 2);
  }
  TransitionMonoid monoid{{}, {}, {{kNone, kNone}}};
  ListIndex actions;
  actions.intern(identity);
  std::vector<std::uint32_t> followed_by;
  for (std::uint32_t element = 0; element < actions.size(); ++element) {
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      budget.spend(kStepsPerPair * (1 + actions[element].size()));
      const ListIndex::Entry next = actions.intern(extended_action(actions[element], symbol, stepper));
      followed_by.push_back(next.index);
      if (next.is_new) monoid.came_from.push_back({symbol, element});
      budget.hold(std::max<std::uint64_t>(std::uint64_t{actions.size()} * actions.size(),
                                          actions.lists().item_count() / 2));
    }
  }
  Operation& operation = monoid.operation;
  operation.size = actions.size();
  for (std::uint32_t x = 0; x < operation.size; ++x) {
    operation.table.push_back(x);
    for (std::uint32_t y = 1; y < operation.size; ++y) {
      const Move last = monoid.came_from[y];
      operation.table.push_back(followed_by[operation.apply(x, last.target) * symbols + last.symbol]);
    }
  }
  operation.elements = element_names(monoid, nfa.alphabet, naming);
  monoid.actions = actions.lists();
  return monoid;
}

}  // namespace af
