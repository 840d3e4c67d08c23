#include <algorithm>

#include "formats/table/delta_line.hpp"
#include "formats/table/layout.hpp"
#include "libauto/core/text.hpp"

// Whether a line is the heading of the lines under it.
namespace af::table {
namespace {

constexpr std::size_t kSampleRows = 12;

/// One reading of a line as the heading, with one separator.
class Candidate {
 public:
  Candidate(Page& page, std::size_t index, Separator separator)
      : page_(page), line_(page.lines[index]), head_(page.cells(line_.text, separator)) {
    layout.heading_line = index;
    layout.separator = separator;
    filled_ = filled_size(head_);
    while (leading_ < filled_ && head_[leading_].empty()) ++leading_;
    if (filled_ == 0 ||
        (keeps_empty_cells(separator) && head_.size() < 2 && line_.text.find('|') == std::string::npos))
      return;
    has_corner_ = is_corner(head_[leading_]);
    take_sample();
    if (sample_.empty() && !(has_corner_ && filled_ > 1)) return;
    if (separator == Separator::kWideBlank &&
        std::any_of(sample_.begin(), sample_.end(), [&](const Row& row) { return hides_cell(row); }))
      return;
    if (separator == Separator::kTriples &&
        std::none_of(sample_.begin(), sample_.end(), [&](const Row& row) { return has_triple(row); }))
      return;
    take_upper();
    choose_width();
    is_viable = width_ != kNone && (sample_.empty() || heads_the_sample());
    layout.has_row_next = is_viable && !sample_.empty() && begins_with_row();
  }

  Layout layout;
  bool is_viable = false;
  int score = 0;

 private:
  void take_sample() {
    const std::size_t end = std::min(page_.lines.size(), layout.heading_line + 1 + 3 * kSampleRows);
    for (std::size_t at = layout.heading_line + 1; at < end && sample_.size() < kSampleRows; ++at) {
      Row row = row_of(page_, page_.lines[at], layout.separator);
      if (row.state.name.empty() && row.cells.empty()) continue;
      states_.add(row.state.name);
      sample_.push_back(std::move(row));
    }
    std::erase_if(sample_, [&](const Row& row) {
      const bool lacks_separator = row.cells.empty() && head_.size() > 1;
      return has_move(row.line.text) || (lacks_separator && !is_marked(row)) ||
             (row.line.has_hash && !states_.in_every_cell(row));
    });
  }

  /// In `q0 q1  q2` a single blank parts the state from its first cell.
  bool hides_cell(const Row& row) const {
    const Views words = split_words(row.state.name);
    return words.size() == 2 && !row.line.after_gap && states_.has(words[1]) &&
           !text::is_prose(row.state.name);
  }

  /// The end of "The trap state is r" only looks like a state, a symbol and a direction.
  bool has_triple(const Row& row) const {
    return std::any_of(row.cells.begin(), row.cells.end(), [&](std::string_view cell) {
      const Views words = split_words(cell);
      return words.size() > 2 && (row.state.any() || states_.has(words[0]) || !text::is_prose(row.line.text));
    });
  }

  /// Of `f g` over `0 1 0 1`. Over a Moore machine's outputs, the lower heading has nothing.
  void take_upper() {
    if (layout.heading_line == 0 || line_.after_gap) return;
    Views upper = page_.cells(page_.lines[layout.heading_line - 1].text, layout.separator);
    std::erase(upper, "");
    if (upper.empty() || !std::all_of(upper.begin(), upper.end(), is_heading_word)) return;
    layout.upper = upper;
    const std::size_t symbols = filled_ - leading_ - (is_heading_word(head_[leading_]) ? 1 : 0);
    const bool has_more = std::any_of(sample_.begin(), sample_.end(),
                                      [&](const Row& row) { return row.filled == symbols + 1; });
    if (!has_more || (!is_output_heading(upper.back()) && upper.back() != "λ")) return;
    head_.resize(filled_++);
    head_.push_back(upper.back() == "λ" ? page_.keep("g", upper.back()) : upper.back());
  }

