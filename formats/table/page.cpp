#include "formats/table/page.hpp"

#include <algorithm>

#include "formats/table/delta_line.hpp"
#include "formats/table/words.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

constexpr std::size_t kMostJoinedLines = 50;

/// How many brackets a line opens and does not close; negative if it closes more.
int opened_by(std::string_view line) {
  int depth = 0;
  for (const char c : line)
    depth += static_cast<int>(text::is_one_of(c, "({")) - static_cast<int>(text::is_one_of(c, ")}"));
  return depth;
}

bool has_open_quote(std::string_view line) {
  return std::count(line.begin(), line.end(), '"') % 2 == 1 && line.find('\\') == std::string_view::npos;
}

/// The last line of the set, tuple or spreadsheet's cell that `lines[first]` leaves open, or `first`.
std::size_t end_of_continued(const Views& lines, std::size_t first) {
  const std::string_view line = trimmed(lines[first]);
  const std::size_t limit = std::min(lines.size(), first + kMostJoinedLines);
  if (const std::size_t quote = line.rfind('"'); quote != std::string_view::npos) {
    if (quote == 0 || !text::is_one_of(line[quote - 1], ",;\t") || !has_open_quote(line)) return first;
    for (std::size_t at = first + 1; at < limit; ++at) {
      const std::size_t end = lines[at].find('"');
      if (end == std::string_view::npos) continue;
      const bool closes = end > 0 && !text::is_one_of(lines[at][end - 1], ",;\t");
      if (!closes || has_open_quote(lines[at])) return closes ? at : first;
    }
    return first;
  }
  if (!(line.ends_with(',') || line.ends_with('{')) || line.find('=') == std::string_view::npos) return first;
  int depth = opened_by(line);
  for (std::size_t at = first + 1; at < limit && depth > 0; ++at) {
    if (lines[at].find_first_of("=>") != std::string_view::npos || has_move(lines[at])) break;
    depth += opened_by(lines[at]);
    if (depth == 0) return at;
  }
  return first;
}

bool has_only_empty_cells(std::string_view line) {
  while (!line.empty()) {
    const bool is_empty_text = line.starts_with("\"\"");
    if (!is_empty_text && !text::is_one_of(line[0], ",;\t |&")) return false;
    line.remove_prefix(is_empty_text ? 2 : 1);
  }
  return true;
}

/// A move that is a spreadsheet's only cell has quotes for its comma.
std::string_view without_cell_quotes(std::string_view line) {
  if (!line.starts_with('"')) return line;
  const std::string_view cell = without_padding(line);
  const bool is_one_cell = cell.size() > 2 && cell.find('"', 1) + 1 == cell.size();
  return is_one_cell && has_move(cell.substr(1, cell.size() - 2)) ? cell.substr(1, cell.size() - 2) : line;
}

}  // namespace

std::string_view without_padding(std::string_view text) {
  const std::size_t begin = std::min(text.find_first_not_of(",;\t "), text.size());
  text.remove_prefix(begin);
  while (text.ends_with(",\"\"") || text.ends_with(";\"\"")) text.remove_suffix(3);
  return text.substr(0, text.find_last_not_of(",;\t ") + 1);
}

Page::Page(std::string_view source, const Input* input)
    : source_(source), input_(input), plain_(source, text::Dialect::kTable) {
  bool after_gap = false;
  bool after_break = true;  // a gap or an empty row
  const Views typed = split(plain_.text(), '\n');
  for (std::size_t at = 0; at < typed.size(); ++at) {
    const char* begin = typed[at].data();
    at = end_of_continued(typed, at);
    const std::string_view line = without_cell_quotes({begin, typed[at].data() + typed[at].size()});
    const std::string_view core = trimmed(line);
    const bool has_hash = core.starts_with('#') && !plain_.was_escaped(core);
    // A label may be a table's corner, or have the tuple after it.
    const bool is_title =
        text::is_title_or_rule(core) &&
        (!text::is_letter(core[0]) || without_padding(core).find_first_of("\t;|&=(") == std::string::npos);
    if (has_only_empty_cells(core) || is_title || core.starts_with("//")) {
      after_break = after_break || core.find_first_of("-=") == std::string_view::npos;
      after_gap = after_gap || core.empty() || text::is_letter(core[0]);
    } else if (!has_hash && (take_acceptance(core) || take_key(line) || take_definitions(core) ||
                             is_legend(core) || take_worded_key(core, after_break))) {
      // More keys than there are names for them repeat one, which the first few show as well.
      constexpr std::size_t kMostKeys = 64;
      if (keys.size() > kMostKeys) keys.resize(kMostKeys);
      after_break = true;
      after_gap = true;
    } else {
      after_break = false;
      lines.push_back({line, std::exchange(after_gap, false), has_hash});
    }
  }
}

const Statement* Page::key(std::string_view name) const {
  const auto found =
      std::find_if(keys.begin(), keys.end(), [&](const Statement& key) { return key.name == name; });
  return found == keys.end() ? nullptr : &*found;
}

bool Page::declares_algebra() const {
  const Statement* kind = key("kind");
  return kind != nullptr && (kind->value == "relation" || kind->value == "operation");
}

void Page::check_skipped(const Line& line) const {
  const auto found = text::key_line(without_padding(line.text));
  if (!found || found->value.empty() || found->key.size() < 4) return;
  const Names known{"start",       "accept",    "reject",   "kind",  "alphabet", "epsilon", "blank",
                    "stack_start", "accept_by", "semiring", "tapes", "inicial",  "finales"};
  const std::string nearest = nearest_name(found->key, known);
  if (!nearest.empty())
    throw error(found->typed_key, tr("unknown key '{}'", found->typed_key), did_you_mean(nearest));
}

std::string_view Page::typed_line(std::string_view line) const {
  const std::string_view typed = plain_.source_of(line);
  const auto offset = static_cast<std::size_t>(typed.data() - source_.data());
  const std::size_t begin = offset == 0 ? 0 : source_.rfind('\n', offset - 1) + 1;
  return source_.substr(begin,
                        source_.find('\n', offset + std::max<std::size_t>(typed.size(), 1) - 1) - begin);
}

std::string_view Page::keep(std::string text, std::string_view origin) {
  const std::string_view place = where(origin);
  const std::string_view kept = kept_.emplace_back(std::move(text));
  origins_[kept.data()] = {kept.size(), place};
  return kept;
}

std::string_view Page::where(std::string_view piece) const {
  auto kept = origins_.upper_bound(piece.data());
  if (kept != origins_.begin() &&
      (--kept, std::less_equal<>()(piece.data(), kept->first + kept->second.first))) {
    return kept->second.second;
  }
  return plain_.source_of(piece);
}

Error Page::error(std::string_view piece, std::string message, std::string hint) const {
  return input_->error(where(piece), std::move(message), std::move(hint));
}

void Page::warn(std::string_view piece, std::string message, std::string hint) const {
  input_->warn(where(piece), std::move(message), std::move(hint));
}

}  // namespace af::table
