#include "libauto/finite/run.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>

#include "libauto/core/lists.hpp"

namespace af {

bool Runner::accepts(const Word& word) {
  std::vector<State> states = start_;
  for (const Symbol symbol : word) {
    states = stepper_.step(states, symbol);
    if (states.empty()) return false;
  }
  return std::any_of(states.begin(), states.end(), [&](State state) { return nfa_.accepting[state]; });
}

std::vector<std::vector<State>> Runner::trace(const Word& word, Budget& budget) {
  std::vector<std::vector<State>> sets{start_};
  for (const Symbol symbol : word) {
    if (sets.back().empty()) break;
    budget.spend(sets.back().size() * sizeof(State));
    sets.push_back(stepper_.step(sets.back(), symbol));
  }
  return sets;
}

bool accepts(const Dfa& dfa, const Word& word) {
  State state = dfa.start;
  for (const Symbol symbol : word) {
    state = dfa.moves.target(state, symbol);
    if (state == kNone) return false;
  }
  return dfa.accepting[state];
}

bool accepts(const Nfa& nfa, const Word& word) { return Runner(nfa).accepts(word); }

Word encode_loosely(const Spelling& spelling, const Alphabet& alphabet) {
  Word word;
  word.reserve(spelling.size());
  for (const std::string& name : spelling) word.push_back(alphabet.find(name));
  return word;
}

Word Path::word() const {
  Word read;
  for (const Move& move : moves) {
    if (move.symbol != kEpsilon) read.push_back(move.symbol);
  }
  return read;
}

std::optional<Path> accepting_run(const Nfa& nfa, const Word& word, Budget& budget) {
  ListIndex configurations;  // (state, symbols read)
  std::vector<Move> back;    // the symbol that led to each, and the configuration before
  const auto visit = [&](State state, std::uint32_t read, Move from) {
    budget.spend();
    if (configurations.intern(std::array{state, read}).is_new) back.push_back(from);
    budget.hold(back.size());
  };
  for (const State start : nfa.starts) visit(start, 0, {kEpsilon, kNone});
  for (std::uint32_t at = 0; at < configurations.size(); ++at) {
    const State state = configurations[at][0];
    const std::uint32_t read = configurations[at][1];
    if (read == word.size() && nfa.accepting[state]) {
      Path run;
      for (; back[at].target != kNone; at = back[at].target) {
        run.moves.push_back({back[at].symbol, configurations[at][0]});
      }
      run.start = configurations[at][0];
      std::reverse(run.moves.begin(), run.moves.end());
      return run;
    }
    if (read < word.size()) {
      for (const Move& move : nfa.moves.on(state, word[read]))
        visit(move.target, read + 1, {move.symbol, at});
    }
    for (const Move& move : nfa.moves.on(state, kEpsilon)) visit(move.target, read, {kEpsilon, at});
  }
  return std::nullopt;
}

ShortestPaths::ShortestPaths(const Nfa& nfa) : back_(nfa.states.size(), Move{kNone, kNone}) {
  // ε-moves cost nothing, so a state's closure joins the queue together with it.
  const auto reach = [&](State state, Move from) {
    if (back_[state].symbol != kNone) return;
    back_[state] = from;
    order_.push_back(state);
    for (std::size_t at = order_.size() - 1; at < order_.size(); ++at) {
      const State near = order_[at];
      for (const Move& move : nfa.moves.on(near, kEpsilon)) {
        if (back_[move.target].symbol != kNone) continue;
        back_[move.target] = {kEpsilon, near};
        order_.push_back(move.target);
      }
    }
  };
  for (const State start : nfa.starts) reach(start, {kEpsilon, kNone});
  for (std::size_t at = 0; at < order_.size();) {
    const State state = order_[at++];
    for (const Move& move : nfa.moves.from(state)) reach(move.target, {move.symbol, state});
  }
}

Path ShortestPaths::to(State state) const {
  Path path;
  for (; back_[state].target != kNone; state = back_[state].target)
    path.moves.push_back({back_[state].symbol, state});
  path.start = state;
  std::reverse(path.moves.begin(), path.moves.end());
  return path;
}

std::optional<Word> shortest_word(const Nfa& nfa) {
  const ShortestPaths paths(nfa);
  for (const State state : paths.order()) {
    if (nfa.accepting[state]) return paths.to(state).word();
  }
  return std::nullopt;
}

std::optional<Pumping> first_loop(const Path& run) {
  const Word word = run.word();
  std::unordered_map<State, std::size_t> read_at{{run.start, 0}};
  std::size_t read = 0;
  for (const Move& move : run.moves) {
    if (move.symbol != kEpsilon) ++read;
    const std::size_t before = read_at.try_emplace(move.target, read).first->second;
    if (before == read) continue;
    const auto begin = word.begin();
    return Pumping{
        {begin, begin + before}, {begin + before, begin + read}, {begin + read, word.end()}, move.target};
  }
  return std::nullopt;
}

}  // namespace af