  /// Whether the first `count` cells of the heading can be its corner.
  bool may_be_corner(std::size_t count) const {
    if (count <= leading_) return !has_corner_ && (count > 0 || filled_ == head_.size());
    const std::size_t column = sample_.empty() ? leading_ : sample_[0].column;
    const bool has_mark_column =
        keeps_empty_cells(layout.separator) && count <= column + 1 &&
        std::all_of(sample_.begin(), sample_.end(), [&](const Row& row) { return row.column == column; });
    for (std::size_t at = leading_ + 1; at < count; ++at) {
      if (!head_[at].empty() && !(is_heading_word(head_[at]) &&
                                  (head_[at].size() > 1 || head_[at - 1].size() == 1 || has_mark_column)))
        return false;
    }
    if (has_corner_ || sample_.empty() || sample_[0].cells.empty()) return true;
    if (keeps_empty_cells(layout.separator)) return leading_ <= column;
    // What stands over the cells is no corner.
    const auto indent = [](std::string_view line, std::string_view cell) {
      return character_count(line.substr(0, cell.data() - line.data()));
    };
    const Row& first = sample_[0];
    return indent(line_.text, head_[0]) <
           indent(first.line.text, first.state.name) + character_count(first.state.name) + 1;
  }

  void choose_width() {
    int best = -1;
    for (std::size_t corner = 0; corner <= std::min(filled_, leading_ + 3); ++corner) {
      const std::size_t width = filled_ - corner;
      if (!may_be_corner(corner) || (width == 0 && head_[leading_] != "δ")) continue;
      int votes = 0;
      for (const Row& row : sample_) {
        if (!row.fits(width)) continue;
        votes += row.cells.size() == width + (head_.size() - filled_) ? 3 : 2;
      }
      // Where no row fits, the likeliest corner gives the clearest error.
      const std::size_t likeliest = leading_ > 0 && !has_corner_ ? leading_ : leading_ + 1;
      if (votes > best || (votes == best && corner <= likeliest)) {
        best = votes;
        width_ = width;
      }
    }
    if (width_ == kNone) return;
    layout.heading.assign(head_.begin() + (filled_ - width_), head_.begin() + filled_);
    if (filled_ - width_ > leading_) layout.corner = head_[leading_];
    fitting_ =
        std::count_if(sample_.begin(), sample_.end(), [&](const Row& row) { return row.fits(width_); });
    // `δ | a b` has two symbols, if the rows allow.
    const bool has_blanks =
        std::any_of(layout.heading.begin(), layout.heading.end(), [](std::string_view cell) {
          return split_words(symbol_headed(cell)).size() > 1 && cell.find(',') == std::string_view::npos;
        });
    score = 2 * static_cast<int>(fitting_) - (has_blanks ? 1 : 0);
    layout.is_certain = has_corner_ && head_[leading_].starts_with("δ");
  }

  bool is_marked(const Row& row) const {
    return row.state.any() && !row.state.name.empty() &&
           (!text::is_prose(row.line.text) || states_.in_any_cell(row));
  }

  bool begins_with_row() const {
    const Row& first = sample_[0];
    const Line& next = (&line_)[1];
    if (first.line.text.data() != next.text.data()) return next.has_hash;
    Mentions own;
    own.add(first.state.name);
    const Statement* start = page_.key("start");
    if (is_marked(first) || (start != nullptr && own.in(start->value))) return true;
    if (2 * fitting_ <= sample_.size()) return false;
    return std::any_of(sample_.begin(), sample_.end(),
                       [&](const Row& row) { return own.in_any_cell(row); }) ||
           heads(first.state.name) ||
           (!is_heading_word(first.state.name) && first.fits(width_) && states_.in_every_cell(first));
  }

  bool heads(std::string_view name) const {
    return std::any_of(layout.heading.begin(), layout.heading.end(),
                       [&](std::string_view cell) { return name_of(cell) == name_of(name); });
  }

