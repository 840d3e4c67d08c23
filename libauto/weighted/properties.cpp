#include "libauto/weighted/properties.hpp"

#include <algorithm>

#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"
#include "libauto/finite/properties.hpp"
#include "libauto/finite/run.hpp"
#include "libauto/finite/words.hpp"
#include "libauto/weighted/compare.hpp"
#include "libauto/weighted/product.hpp"
#include "libauto/weighted/support.hpp"
#include "libauto/weighted/weigh.hpp"

namespace af {
namespace {

/// A shortest word whose weight is not zero.
std::optional<Spelling> first_weighty_word(const Weighted& automaton, Budget& budget) {
  if (!may_cancel(automaton)) {
    const auto word = shortest_word(path_language(automaton));
    return word ? std::optional(spell(*word, automaton.alphabet)) : std::nullopt;
  }
  const Weighted nothing{automaton.semiring, {}, Names::numbered(1), {"0"}, {"0"}, {}};
  const WeightVerdict verdict = compare_weights(automaton, nothing, std::nullopt, budget);
  if (verdict.exhausted) throw Error::undecided(verdict.exhausted->message, verdict.exhausted->hint);
  return verdict.equal == true ? std::nullopt : std::optional(verdict.witness.word);
}

Finding weight_shows(const Weighted& automaton, const Spelling& word, Budget& budget) {
  return Finding::no(
      tr("{} weighs {}", shortened(show_word(word, automaton.alphabet)),
         shortened(Weigher(automaton).weigh(encode_loosely(word, automaton.alphabet), budget))));
}

/// The automaton with the same weights for the words of `length` symbols or more, and zero for the others.
Weighted from_length(const Weighted& automaton, std::uint32_t length, Budget& budget) {
  Weighted counter{automaton.semiring, automaton.alphabet, Names::numbered(length + 1), {}, {}, {}};
  for (State state = 0; state <= length; ++state) {
    counter.start.emplace_back(state == 0 ? "1" : "0");
    counter.accept.emplace_back(state == length ? "1" : "0");
    for (Symbol symbol = 0; symbol < counter.alphabet.size(); ++symbol) {
      counter.moves.push_back({state, symbol, "1", std::min(state + 1, length)});
    }
  }
  return product({automaton, counter}, {}, budget);
}

/// With n states, finitely many words have a weight exactly if none of length n or more has: the spaces
/// spanned by the vectors of the words from each length on shrink, and stay the same once two are equal.
Finding check_finitely_many(const Weighted& automaton, Budget& budget) {
  const auto word = first_weighty_word(from_length(automaton, automaton.states.size(), budget), budget);
  if (!word) return Finding::yes();
  return Finding::no(
      tr("the weight of {} is not zero, and it has as many symbols as there are states or more",
         shortened(show_word(*word, automaton.alphabet))));
}

}  // namespace

Finding check(const Weighted& automaton, Property property, Budget& budget) {
  const Nfa graph = path_language(automaton);
  switch (property) {
    case Property::kDeterministic:
    case Property::kComplete:
    case Property::kTrim:
    case Property::kNoEpsilon: return check(support_of(automaton).graph, property, budget);
    case Property::kEmpty: {
      const auto word = first_weighty_word(automaton, budget);
      return word ? weight_shows(automaton, *word, budget) : Finding::yes();
    }
    case Property::kFinite:
      if (!may_cancel(automaton) || has_finite_language(graph)) return check(graph, property, budget);
      return check_finitely_many(automaton, budget);
    case Property::kUniversal: {
      const auto word = shortest_rejected_word(graph, budget);
      if (word) return weight_shows(automaton, spell(*word, automaton.alphabet), budget);
      if (!may_cancel(automaton)) return Finding::yes();
      return Finding::unknown(tr("the weights of a word's paths may cancel"));
    }
    case Property::kMinimal:
      if (is_deterministic(graph)) break;
      return check(graph, Property::kDeterministic, budget);
    default: break;
  }
  return Finding::unknown(tr("this is not decided for a weighted automaton"));
}

void for_each_word(const Weighted& automaton, std::optional<std::uint64_t> max_length, Budget& budget,
                   const std::function<bool(const Word&, const Weight&)>& visit) {
  const Weigher weigher(automaton);
  const Weight zero = zero_of(automaton.semiring);
  const std::uint64_t states = automaton.states.size();
  bool known_infinite = false;
  for_each_word(path_language(automaton), max_length, budget, [&](const Word& word) {
    const Weight weight = weigher.weigh(word, budget);
    if (weight != zero) return visit(word, weight);
    // Paths may go on for ever when weights no longer do.
    if (!known_infinite && word.size() >= states) {
      if (check_finitely_many(automaton, budget).holds == true) return false;
      known_infinite = true;
    }
    return true;
  });
}

}  // namespace af
