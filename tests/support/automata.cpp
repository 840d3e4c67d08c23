#include "tests/support/automata.hpp"

#include <set>
#include <utility>

namespace af::test {

Alphabet letters(std::uint32_t count) {
  Alphabet alphabet;
  for (std::uint32_t i = 0; i < count; ++i) alphabet.intern(std::string(1, static_cast<char>('a' + i)));
  return alphabet;
}

Dfa random_dfa(Random& random, std::uint32_t states, std::uint32_t symbols, std::uint32_t percent_present) {
  Dfa dfa{letters(symbols), Names::numbered(states), 0, {}, {}};
  for (State state = 0; state < states; ++state) {
    dfa.accepting.push_back(random.chance(40));
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      if (random.chance(percent_present)) dfa.moves.add(symbol, random.below(states));
    }
    dfa.moves.end_row();
  }
  return dfa;
}

Nfa random_nfa(Random& random, std::uint32_t states, std::uint32_t symbols, bool epsilon_moves) {
  Nfa nfa{letters(symbols), Names::numbered(states), {0}, {}, {}};
  if (states > 1 && random.chance(25)) nfa.starts.push_back(random.between(1, states - 1));
  for (State state = 0; state < states; ++state) {
    nfa.accepting.push_back(random.chance(30));
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      for (const std::uint32_t percent : {70U, 45U, 15U}) {
        if (random.chance(percent)) nfa.moves.add(symbol, random.below(states));
      }
    }
    if (epsilon_moves && random.chance(25)) nfa.moves.add(kEpsilon, random.below(states));
    nfa.moves.sort_and_end_row();
  }
  return nfa;
}

Nfa nth_from_end(std::uint32_t n) {
  std::vector<Edge> edges{{0, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  for (State state = 1; state < n; ++state)
    edges.insert(edges.end(), {{state, 0, state + 1}, {state, 1, state + 1}});
  Nfa nfa{letters(2), Names::numbered(n + 1), {0}, std::vector<bool>(n + 1), {n + 1, edges}};
  nfa.accepting.back() = true;
  return nfa;
}

std::vector<Spelling> all_words(const Alphabet& alphabet, std::size_t max_length) {
  std::vector<Spelling> words{{}};
  for (std::size_t i = 0; i < words.size() && words[i].size() < max_length; ++i) {
    for (const std::string& symbol : alphabet.list()) {
      Spelling longer = words[i];
      longer.push_back(symbol);
      words.push_back(std::move(longer));
    }
  }
  return words;
}

bool plainly_accepts(const Nfa& nfa, const Spelling& word) {
  using Configuration = std::pair<State, std::size_t>;
  std::vector<Configuration> open;
  std::set<Configuration> seen;
  for (const State start : nfa.starts) open.emplace_back(start, 0);
  while (!open.empty()) {
    const auto [state, read] = open.back();
    open.pop_back();
    if (!seen.insert({state, read}).second) continue;
    if (read == word.size() && nfa.accepting[state]) return true;
    for (const Move& move : nfa.moves.from(state)) {
      if (move.symbol == kEpsilon) {
        open.emplace_back(move.target, read);
      } else if (read < word.size() && nfa.alphabet[move.symbol] == word[read]) {
        open.emplace_back(move.target, read + 1);
      }
    }
  }
  return false;
}

bool plainly_accepts(const Dfa& dfa, const Spelling& word) {
  State state = dfa.start;
  for (const std::string& symbol : word) {
    State next = kNone;
    for (const Move& move : dfa.moves.from(state)) {
      if (dfa.alphabet[move.symbol] == symbol) next = move.target;
    }
    if (next == kNone) return false;
    state = next;
  }
  return dfa.accepting[state];
}

}  // namespace af::test
