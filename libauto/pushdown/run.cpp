#include "libauto/pushdown/run.hpp"

#include "libauto/pushdown/search.hpp"

namespace af {
namespace {

// The automaton of one word, whose states are the places in it.
Dfa word_automaton(const Word& word) {
  Dfa dfa;
  dfa.accepting.resize(word.size() + 1);
  dfa.accepting.back() = true;
  for (State place = 0; place <= word.size(); ++place) {
    if (place < word.size() && word[place] != kNone) dfa.moves.add(word[place], place + 1);
    dfa.moves.end_row();
  }
  return dfa;
}

}  // namespace

bool accepts(const Pda& pda, const Word& word, Budget& budget) {
  const Dfa input = word_automaton(word);
  return pushdown::RunSearch(pda, input, pushdown::RunSearch::Cost::kMoves, budget).accepted();
}

PdaRun best_run(const Pda& pda, const Word& word, Budget& budget) {
  const Dfa input = word_automaton(word);
  const pushdown::RunSearch search(pda, input, pushdown::RunSearch::Cost::kMoves, budget);
  return {search.accepted(), search.moves(), search.input_state()};
}

std::optional<Word> shortest_word(const Pda& pda, Budget& budget) {
  Dfa anything;
  anything.accepting = {true};
  for (Symbol symbol = 0; symbol < pda.alphabet.size(); ++symbol) anything.moves.add(symbol, 0);
  anything.moves.end_row();
  return shortest_common_word(pda, anything, budget);
}

std::optional<Word> shortest_common_word(const Pda& pda, const Dfa& dfa, Budget& budget) {
  const pushdown::RunSearch search(pda, dfa, pushdown::RunSearch::Cost::kSymbols, budget);
  if (!search.accepted()) return std::nullopt;
  Word word;
  for (const std::uint32_t move : search.moves()) {
    if (pda.moves[move].read != kEpsilon) word.push_back(pda.moves[move].read);
  }
  return word;
}

}  // namespace af
