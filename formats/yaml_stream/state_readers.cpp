#include "formats/yaml_stream/state_readers.hpp"

#include <algorithm>

namespace af::yaml_stream {
namespace {

constexpr std::string_view kBeforeFirstRow = "\ntransitions:\n  ";

}  // namespace

std::optional<NumberedStates> NumberedStates::guess(std::string_view text) {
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

bool NamedStates::add_to_batch(Cursor& cursor) {
  const std::string_view name = cursor.scalar(unescaped_);
  batch_.push_back(name.data() == unescaped_.data() ? escaped_.emplace_back(name) : name);
  return !name.empty();
}

void NamedStates::clear_batch() {
  batch_.clear();
  escaped_.clear();
}

std::optional<NamedStates> NamedStates::of_rows(std::string_view text) {
  const std::size_t found = text.find(kBeforeFirstRow);
  if (found == std::string_view::npos) return std::nullopt;
  NamedStates states;
  std::size_t rows = 0;
  for (text.remove_prefix(found + kBeforeFirstRow.size() - 2); !text.empty(); ++rows) {
    Cursor cursor(text);
    if (!cursor.skip("  ") || !states.add_to_batch(cursor)) return std::nullopt;
    text.remove_prefix(text.find('\n') + 1);
    if (states.batch_.size() < kBatch && !text.empty()) continue;
    states.names_.intern_all(states.batch_);
    states.clear_batch();
  }
  if (states.names_.size() != rows) return std::nullopt;
  return states;
}

State NamedStates::read(Cursor& cursor) {
  if (batch_.size() == kBatch) {
    names_.find_all(batch_, row_of_mention_);
    clear_batch();
  }
  return add_to_batch(cursor) ? static_cast<State>(row_of_mention_.size() + batch_.size() - 1) : kNone;
}

bool NamedStates::finish(Nfa& nfa, std::vector<State>& accepting) {
  names_.find_all(batch_, row_of_mention_);
  if (std::ranges::find(row_of_mention_, kNone) != row_of_mention_.end()) return false;
  nfa.states = std::move(names_);
  nfa.moves.renumber_targets(row_of_mention_);
  for (State& state : nfa.starts) state = row_of_mention_[state];
  for (State& state : accepting) state = row_of_mention_[state];
  for (State state = 0; state < nfa.moves.state_count(); ++state) {
    const auto row = nfa.moves.from(state);
    if (std::ranges::adjacent_find(row) != row.end()) return false;
  }
  return true;
}

}  // namespace af::yaml_stream
