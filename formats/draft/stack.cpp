#include <algorithm>

#include "formats/draft/notes.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace draft {
namespace {

/// The first popped symbol that can never be on a stack that starts empty, or kNone. A symbol can be there
/// if some move pushes it whose own pops can all be there; that least fixed point takes linear time.
Symbol never_pushed(const Pda& pda) {
  std::vector<bool> possible(pda.stack_alphabet.size());
  std::vector<std::vector<std::size_t>> popped_by(possible.size());
  std::vector<std::size_t> lacking(pda.moves.size());
  std::vector<std::size_t> ready;
  for (std::size_t index = 0; index < pda.moves.size(); ++index) {
    for (const Symbol symbol : pda.moves[index].pop) popped_by[symbol].push_back(index);
    lacking[index] = pda.moves[index].pop.size();
    if (lacking[index] == 0) ready.push_back(index);
  }
  while (!ready.empty()) {
    const PdaMove& move = pda.moves[ready.back()];
    ready.pop_back();
    for (const Symbol symbol : move.push) {
      if (possible[symbol]) continue;
      possible[symbol] = true;
      for (const std::size_t index : popped_by[symbol]) {
        if (--lacking[index] == 0) ready.push_back(index);
      }
    }
  }
  for (const PdaMove& move : pda.moves) {
    for (const Symbol symbol : move.pop) {
      if (!possible[symbol]) return symbol;
    }
  }
  return kNone;
}

/// Turns what a move pops or pushes into stack symbols.
class StackWords {
 public:
  explicit StackWords(const Notes& notes)
      : symbols(notes, "stack_alphabet", notes.stack_alphabet), notes_(notes), words_(notes.labels.size()) {
    if (notes.has("stack_alphabet")) {
      certain_ = symbols.alphabet;
      return;
    }
    if (notes.stack_start.id != kNone) certain_.intern(notes.labels[notes.stack_start.id]);
    std::vector<std::string> longer;
    for (const NotedMove& move : notes.moves) {
      for (const Use& use : notes.extras_of(move).first(move.popped)) {
        std::string text = notes.labels[use.id];
        if (is_empty_word(notes, text)) continue;
        if (character_count(text) == 1) {
          certain_.intern(text);
        } else {
          longer.push_back(std::move(text));
        }
      }
    }
    for (const std::string& text : longer) {
      if (!notes.split_stack_words || !is_run_of_symbols(text)) certain_.intern(text);
    }
  }

  Word operator()(std::span<const Use> uses) {
    Word word;
    for (const Use& use : uses) {
      std::optional<Word>& known = words_[use.id];
      const Word& part = known ? *known : known.emplace(word_of(use));
      word.insert(word.end(), part.begin(), part.end());
    }
    return word;
  }

  Symbols symbols;

 private:
  /// `AB` and `aZ0` are, where `a` and `Z0` are symbols; `Z0` and `bottom` are not.
  bool is_run_of_symbols(std::string_view text) const {
    const std::string bottom = notes_.stack_start.id == kNone ? "" : notes_.labels[notes_.stack_start.id];
    if (text.ends_with(bottom)) text.remove_suffix(bottom.size());
    const std::vector<std::string_view> pieces = characters(text);
    return std::all_of(pieces.begin(), pieces.end(), [&](std::string_view piece) {
      return certain_.contains(piece) || (piece.front() >= 'A' && piece.front() <= 'Z');
    });
  }

  /// Splitting costs as much as the alphabet is large, so a short word gets only the symbols that it holds.
  Alphabet symbols_within(std::string_view text) const {
    if (text.size() * text.size() > certain_.size()) return certain_;
    Alphabet within;
    for (std::size_t begin = 0; begin < text.size(); ++begin) {
      for (std::size_t size = 1; begin + size <= text.size(); ++size) {
        if (certain_.contains(text.substr(begin, size))) within.intern(text.substr(begin, size));
      }
    }
    return within;
  }

