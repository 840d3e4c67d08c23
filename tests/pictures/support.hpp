#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/document/render.hpp"
#include "formats/picture/picture.hpp"
#include "libauto/finite/automaton.hpp"

namespace af::test {

inline std::string rendered(const Document& document, std::string_view format) {
  StringSink out;
  write_document(document, format, out);
  return out.take();
}

inline std::string drawn(const Diagram& diagram, std::string_view format) {
  StringSink out;
  write_diagram(diagram, format, out);
  return out.take();
}

inline bool holds(const std::string& text, std::string_view piece) {
  return text.find(piece) != std::string::npos;
}

/// A cycle through states of these names, each left by a symbol of the same name.
inline Dfa named_cycle(const std::vector<std::string>& names) {
  Dfa dfa;
  for (const std::string& name : names) dfa.states.intern(name);
  dfa.alphabet = dfa.states;
  for (State state = 0; state < dfa.states.size(); ++state) {
    dfa.accepting.push_back(state % 2 == 1);
    dfa.moves.add(state, (state + 1) % dfa.states.size());
    dfa.moves.end_row();
  }
  return dfa;
}

}  // namespace af::test
