#include "libauto/turing/notation.hpp"

#include "libauto/core/text.hpp"

namespace af {

TmPrinter::TmPrinter(const TuringMachine& machine, TmNotation notation)
    : states_(machine.states), notation_(notation), symbols_(machine.tape_alphabet.list()) {
  for (Symbol symbol = 0; symbol < symbols_.size(); ++symbol) {
    if (trimmed(symbols_[symbol]).empty()) symbols_[symbol] = "␣";
    // A letter with a combining stroke, the usual blank of textbooks, shows as one character.
    const bool is_long = character_count(symbols_[symbol]) > 1 && display_width(symbols_[symbol]) > 1;
    if (symbol != machine.other && is_long) separator_ = " ";
  }
}

std::string TmPrinter::word(const Word& cells) const {
  std::string text;
  for (const Symbol symbol : cells) {
    if (!text.empty()) text += separator_;
    text += symbols_[symbol];
  }
  return cells.empty() ? "ε" : text;
}

std::string TmPrinter::tape(const Tape& tape, const std::string& state) const {
  const Tape::Stretch shown = tape.shown();
  const auto head = shown.cells.begin() + (tape.head() - shown.first);
  const std::string before = head == shown.cells.begin() ? "" : word({shown.cells.begin(), head});
  if (notation_ == TmNotation::kInline) {
    return (before.empty() ? "" : before + " ") + state + " " + word({head, shown.cells.end()});
  }
  const std::string after =
      head + 1 == shown.cells.end() ? "" : separator_ + word({head + 1, shown.cells.end()});
  return (before.empty() ? "" : before + separator_) + "[" + symbols_[*head] + "]" + after;
}

std::string TmPrinter::configuration(const TmConfiguration& configuration) const {
  const std::string state = states_[configuration.state];
  std::vector<std::string> tapes;
  tapes.reserve(configuration.tapes.size());
  for (const Tape& each : configuration.tapes) tapes.push_back(tape(each, state));
  return notation_ == TmNotation::kInline ? joined(tapes, " | ")
                                          : "(" + state + ", " + joined(tapes, ", ") + ")";
}

}  // namespace af
