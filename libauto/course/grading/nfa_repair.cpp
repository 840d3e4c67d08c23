// A repair has to change what the automaton does on a counterexample, so only the edits that touch the runs
// on that word are tried. Each is tested on the counterexamples seen so far before it gets a full comparison.
#include "libauto/course/grading/nfa_repair.hpp"

#include <bit>
#include <utility>

#include "libauto/core/lists.hpp"

namespace af::grading {
namespace {

using StateBits = std::uint64_t;

StateBits bit_of(State state) { return StateBits{1} << state; }

/// Whether `test` holds for one of `states`.
template <class Test>
bool any_state(StateBits states, Test test) {
  for (; states != 0; states &= states - 1) {
    if (test(static_cast<State>(std::countr_zero(states)))) return true;
  }
  return false;
}

class RunSearch {
 public:
  RunSearch(const Nfa& nfa, const Alphabet& symbols, const Table& solution)
      : solution_(solution),
        epsilon_(symbols.size()),
        has_epsilon_(has_epsilon_moves(nfa.moves)),
        rows_(std::size_t{nfa.states.size()} * (epsilon_ + 1)) {
    const std::vector<Symbol> columns = translation(nfa.alphabet, symbols);
    for (const State start : nfa.starts) starts_ |= bit_of(start);
    for (State state = 0; state < nfa.states.size(); ++state) {
      all_ |= bit_of(state);
      if (nfa.accepting[state]) accepting_ |= bit_of(state);
      for (const Move& move : nfa.moves.from(state))
        row(state, move.symbol == kEpsilon ? epsilon_ : columns[move.symbol]) |= bit_of(move.target);
    }
  }

  bool succeeds_with(std::uint32_t edits) {
    // A single edit gives a hint, and is worth more work.
    steps_left_ = edits == 1 ? 500'000 : 30'000;
    return search(edits);
  }

  const Edit& last() const { return last_; }

 private:
  struct Example {
    Word word;
    bool is_wanted;
  };

  StateBits& row(State state, Symbol column) { return rows_[state * (epsilon_ + 1) + column]; }

  StateBits targets(StateBits states, Symbol column) {
    StateBits reached = 0;
    for (; states != 0; states &= states - 1, --steps_left_) reached |= row(std::countr_zero(states), column);
    --steps_left_;
    return reached;
  }

  StateBits sources(StateBits states, Symbol column) {
    StateBits found = 0;
    for (State state = 0; state < 64 && (all_ >> state) != 0; ++state, --steps_left_)
      found |= (row(state, column) & states) != 0 ? bit_of(state) : 0;
    return found;
  }

  StateBits closed(StateBits states, bool backwards = false) {
    for (StateBits fresh = has_epsilon_ ? states : 0; fresh != 0; states |= fresh)
      fresh = (backwards ? sources(fresh, epsilon_) : targets(fresh, epsilon_)) & ~states;
    return states;
  }

  bool fails(const Example& example) {
    StateBits states = closed(starts_);
    for (const Symbol symbol : example.word) states = closed(targets(states, symbol));
    return ((states & accepting_) != 0) != example.is_wanted;
  }

  /// The index of an example that fails, which may be a new one; kNone if there is none or the steps ran out.
  std::uint32_t counterexample() {
    constexpr std::int64_t kStepsOfLookUp = 8;
    for (std::uint32_t index = 0; index < examples_.size(); ++index) {
      if (fails(examples_[index])) return index;
    }
    ListIndex seen;
    WordTrail trail;
    const auto meet = [&](StateBits states, State other, std::uint32_t parent, Symbol symbol) {
      const std::array<std::uint32_t, 3> key{static_cast<std::uint32_t>(states),
                                             static_cast<std::uint32_t>(states >> 32), other};
      if (seen.intern(key).is_new) trail.add(parent, symbol);
      steps_left_ -= kStepsOfLookUp;
    };
    meet(closed(starts_), solution_.start, kNone, kEpsilon);
    for (std::uint32_t at = 0; at < seen.size() && steps_left_ > 0; ++at) {
      const StateBits states = seen[at][0] | StateBits{seen[at][1]} << 32;
      const State other = seen[at][2];
      if (const bool is_wanted = solution_.marks[other] != 0; ((states & accepting_) != 0) != is_wanted) {
        examples_.push_back({trail.word(at), is_wanted});
        return static_cast<std::uint32_t>(examples_.size() - 1);
      }
      for (Symbol symbol = 0; symbol < epsilon_; ++symbol)
        meet(closed(targets(states, symbol)), solution_.target(other, symbol), at, symbol);
    }
    return kNone;
  }