  Word word_of(const Use& use) {
    const std::string text = notes_.labels[use.id];
    if (is_empty_word(notes_, text)) return {};
    if (certain_.contains(text) || character_count(text) == 1) return {symbols(use)};
    if (!notes_.split_stack_words) {
      const Symbol symbol = symbols(use);
      if (!notes_.literal && is_run_of_symbols(text)) {
        notes_.input.warn(use.where, tr("'{}' is pushed as one symbol, which no move pops", shortened(text)),
                          tr("several symbols are a list, as in [A, Z]"));
      }
      return {symbol};
    }
    Spelling pieces;
    try {
      pieces = split_word(text, symbols_within(text));
    } catch (const Error& error) {
      throw notes_.input.error(use.where, error.diagnostic.message, error.diagnostic.hint);
    }
    Word word;
    for (const std::string& piece : pieces) word.push_back(symbols.named(piece, use.where));
    std::erase(word, kEpsilon);
    return word;
  }

  const Notes& notes_;
  Alphabet certain_;  ///< names known to be one stack symbol each
  std::vector<std::optional<Word>> words_;
};

void check_empty_start(const Notes& notes, const Pda& pda) {
  if (const Symbol symbol = never_pushed(pda); symbol != kNone) {
    const std::string name = pda.stack_alphabet[symbol];
    std::string_view where;
    for (const NotedMove& move : notes.moves) {
      for (const Use& use : notes.extras_of(move).first(move.popped)) {
        if (where.empty() && notes.labels[use.id] == name) where = use.where;
      }
    }
    throw notes.input.error(
        where, tr("'{}' is popped, but the stack starts empty and nothing pushes it first", shortened(name)),
        tr("add 'stack_start: {}' if the stack starts with it", shortened(name)));
  }
  if (pda.accept_by == AcceptBy::kEmptyStack) {
    throw notes.input.error(notes.place_of(notes.has("accept_by") ? "accept_by"
                                           : notes.has("kind")    ? "kind"
                                                                  : "start"),
                            tr("this automaton accepts by empty stack, but its stack starts empty"),
                            tr("name the first stack symbol with 'stack_start', or give accepting states"));
  }
}

}  // namespace

Pda build_pda(const Notes& notes, const States& states) {
  Symbols symbols = input_symbols(notes);
  StackWords stack(notes);
  Pda pda;
  pda.start = states.only_start(Kind::kPda);
  pda.accepting = states.set_of(notes.accepts);
  pda.accept_by = notes.accept_by.value_or(members(pda.accepting).empty() ? AcceptBy::kEmptyStack
                                                                          : AcceptBy::kFinalState);
  if (notes.stack_start.id != kNone) {
    const Symbol bottom = stack.symbols(notes.stack_start);
    pda.stack_start = bottom == kEpsilon ? kNone : bottom;
  }
  ListIndex seen;
  for (const NotedMove& noted : notes.moves) {
    const auto extras = notes.extras_of(noted);
    PdaMove move{states[noted.source], symbols(noted.read), stack(extras.first(noted.popped)),
                 stack(extras.subspan(noted.popped)), states[noted.target.id]};
    Word signature{move.source, move.read, move.target, static_cast<std::uint32_t>(move.pop.size())};
    signature.insert(signature.end(), move.pop.begin(), move.pop.end());
    signature.insert(signature.end(), move.push.begin(), move.push.end());
    if (move.target != kNone && seen.intern(signature).is_new) pda.moves.push_back(std::move(move));
  }
  sort_by_source(pda.moves);
  pda.alphabet = std::move(symbols.alphabet);
  pda.stack_alphabet = std::move(stack.symbols.alphabet);
  pda.states = states.names;
  warn_of_letter_e(notes, pda);
  if (notes.stack_start.id == kNone) check_empty_start(notes, pda);
  return pda;
}

}  // namespace draft

bool must_declare_empty_stack(const Pda& pda) {
  return pda.stack_start == kNone &&
         (pda.accept_by == AcceptBy::kEmptyStack || draft::never_pushed(pda) != kNone);
}

}  // namespace af
