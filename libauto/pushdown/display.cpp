#include "libauto/pushdown/display.hpp"

#include <algorithm>

#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"

namespace af {

std::string show_move(const Pda& pda, const PdaMove& move) {
  const Word read = move.read == kEpsilon ? Word() : Word{move.read};
  return filled("δ({}, {}, {}) = ({}, {})", pda.states[move.source], show_word(read, pda.alphabet),
                show_word(move.pop, pda.stack_alphabet), pda.states[move.target],
                show_word(move.push, pda.stack_alphabet));
}

void for_each_configuration(const Pda& pda, const Spelling& word, const std::vector<std::uint32_t>& moves,
                            std::size_t most_symbols, const std::function<bool(const std::string&)>& visit) {
  const auto beginning = [&](auto first, auto last, const Alphabet& alphabet) {
    const std::size_t size = last - first;
    const Spelling shown(first, first + std::min(size, most_symbols));
    return show_word(shown, alphabet) + (size > most_symbols ? "…" : "");
  };
  State state = pda.start;
  auto unread = word.begin();
  Spelling stack;  // the top last
  if (pda.stack_start != kNone) stack.push_back(pda.stack_alphabet[pda.stack_start]);
  for (std::size_t done = 0;; ++done) {
    const std::string text =
        filled("({}, {}, {})", pda.states[state], beginning(unread, word.end(), pda.alphabet),
               beginning(stack.rbegin(), stack.rend(), pda.stack_alphabet));
    if (!visit(text) || done == moves.size()) return;
    const PdaMove& move = pda.moves[moves[done]];
    state = move.target;
    if (move.read != kEpsilon) ++unread;
    stack.resize(stack.size() - move.pop.size());
    for (auto pushed = move.push.rbegin(); pushed != move.push.rend(); ++pushed)
      stack.push_back(pda.stack_alphabet[*pushed]);
  }
}

std::string describe_rejection(const Pda& pda, const PdaRun& run, const Spelling& word) {
  if (run.symbols_read < word.size()) {
    return tr("no run reads symbol {}, '{}'", run.symbols_read + 1, shortened(word[run.symbols_read]));
  }
  return pda.accept_by == AcceptBy::kFinalState
             ? tr("no run that reads the whole word ends in an accepting state")
             : tr("no run that reads the whole word ends with an empty stack");
}

}  // namespace af
