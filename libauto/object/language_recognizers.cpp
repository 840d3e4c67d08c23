#include "libauto/object/language_recognizers.hpp"

#include <algorithm>
#include <deque>
#include <map>

#include "libauto/finite/closure.hpp"

namespace af::language {
namespace {

// Keeps the set of states after each prefix of the last word.
class AutomatonRecognizer final : public Recognizer {
 public:
  AutomatonRecognizer(const Nfa& nfa, const std::vector<std::uint64_t>& distances)
      : nfa_(nfa), distances_(distances), stepper_(nfa.moves), sets_{stepper_.closure(nfa.starts)} {}

  Membership test(const Word& word, Budget& budget) override {
    const std::vector<State>& states = states_after(word, budget);
    const bool accepted =
        std::any_of(states.begin(), states.end(), [&](State state) { return nfa_.accepting[state]; });
    return accepted ? Membership::kYes : Membership::kNo;
  }

  std::vector<Choice> choices(const Word& prefix, Budget& budget) override {
    std::map<Symbol, std::uint64_t> rests;
    for (const State state : states_after(prefix, budget)) {
      budget.spend(1 + nfa_.moves.from(state).size());
      for (const Move& move : nfa_.moves.from(state)) {
        if (move.symbol == kEpsilon || distances_[move.target] == kNoLength) continue;
        std::uint64_t& rest = rests.try_emplace(move.symbol, kNoLength).first->second;
        rest = std::min(rest, distances_[move.target]);
      }
    }
    std::vector<Choice> choices;
    choices.reserve(rests.size());
    for (const auto& [symbol, rest] : rests) choices.push_back({symbol, rest});
    return choices;
  }

 private:
  const std::vector<State>& states_after(const Word& word, Budget& budget) {
    word_.erase(std::mismatch(word_.begin(), word_.end(), word.begin(), word.end()).first, word_.end());
    sets_.resize(word_.size() + 1);
    while (word_.size() < word.size()) {
      budget.spend(4 + sets_.back().size());
      word_.push_back(word[word_.size()]);
      sets_.push_back(word_.back() == kNone ? std::vector<State>()
                                            : stepper_.step(sets_.back(), word_.back()));
    }
    return sets_.back();
  }

  const Nfa& nfa_;
  const std::vector<std::uint64_t>& distances_;
  SetStepper stepper_;
  Word word_;
  std::vector<std::vector<State>> sets_;
};

class BlindRecognizer final : public Recognizer {
 public:
  BlindRecognizer(std::uint32_t symbols, Decider decide) : symbols_(symbols), decide_(std::move(decide)) {}

  Membership test(const Word& word, Budget& budget) override {
    budget.spend(1 + word.size());
    return std::find(word.begin(), word.end(), kNone) == word.end() ? decide_(word, budget) : Membership::kNo;
  }

  std::vector<Choice> choices(const Word& /*prefix*/, Budget& budget) override {
    budget.spend(symbols_);
    std::vector<Choice> choices(symbols_);
    for (Symbol symbol = 0; symbol < symbols_; ++symbol) choices[symbol] = {symbol, 0};
    return choices;
  }

 private:
  std::uint32_t symbols_;
  Decider decide_;
};

}  // namespace

// Breadth first along the reversed moves, where an ε-move goes to the front of the queue.
std::vector<std::uint64_t> distances_to_acceptance(const Nfa& nfa) {
  const MoveTable backwards = nfa.moves.reversed();
  std::vector<std::uint64_t> distances(nfa.states.size(), kNoLength);
  std::deque<std::pair<State, std::uint64_t>> queue;
  for (const State state : members(nfa.accepting)) queue.emplace_back(state, 0);
  while (!queue.empty()) {
    const auto [state, distance] = queue.front();
    queue.pop_front();
    if (distances[state] != kNoLength) continue;
    distances[state] = distance;
    for (const Move& move : backwards.from(state)) {
      if (move.symbol == kEpsilon) {
        queue.emplace_front(move.target, distance);
      } else {
        queue.emplace_back(move.target, distance + 1);
      }
    }
  }
  return distances;
}

std::unique_ptr<Recognizer> automaton_recognizer(const Nfa& nfa,
                                                 const std::vector<std::uint64_t>& distances) {
  return std::make_unique<AutomatonRecognizer>(nfa, distances);
}

std::unique_ptr<Recognizer> blind_recognizer(std::uint32_t symbols, Decider decide) {
  return std::make_unique<BlindRecognizer>(symbols, std::move(decide));
}

}  // namespace af::language
