#include "libauto/finite/words.hpp"

#include <algorithm>

#include "libauto/core/lists.hpp"
#include "libauto/finite/closure.hpp"
#include "libauto/finite/parts.hpp"

// After Ackerman and Shallit, "Efficient enumeration of words in regular languages" (2009). Layer r holds the
// states that accept a word of exactly r symbols. The words of one length are then a depth-first search
// through sets of states, in which every branch ends in a word.
namespace af {
namespace {

class WordLayers {
 public:
  WordLayers(const Nfa& nfa, Budget& budget) : back_(nfa.moves.reversed()), stepper_(back_), budget_(budget) {
    add(members(nfa.accepting));
  }

  Lists::List operator[](std::size_t length) const { return sets_[set_of_[length]]; }
  bool has(std::size_t length, State state) const {
    const auto layer = (*this)[length];
    return std::binary_search(layer.begin(), layer.end(), state);
  }

  void grow() {
    // The layers come round in the end, and from then on cost nothing.
    if (const std::uint32_t last = set_of_.back(); last + 1 < sets_.size())
      return set_of_.push_back(last + 1);
    if (period_start_ != kNone) return set_of_.push_back(period_start_);
    std::vector<State> before;
    for (const State state : (*this)[set_of_.size() - 1]) {
      for (const Move& move : back_.from(state)) {
        if (move.symbol != kEpsilon) before.push_back(move.target);
      }
    }
    add(std::move(before));
  }

 private:
  void add(std::vector<State> states) {
    budget_.spend(states.size());
    stepper_.close(states);
    budget_.spend(states.size() * sizeof(State));
    const auto entry = sets_.intern(states);
    if (!entry.is_new) period_start_ = entry.index;
    set_of_.push_back(entry.index);
  }

  MoveTable back_;
  SetStepper stepper_;
  Budget& budget_;
  ListIndex sets_;
  std::vector<std::uint32_t> set_of_;
  std::uint32_t period_start_ = kNone;
};

class WordSearch {
 public:
  WordSearch(const Nfa& nfa, const WordLayers& layers, Budget& budget)
      : nfa_(nfa), layers_(layers), budget_(budget), stepper_(nfa.moves) {}

  /// False once `visit` has had enough.
  bool visit_all(std::size_t length, const std::function<bool(const Word&)>& visit) {
    budget_.spend(nfa_.starts.size());
    if (std::none_of(nfa_.starts.begin(), nfa_.starts.end(),
                     [&](State s) { return layers_.has(length, s); })) {
      return true;
    }
    if (length == 0) return visit({});
    word_.assign(length, 0);
    states_ = nfa_.starts;
    push_choices(0);
    while (!choices_.empty()) {
      const Choice chosen = choices_.back();
      states_.clear();
      for (; !choices_.empty() && choices_.back().same_branch(chosen); choices_.pop_back()) {
        states_.push_back(choices_.back().move.target);
      }
      word_[chosen.position] = chosen.move.symbol;
      if (chosen.position + 1 < length) {
        push_choices(chosen.position + 1);
      } else if (!visit(word_)) {
        return false;
      }
    }
    return true;
  }

 private:
  struct Choice {
    std::size_t position;
    Move move;
    bool same_branch(const Choice& other) const {
      return position == other.position && move.symbol == other.move.symbol;
    }
  };

  /// Stacks the moves from `states_` after which the word can be finished, the first symbol on top.
  void push_choices(std::size_t position) {
    stepper_.close(states_);
    const std::size_t before = choices_.size();
    for (const State state : states_) {
      budget_.spend(1 + nfa_.moves.from(state).size());
      for (const Move& move : nfa_.moves.from(state)) {
        if (move.symbol != kEpsilon && layers_.has(word_.size() - position - 1, move.target)) {
          choices_.push_back({position, move});
        }
      }
    }
    std::sort(choices_.begin() + before, choices_.end(),
              [](const Choice& a, const Choice& b) { return b.move < a.move; });
  }

  const Nfa& nfa_;
  const WordLayers& layers_;
  Budget& budget_;
  SetStepper stepper_;
  Word word_;
  std::vector<State> states_;
  std::vector<Choice> choices_;
};

}  // namespace

void for_each_word(const Nfa& nfa, std::optional<std::uint64_t> max_length, Budget& budget,
                   const std::function<bool(const Word&)>& visit) {
  // Without useless states, a layer is empty exactly when no longer word is left.
  const Nfa useful = trim(nfa);
  WordLayers layers(useful, budget);
  WordSearch search(useful, layers, budget);
  for (std::size_t length = 0; !layers[length].empty(); ++length) {
    if (!search.visit_all(length, visit) || length == max_length) return;
    layers.grow();
  }
}

}  // namespace af