  bool search(std::uint32_t edits) {
    if (steps_left_ <= 0) return false;
    const std::uint32_t index = counterexample();
    if (index == kNone) return steps_left_ > 0;
    if (edits == 0) return false;
    const Word word = examples_[index].word;
    const bool is_wanted = examples_[index].is_wanted;

    // The states that each prefix leads to, and those from which the rest of the word is accepted. With
    // edits to spare, any state may come to accept the rest.
    std::vector<StateBits> before{closed(starts_)};
    for (const Symbol symbol : word) before.push_back(closed(targets(before.back(), symbol)));
    std::vector<StateBits> after(before.size(), all_);
    if (!is_wanted || edits == 1) {
      after.back() = closed(accepting_, true);
      for (std::size_t at = word.size(); at-- > 0;)
        after[at] = closed(sources(after[at + 1], word[at]), true);
    }
    std::vector<StateBits> from(epsilon_ + 1), to(epsilon_ + 1);
    for (std::size_t at = 0; at <= word.size(); ++at) {
      if (has_epsilon_) from[epsilon_] |= before[at];
      to[epsilon_] |= after[at];
      if (at == word.size()) break;
      from[word[at]] |= before[at];
      to[word[at]] |= after[at + 1];
    }

    const auto flips = [&](State state) {
      return tries(accepting_, accepting_ ^ bit_of(state), {Edit::Type::kAcceptance, state}, edits);
    };
    if (any_state(before.back() & (is_wanted ? ~accepting_ : accepting_), flips)) return true;
    for (Symbol column = 0; column <= epsilon_; ++column) {
      const auto edits_row = [&](State state) {
        const Edit edit{Edit::Type::kMove, state, column == epsilon_ ? kEpsilon : column};
        return tries_targets(row(state, column), to[column], is_wanted, edit, edits);
      };
      if (any_state(from[column], edits_row)) return true;
    }
    return tries_targets(starts_, after[0], is_wanted, {Edit::Type::kStart}, edits);
  }

  /// Adds one of `useful` to a set, or takes one away, alone or in exchange for another state.
  bool tries_targets(StateBits& set, StateBits useful, bool adds, const Edit& edit, std::uint32_t edits) {
    const StateBits old = set;
    const bool is_start = edit.type == Edit::Type::kStart;
    return any_state(useful & (adds ? ~old : old), [&](State state) {
      const StateBits changed = old ^ bit_of(state);
      Edit alone = edit;
      if (adds && !is_start) alone.type = Edit::Type::kMissingMove;
      if ((!is_start || !std::has_single_bit(old)) && tries(set, changed, alone, edits)) return true;
      return any_state(adds ? old : all_ & ~old,
                       [&](State other) { return tries(set, changed ^ bit_of(other), edit, edits); });
    });
  }

  bool tries(StateBits& set, StateBits changed, const Edit& edit, std::uint32_t edits) {
    const StateBits old = std::exchange(set, changed);
    const bool repaired = search(edits - 1);
    set = old;
    last_ = edit;
    return repaired;
  }

  const Table& solution_;
  Symbol epsilon_;  // the last column
  bool has_epsilon_;
  std::vector<StateBits> rows_;
  StateBits starts_ = 0;
  StateBits accepting_ = 0;
  StateBits all_ = 0;
  std::vector<Example> examples_;
  std::int64_t steps_left_ = 0;
  Edit last_;
};

}  // namespace

std::optional<Edits> fewest_edits(const Nfa& answer, const Alphabet& symbols, const Table& solution,
                                  std::uint32_t most) {
  if (answer.states.size() > 64) return std::nullopt;
  RunSearch search(answer, symbols, solution);
  for (std::uint32_t edits = 1; edits <= most; ++edits) {
    if (search.succeeds_with(edits)) return Edits{edits, search.last()};
  }
  return std::nullopt;
}

}  // namespace af::grading
