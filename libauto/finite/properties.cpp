#include "libauto/finite/properties.hpp"

#include <algorithm>

#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"
#include "libauto/finite/compare.hpp"
#include "libauto/finite/components.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/finite/parts.hpp"
#include "libauto/finite/run.hpp"

namespace af {
namespace {

State first_outside(const std::vector<bool>& set) {
  const auto found = std::find(set.begin(), set.end(), false);
  return found == set.end() ? kNone : static_cast<State>(found - set.begin());
}

Symbol first_symbol_without_move(const Nfa& nfa, State state) {
  Symbol next = 0;
  for (const Move& move : nfa.moves.from(state)) {
    if (move.symbol == next) ++next;
  }
  return next < nfa.alphabet.size() ? next : kNone;
}

/// A useful state on a cycle that reads a symbol, or kNone.
State pumpable_state(const Nfa& nfa) {
  const std::vector<bool> useful = useful_states(nfa);
  const Components parts = strong_components(nfa.moves);
  for (const State state : members(useful)) {
    for (const Move& move : nfa.moves.from(state)) {
      if (move.symbol != kEpsilon && parts.of[move.target] == parts.of[state]) return state;
    }
  }
  return kNone;
}

Finding check_no_epsilon_moves(const Nfa& nfa) {
  for (State state = 0; state < nfa.states.size(); ++state) {
    const auto row = nfa.moves.from(state);
    if (row.empty() || row.back().symbol != kEpsilon) continue;
    return Finding::no(
        tr("state '{}' has an ε-move to '{}'", nfa.states[state], nfa.states[row.back().target]));
  }
  return Finding::yes();
}

Finding check_determinism(const Nfa& nfa) {
  if (nfa.starts.size() > 1) {
    return Finding::no(
        tr("both '{}' and '{}' are start states", nfa.states[nfa.starts[0]], nfa.states[nfa.starts[1]]));
  }
  if (has_epsilon_moves(nfa.moves)) return check_no_epsilon_moves(nfa);
  for (State state = 0; state < nfa.states.size(); ++state) {
    const auto row = nfa.moves.from(state);
    const auto twice =
        std::adjacent_find(row.begin(), row.end(), [](Move a, Move b) { return a.symbol == b.symbol; });
    if (twice == row.end()) continue;
    return Finding::no(tr("state '{}' moves on '{}' to both '{}' and '{}'", nfa.states[state],
                          nfa.alphabet[twice->symbol], nfa.states[twice[0].target],
                          nfa.states[twice[1].target]));
  }
  return Finding::yes();
}

Finding check_completeness(const Nfa& nfa) {
  const auto missing = first_missing_move(nfa);
  if (!missing) return Finding::yes();
  return Finding::no(
      tr("state '{}' has no move on '{}'", nfa.states[missing->first], nfa.alphabet[missing->second]));
}

Finding check_accessibility(const Nfa& nfa) {
  const State state = first_outside(reachable(nfa.moves, nfa.starts));
  return state == kNone ? Finding::yes() : Finding::no(tr("state '{}' cannot be reached", nfa.states[state]));
}

Finding check_trimness(const Nfa& nfa) {
  if (Finding found = check_accessibility(nfa); found.holds == false) return found;
  const State state = first_outside(productive(nfa.moves, nfa.accepting));
  // An automaton needs its start state, so that is all that trimming leaves of the empty language.
  if (state == kNone || (nfa.states.size() == 1 && nfa.moves.size() == 0)) return Finding::yes();
  return Finding::no(tr("state '{}' leads to no accepting state", nfa.states[state]));
}

Finding check_minimality(const Nfa& nfa, Budget& budget) {
  if (Finding found = check_determinism(nfa); found.holds == false) return found;
  if (Finding found = check_accessibility(nfa); found.holds == false) return found;
  const Partition classes = equivalent_states(as_dfa(nfa), budget);
  std::vector<State> first_of(classes.count, kNone);
  for (State state = 0; state < nfa.states.size(); ++state) {
    State& first = first_of[classes.block[state]];
    if (first != kNone)
      return Finding::no(tr("states '{}' and '{}' are equivalent", nfa.states[first], nfa.states[state]));
    first = state;
  }
  return Finding::yes();
}

}  // namespace

Finding check(const Nfa& nfa, Property property, Budget& budget) {
  const auto shown = [&](const Word& word) { return shortened(show_word(word, nfa.alphabet)); };
  switch (property) {
    case Property::kDeterministic: return check_determinism(nfa);
    case Property::kComplete: return check_completeness(nfa);
    case Property::kMinimal: return check_minimality(nfa, budget);
    case Property::kTrim: return check_trimness(nfa);
    case Property::kNoEpsilon: return check_no_epsilon_moves(nfa);
    case Property::kEmpty: {
      const auto word = shortest_word(nfa);
      return word ? Finding::no(tr("it accepts {}", shown(*word))) : Finding::yes();
    }
    case Property::kFinite: {
      const State state = pumpable_state(nfa);
      if (state == kNone) return Finding::yes();
      return Finding::no(tr("an accepting run can loop through state '{}'", nfa.states[state]));
    }
    case Property::kUniversal: {
      const auto word = shortest_rejected_word(nfa, budget);
      return word ? Finding::no(tr("it rejects {}", shown(*word))) : Finding::yes();
    }
    default: return Finding::unknown(tr("a finite automaton has no such property"));
  }
}

bool has_finite_language(const Nfa& nfa) { return pumpable_state(nfa) == kNone; }

std::optional<Word> shortest_rejected_word(const Nfa& nfa, Budget& budget) {
  if (!is_deterministic(nfa)) {
    Nfa everything{nfa.alphabet, Names::numbered(1), {0}, {true}, {}};
    for (Symbol symbol = 0; symbol < nfa.alphabet.size(); ++symbol) everything.moves.add(symbol, 0);
    everything.moves.end_row();
    const auto word = find_excess(everything, nfa, budget);
    return word ? encode(*word, nfa.alphabet) : std::nullopt;
  }
  const ShortestPaths paths(nfa);
  const auto& order = paths.order();
  std::optional<Word> shortest;
  const auto rejecting =
      std::find_if(order.begin(), order.end(), [&](State state) { return !nfa.accepting[state]; });
  if (rejecting != order.end()) shortest = paths.to(*rejecting).word();
  for (auto state = order.begin(); state != rejecting; ++state) {
    const Symbol missing = first_symbol_without_move(nfa, *state);
    if (missing == kNone) continue;
    Word word = paths.to(*state).word();
    word.push_back(missing);
    return shortest && shortest->size() <= word.size() ? shortest : word;
  }
  return shortest;
}

std::optional<std::pair<State, Symbol>> first_missing_move(const Nfa& nfa) {
  for (State state = 0; state < nfa.states.size(); ++state) {
    const Symbol symbol = first_symbol_without_move(nfa, state);
    if (symbol != kNone) return std::pair(state, symbol);
  }
  return std::nullopt;
}

}  // namespace af
