// Subsets are sorted lists, which costs nothing to set up and suits any NFA. When the DFA turns out large,
// the work starts again with symbols that behave alike as one and, if the NFA is small, with subsets as bit
// sets. All ways give the same DFA.
#include "libauto/finite/determinize.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "libauto/finite/bit_stepper.hpp"
#include "libauto/finite/closure.hpp"
#include "libauto/finite/explore.hpp"
#include "libauto/finite/symbol_classes.hpp"

namespace af {
namespace {

/// Up to this many states, a DFA is finished before the faster ways have been set up.
constexpr std::uint32_t kSmallDfa = 200;
constexpr std::uint32_t kDfaWorthBitSets = 2000;

/// Every subset: by size, then in dictionary order.
void seed_power_set(Explorer& explorer, std::uint32_t states, bool with_empty) {
  for (std::uint32_t size = with_empty ? 0 : 1; size <= states; ++size) {
    std::vector<bool> chosen(states);
    std::fill_n(chosen.begin(), size, true);
    do {
      explorer.seed(members(chosen));
    } while (std::prev_permutation(chosen.begin(), chosen.end()));
  }
}

/// The moves and the accepting states; nothing if there are more than `enough` states.
std::optional<Dfa> subsets_as_lists(const Nfa& nfa, const DeterminizeOptions& options, std::uint32_t enough,
                                    Budget& budget, Lists* subsets) {
  SetStepper stepper(nfa.moves);
  Explorer explorer(budget);
  const auto expand = [&](Lists::List set) {
    Symbol next = 0;
    const auto fill_up_to = [&](Symbol end) {
      for (; options.complete && next < end; ++next) explorer.add(next, {});
      next = end + 1;
    };
    budget.spend(stepper.step_all(set, [&](Symbol symbol, const std::vector<State>& reached) {
      fill_up_to(symbol);
      explorer.add(symbol, reached);
    }));
    fill_up_to(nfa.alphabet.size());
  };
  explorer.seed(stepper.closure(nfa.starts));
  if (!explorer.run(expand, enough)) return std::nullopt;
  if (options.all_subsets) {
    seed_power_set(explorer, nfa.states.size(), options.complete);
    explorer.run(expand);
  }
  Dfa dfa;
  dfa.moves = explorer.take_moves();
  for (State state = 0; state < explorer.keys().size(); ++state) {
    dfa.accepting.push_back(
        std::ranges::any_of(explorer.keys()[state], [&](State member) { return nfa.accepting[member]; }));
  }
  if (subsets != nullptr) *subsets = explorer.keys();
  return dfa;
}

Dfa subsets_as_bits(const Nfa& nfa, bool complete, Budget& budget, Lists* subsets) {
  BitStepper stepper(nfa);
  const std::vector<std::uint32_t> accepting = stepper.pack(members(nfa.accepting));
  Explorer explorer(budget);
  Dfa dfa;
  explorer.seed(stepper.pack(SetStepper(nfa.moves).closure(nfa.starts)));
  explorer.run([&](Lists::List set) {
    dfa.accepting.push_back(std::inner_product(set.begin(), set.end(), accepting.begin(), 0U, std::bit_or(),
                                               std::bit_and()) != 0);
    if (subsets != nullptr) subsets->push_back(BitStepper::unpack(set));
    stepper.step(set);
    for (Symbol symbol = 0; symbol < nfa.alphabet.size(); ++symbol) {
      const Lists::List reached = stepper.successor(symbol);
      if (complete || std::accumulate(reached.begin(), reached.end(), 0U, std::bit_or()) != 0)
        explorer.add(symbol, reached);
    }
  });
  dfa.moves = explorer.take_moves();
  return dfa;
}

Dfa build_subsets(const Nfa& nfa, const DeterminizeOptions& options, Budget& budget, Lists* subsets) {
  if (auto dfa = subsets_as_lists(nfa, options, options.all_subsets ? kNone : kSmallDfa, budget, subsets))
    return std::move(*dfa);

  const SymbolClasses classes(nfa.moves, nfa.alphabet.size());
  const Nfa merged{Names::numbered(classes.count()), Names::numbered(nfa.states.size()), nfa.starts,
                   nfa.accepting, classes.merge(nfa.moves)};
  std::optional<Dfa> listed = subsets_as_lists(
      merged, options, BitStepper::suits(merged) ? kDfaWorthBitSets : kNone, budget, subsets);
  Dfa dfa = listed ? std::move(*listed) : subsets_as_bits(merged, options.complete, budget, subsets);
  if (classes.count() < nfa.alphabet.size()) dfa.moves = classes.expand(dfa.moves, budget);
  return dfa;
}

}  // namespace

Dfa determinize(const Nfa& nfa, const DeterminizeOptions& options, Budget& budget, Lists* subsets) {
  if (options.all_subsets) budget.hold(std::uint64_t{1} << std::min(nfa.states.size(), 63U));
  Lists sets;
  Dfa dfa = build_subsets(nfa, options, budget,
                          subsets != nullptr || options.naming.wants_sets() ? &sets : nullptr);
  dfa.alphabet = nfa.alphabet;
  dfa.states =
      options.naming.wants_sets() ? set_names(sets, nfa.states) : options.naming.make(dfa.accepting.size());
  if (subsets != nullptr) *subsets = std::move(sets);
  return dfa;
}

Names set_names(const Lists& sets, const Names& states) {
  Names names;
  for (std::uint32_t index = 0; index < sets.size(); ++index) {
    std::string name;
    for (const State state : sets[index]) name += (name.empty() ? "{" : ",") + states[state];
    names.add_fresh(name.empty() ? "∅" : name + "}");
  }
  return names;
}

}  // namespace af
