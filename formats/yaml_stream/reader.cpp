// The reader follows the writer's layout byte for byte, and gives up at the first departure from it. So it
// has no messages: whatever it declines, the general reader reads or explains.
#include <algorithm>

#include "formats/yaml_stream/cursor.hpp"
#include "formats/yaml_stream/state_readers.hpp"
#include "formats/yaml_stream/stream.hpp"

namespace af {
namespace yaml_stream {
namespace {

template <class States>
class AutomatonReader {
 public:
  AutomatonReader(Cursor cursor, Alphabet alphabet, bool nondeterministic, States states)
      : cursor_(cursor), nondeterministic_(nondeterministic), states_(std::move(states)) {
    nfa_.alphabet = std::move(alphabet);
    for (const std::string& symbol : nfa_.alphabet.list()) keys_.push_back(yaml_scalar(symbol) + ": ");
  }

  /// From the value of `start` to the end.
  std::optional<Nfa> read() {
    std::vector<State> accepting;
    if (!read_states(nfa_.starts) || !cursor_.skip("\naccept: ") || !read_states(accepting) ||
        !cursor_.skip("\ntransitions:\n")) {
      return std::nullopt;
    }
    // The shortest row and the shortest move bound their numbers. Pages that stay unused cost nothing.
    nfa_.moves.reserve(cursor_.rest().size() / 16, cursor_.rest().size() / 10);
    while (!cursor_.at_end()) {
      if (!read_row()) return std::nullopt;
    }
    if (nfa_.starts.empty() || !states_.finish(nfa_, accepting)) return std::nullopt;
    nfa_.accepting.resize(nfa_.states.size());
    for (const State state : accepting) {
      if (nfa_.accepting[state]) return std::nullopt;
      nfa_.accepting[state] = true;
    }
    std::sort(nfa_.starts.begin(), nfa_.starts.end());
    if (std::adjacent_find(nfa_.starts.begin(), nfa_.starts.end()) != nfa_.starts.end()) return std::nullopt;
    return std::move(nfa_);
  }

 private:
  /// A name, or a list of them.
  template <class Add>
  bool read_states(Add add) {
    const bool list = cursor_.skip("[");
    if (list && cursor_.skip("]")) return true;
    do {
      const State state = states_.read(cursor_);
      if (state == kNone) return false;
      add(state);
    } while (list && cursor_.skip(", "));
    return !list || cursor_.skip("]");
  }
  bool read_states(std::vector<State>& states) {
    return read_states([&](State state) { states.push_back(state); });
  }

  /// The symbol is most often the one after the row's last.
  Symbol read_key(Symbol expected) {
    if (expected < keys_.size() && cursor_.skip_short(keys_[expected])) return expected;
    const std::string_view name = cursor_.scalar(unescaped_);
    if (name.empty() || !cursor_.skip(": ")) return kNone;
    const Symbol symbol = nfa_.alphabet.find(name);
    return symbol == kNone && nondeterministic_ && spells_empty_word(name) ? kEpsilon : symbol;
  }

  bool read_row() {
    if (!cursor_.skip("  ") || !states_.read_row_name(cursor_) || !cursor_.skip(": {")) return false;
    if (!cursor_.skip("}\n")) {
      Symbol least = 0;
      do {
        const Symbol symbol = read_key(least);
        if (symbol == kNone || symbol < least) return false;
        least = symbol + 1;
        if (nondeterministic_) {
          if (!read_states([&](State target) { nfa_.moves.add(symbol, target); })) return false;
        } else {
          const State target = states_.read(cursor_);
          if (target == kNone) return false;
          nfa_.moves.add(symbol, target);
        }
      } while (cursor_.skip(", "));
      if (!cursor_.skip("}\n")) return false;
    }
    if (nondeterministic_) {
      nfa_.moves.sort_and_end_row();
    } else {
      nfa_.moves.end_row();
    }
    return true;
  }

  Cursor cursor_;
  bool nondeterministic_;
  States states_;
  Nfa nfa_;
  std::vector<std::string> keys_;
  std::string unescaped_;
};

std::optional<Alphabet> read_alphabet(Cursor& cursor) {
  Alphabet alphabet;
  std::string unescaped;
  if (!cursor.skip("alphabet: [")) return std::nullopt;
  while (!cursor.skip("]\n")) {
    if (!alphabet.empty() && !cursor.skip(", ")) return std::nullopt;
    const std::string_view name = cursor.scalar(unescaped);
    if (name.empty() || spells_empty_word(name) || alphabet.contains(name)) return std::nullopt;
    alphabet.intern(name);
  }
  return alphabet;
}

}  // namespace
}  // namespace yaml_stream

std::optional<Object> read_yaml_stream(std::string_view text) {
  if (!text.ends_with("}\n")) return std::nullopt;
  yaml_stream::Cursor cursor(text);
  const bool nondeterministic = cursor.skip("kind: nfa\n");
  if (!nondeterministic && !cursor.skip("kind: dfa\n")) return std::nullopt;
  const std::optional<Alphabet> alphabet = yaml_stream::read_alphabet(cursor);
  if (!alphabet || !cursor.skip("start: ")) return std::nullopt;

  std::optional<Nfa> nfa;
  if (const auto numbered = yaml_stream::NumberedStates::guess(cursor.rest())) {
    nfa = yaml_stream::AutomatonReader(cursor, *alphabet, nondeterministic, *numbered).read();
  }
  if (!nfa) {
    auto named = yaml_stream::NamedStates::of_rows(cursor.rest());
    if (named)
      nfa = yaml_stream::AutomatonReader(cursor, *alphabet, nondeterministic, std::move(*named)).read();
  }
  if (!nfa) return std::nullopt;
  if (nondeterministic) return std::move(*nfa);
  if (nfa->starts.size() != 1) return std::nullopt;
  return as_dfa(std::move(*nfa));
}

}  // namespace af
