#include "formats/yaml_stream/state_readers.hpp"

namespace af::yaml_stream {

std::optional<NumberedStates> NumberedStates::guess(std::string_view text) {
  constexpr std::string_view kBeforeFirstRow = "\ntransitions:\n  ";
  const std::size_t found = text.find(kBeforeFirstRow);
  if (found == std::string_view::npos) return std::nullopt;
  const std::string_view row = text.substr(found + kBeforeFirstRow.size());
  Cursor cursor(row);
  std::string unescaped;
  const std::string_view name = cursor.scalar(unescaped);
  if (!name.ends_with('0')) return std::nullopt;
  NumberedStates states;
  states.prefix_ = name.substr(0, name.size() - 1);
  states.quoted_ = row.front() == '"';
  states.opening_ = row.substr(0, row.size() - cursor.rest().size() - (states.quoted_ ? 2 : 1));
  return states;
}

bool NumberedStates::finish(Nfa& nfa, std::vector<State>& /*accepting*/) const {
  nfa.states = Names::numbered(rows_, prefix_);
  return highest_ < rows_;
}

State NamedStates::read(Cursor& cursor) {
  const std::string_view name = cursor.scalar(unescaped_);
  return name.empty() ? kNone : names_.intern(name);
}

bool NamedStates::read_row_name(Cursor& cursor) {
  rows_.push_back(read(cursor));
  return rows_.back() != kNone;
}

bool NamedStates::finish(Nfa& nfa, std::vector<State>& accepting) {
  if (rows_.size() != names_.size()) return false;
  std::vector<State> row_of(rows_.size(), kNone);
  for (State row = 0; row < rows_.size(); ++row) {
    if (row_of[rows_[row]] != kNone) return false;
    row_of[rows_[row]] = row;
  }
  nfa.states = names_.select(rows_);
  nfa.moves.renumber_targets(row_of);
  for (State& state : nfa.starts) state = row_of[state];
  for (State& state : accepting) state = row_of[state];
  return true;
}

}  // namespace af::yaml_stream
