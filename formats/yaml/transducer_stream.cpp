#include "formats/yaml/kinds.hpp"
#include "formats/yaml_stream/state_readers.hpp"
#include "formats/yaml_stream/stream.hpp"

// Mealy and Moore machines in the layout that we write, read as `read_yaml_stream` reads finite automata:
// byte for byte, giving up at the first departure.
namespace af::yaml {
namespace {

using yaml_stream::Cursor;

/// The symbols of one of the two alphabets.
class StreamSymbols {
 public:
  bool read_list(Cursor& cursor) {
    while (!cursor.skip("]\n")) {
      if (!names.empty() && !cursor.skip(", ")) return false;
      const std::string_view name = cursor.scalar(unescaped_);
      if (name.empty() || spells_empty_word(name) || names.contains(name)) return false;
      names.intern(name);
    }
    return true;
  }

  /// A symbol, kEpsilon or kNone.
  Symbol read(Cursor& cursor) {
    const std::string_view name = cursor.scalar(unescaped_);
    const Symbol symbol = names.find(name);
    return symbol == kNone && spells_empty_word(name) ? kEpsilon : symbol;
  }

  Alphabet names;

 private:
  std::string unescaped_;
};

template <class States>
class TransducerStream {
 public:
  TransducerStream(Cursor cursor, bool is_mealy, States states)
      : cursor_(cursor), is_mealy_(is_mealy), states_(std::move(states)) {}

  /// From the items of `alphabet` to the end.
  std::optional<Object> read() {
    if (!inputs_.read_list(cursor_) || !cursor_.skip("outputs: [") || !outputs_.read_list(cursor_) ||
        !cursor_.skip("start: ")) {
      return std::nullopt;
    }
    graph_.starts = {states_.read(cursor_)};
    if (graph_.starts.front() == kNone || (!is_mealy_ && !read_outputs()) ||
        !cursor_.skip("\ntransitions:\n"))
      return std::nullopt;
    while (!cursor_.at_end()) {
      if (!read_row()) return std::nullopt;
    }
    if (!states_.finish(graph_, with_output_)) return std::nullopt;
    if (is_mealy_) return built<Mealy>();
    for (State state = 0; state < with_output_.size(); ++state) {
      if (with_output_[state] != state) return std::nullopt;
    }
    return with_output_.size() == graph_.states.size() ? std::optional(built<Moore>()) : std::nullopt;
  }

 private:
  template <class Machine>
  Object built() {
    return Machine{std::move(inputs_.names), std::move(outputs_.names), std::move(graph_.states),
                   graph_.starts.front(),    std::move(graph_.moves),   std::move(output_)};
  }

  bool read_output() {
    output_.push_back(outputs_.read(cursor_));
    return output_.back() != kNone;
  }

  bool read_outputs() {
    if (!cursor_.skip("\noutput: {")) return false;
    do {
      with_output_.push_back(states_.read(cursor_));
      if (with_output_.back() == kNone || !cursor_.skip(": ") || !read_output()) return false;
    } while (cursor_.skip(", "));
    return cursor_.skip("}");
  }

  bool read_move(Symbol& least) {
    if (is_mealy_ && !cursor_.skip("{read: ")) return false;
    const Symbol symbol = inputs_.read(cursor_);
    if (symbol >= kEpsilon || symbol < least) return false;
    least = symbol + 1;
    if (is_mealy_ ? !cursor_.skip(", write: ") || !read_output() || !cursor_.skip(", to: ")
                  : !cursor_.skip(": "))
      return false;
    const State target = states_.read(cursor_);
    graph_.moves.add(symbol, target);
    return target != kNone && (!is_mealy_ || cursor_.skip("}"));
  }

  bool read_row() {
    const std::string_view end = is_mealy_ ? "]\n" : "}\n";
    if (!cursor_.skip("  ") || !states_.read_row_name(cursor_) ||
        !cursor_.skip_short(is_mealy_ ? ": [" : ": {"))
      return false;
    for (Symbol least = 0; !cursor_.skip_short(end);) {
      if ((least > 0 && !cursor_.skip(", ")) || !read_move(least)) return false;
    }
    graph_.moves.end_row();
    return true;
  }

  Cursor cursor_;
  bool is_mealy_;
  States states_;
  StreamSymbols inputs_;
  StreamSymbols outputs_;
  Nfa graph_;
  std::vector<Symbol> output_;
  std::vector<State> with_output_;  ///< the keys of a Moore machine's `output`
};

}  // namespace

std::optional<Object> read_transducer_stream(std::string_view text) {
  if (!text.ends_with('\n')) return std::nullopt;
  Cursor cursor(text);
  const bool is_mealy = cursor.skip("kind: mealy\nalphabet: [");
  if (!is_mealy && !cursor.skip("kind: moore\nalphabet: [")) return std::nullopt;
  if (const auto numbered = yaml_stream::NumberedStates::guess(cursor.rest())) {
    if (std::optional<Object> object = TransducerStream(cursor, is_mealy, *numbered).read()) return object;
  }
  return TransducerStream(cursor, is_mealy, yaml_stream::NamedStates()).read();
}

}  // namespace af::yaml
