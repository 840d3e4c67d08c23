#include <array>

#include "formats/all.hpp"
#include "formats/exchange/fields.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace exchange {
namespace {

/// The symbols of more than a character: those that the options name, and those that stand between blanks.
Alphabet long_symbols(const Input& input) {
  Alphabet known = merged(input.options.known_symbols, input.options.alphabet);
  for (std::string_view text = input.text(); !text.empty();) {
    const std::string_view line = trimmed(take_line(text));
    if (line.find_first_of(" \t") == std::string_view::npos) continue;
    for (const std::string_view symbol : split_blanks(line)) known.intern(symbol);
  }
  return has_long_symbol(known) ? known : Alphabet();
}

/// The same automaton with its states named in breadth-first order.
Dfa in_breadth_first_order(Alphabet alphabet, const MoveTable& moves, const std::vector<bool>& accepting) {
  const std::vector<State> order = breadth_first(moves, {0});
  Dfa dfa{std::move(alphabet), Names::numbered(order.size()), 0, {}, {}};
  // In a tree, the targets come in the order of the moves.
  State next = 1;
  for (const State state : order) {
    for (const Move& move : moves.from(state)) dfa.moves.add(move.symbol, next++);
    dfa.moves.end_row();
    dfa.accepting.push_back(accepting[state]);
  }
  return dfa;
}

/// The tree of the words' prefixes, in time linear in the text.
Object read_words(const Input& input) {
  const Alphabet known = long_symbols(input);
  Alphabet alphabet;
  ListIndex steps;  // a prefix and a symbol; the number of a step is that of its target, less one
  std::vector<State> ends;
  for (std::string_view text = input.text(); !text.empty();) {
    const std::string_view line = trimmed(take_line(text));
    if (line.empty()) continue;
    State state = 0;
    const auto step = [&](std::string_view symbol) {
      state = steps.intern(std::array{state, alphabet.intern(symbol)}).index + 1;
    };
    if (known.contains(line)) {
      step(line);
    } else if (line.find_first_of(" \t") != std::string_view::npos) {
      for (const std::string_view symbol : split_blanks(line)) step(symbol);
    } else if (!known.empty()) {
      try {
        for (const std::string& symbol : split_word(line, known)) step(symbol);
      } catch (const Error& error) {
        throw input.error(line, error.diagnostic.message, error.diagnostic.hint);
      }
    } else if (line != "ε" && line != "ϵ" && line != "λ" && line != "\"\"") {
      for (const std::string_view symbol : characters(line)) step(symbol);
    }
    ends.push_back(state);
  }
  const Alphabet in_order = sorted(alphabet);
  const std::vector<Symbol> renamed = translation(alphabet, in_order);
  std::vector<Edge> edges;
  edges.reserve(steps.size());
  for (std::uint32_t at = 0; at < steps.size(); ++at)
    edges.push_back({steps[at][0], renamed[steps[at][1]], at + 1});
  std::vector<bool> accepting(edges.size() + 1);
  for (const State state : ends) accepting[state] = true;
  return in_breadth_first_order(in_order, MoveTable(accepting.size(), edges), accepting);
}

}  // namespace
}  // namespace exchange

const Format kWordsFormat{.name = "words", .read = exchange::read_words};

}  // namespace af
