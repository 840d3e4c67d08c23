#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/options.hpp"
#include "formats/sink.hpp"
#include "libauto/object/object.hpp"

// The YAML of the pipes: finite automata in the one layout that we write, at the speed of a copy.
namespace af {

/// The DFA or NFA of a text in that layout which draws no error or warning; nothing for any other text,
/// which is then left to the general reader.
std::optional<Object> read_yaml_stream(std::string_view text);

void write_yaml_stream(const Dfa& dfa, const WriteOptions& options, Sink& out);
void write_yaml_stream(const Nfa& nfa, const WriteOptions& options, Sink& out);
void write_yaml_stream(const Transducer& machine, const WriteOptions& options, Sink& out);

/// A name as a scalar that every YAML reader takes for that string, in a flow collection too.
std::string yaml_scalar(std::string_view name);

/// How a file writes the empty word.
struct EmptyWordName {
  std::string name;
  bool declared = false;  ///< the file needs `epsilon: NAME`
};
/// `wish` or ε, unless that is one of `symbols`. It is declared if it is no usual spelling, or a symbol is.
EmptyWordName empty_word_name(const Alphabet& symbols, std::string_view wish);

}  // namespace af