  bool heads_the_sample() {
    const bool has_cells =
        std::any_of(sample_.begin(), sample_.end(), [](const Row& row) { return !row.cells.empty(); });
    if (!has_cells && !has_corner_ && !keeps_empty_cells(layout.separator)) return false;
    const Row& first = sample_[0];
    const Row own = row_of(page_, line_, layout.separator);
    if (is_rule(first) || (!has_corner_ && is_rule(own))) return false;
    const bool is_square = heads(first.state.name) && !first.state.any();
    if (own.state.any() && !has_corner_) {
      // `*` is the corner of an operation, and `#` may be any table's.
      const bool is_hash = head_[leading_] == "#" &&
                           (is_marked(first) || keeps_empty_cells(layout.separator)) &&
                           !states_.in_every_cell(own) && first.fits(width_) && !text::is_prose(line_.text);
      if (layout.corner.empty() || !split_marks(layout.corner).name.empty() || !(is_square || is_hash))
        return false;
    }
    const bool is_evident = has_corner_ || (leading_ > 0 && first.column < leading_);
    if (!is_marked(first) && sample_.size() > 1) {
      // The next line may be the true heading, under a title or an upper heading.
      const bool is_odd = first.cells.size() != sample_[1].cells.size();
      const bool is_upper = std::all_of(head_.begin(), head_.end(),
                                        [](auto cell) { return cell.empty() || is_heading_word(cell); });
      const bool is_row =
          states_.in_any_cell(first) || states_.in_every_cell(first) || is_square || width_ == 0;
      if (is_corner(first.state.name) || (is_odd && is_upper) ||
          (!is_row && !(is_evident && first.fits(width_)) && !(has_corner_ && !is_upper))) {
        return false;
      }
      if (!is_evident && text::is_prose(line_.text) && (!first.fits(width_) || first.line.after_gap))
        return false;
    }
    const bool any_marked =
        std::any_of(sample_.begin(), sample_.end(), [&](const Row& row) { return is_marked(row); });
    const bool any_mention = std::any_of(sample_.begin(), sample_.end(), [&](const Row& row) {
      return row.fits(width_) && row.filled > 0 && (states_.in_any_cell(row) || states_.in_every_cell(row));
    });
    const bool is_described = !page_.keys.empty() || !page_.tuples.empty() || !page_.definitions.empty();
    const bool mostly_fits =
        2 * fitting_ > sample_.size() || (first.fits(width_) && (any_mention || is_square));
    layout.is_certain = any_marked || has_corner_;
    layout.is_described = is_described && std::none_of(sample_.begin(), sample_.end(), is_rule);
    const bool belongs =
        first.fits(width_) ||
        (!first.line.after_gap && (!first.cells.empty() || !keeps_empty_cells(layout.separator)));
    if (has_corner_ || (is_marked(first) && belongs)) return true;
    if (is_evident && (any_marked || any_mention)) return true;
    return mostly_fits && (any_marked || any_mention || is_square || page_.key("kind") != nullptr ||
                           (is_described && !text::is_prose(first.line.text)));
  }

  Page& page_;
  const Line& line_;
  Views head_;
  std::size_t filled_ = 0;
  std::size_t leading_ = 0;  ///< empty cells
  bool has_corner_ = false;
  std::vector<Row> sample_;
  Mentions states_;
  std::size_t width_ = kNone;
  std::size_t fitting_ = 0;
};

}  // namespace

std::optional<Layout> layout_under(Page& page, std::size_t index) {
  const std::string_view line = page.lines[index].text;
  const bool is_padded = trimmed(line).ends_with(",,") || trimmed(line).ends_with(";;");
  std::optional<Layout> best;
  int best_score = -2;
  for (int each = 0; each <= static_cast<int>(Separator::kTriples); ++each) {
    const auto separator = static_cast<Separator>(each);
    if (keeps_empty_cells(separator) ? line.find("\t|&;,"[each]) == std::string_view::npos : is_padded)
      continue;
    Candidate candidate(page, index, separator);
    if (!candidate.is_viable || candidate.score <= best_score) continue;
    best_score = candidate.score;
    best = std::move(candidate.layout);
    if (separator == Separator::kAmpersand && best_score > 0)
      break;  // between blanks, it would pass for a name
  }
  return best;
}

}  // namespace af::table
