#include "formats/code/read.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>

#include "formats/text/lexing.hpp"
#include "formats/text/markup.hpp"
#include "libauto/core/text.hpp"
#include "libauto/transducer/code.hpp"

namespace af::code {
namespace {

constexpr std::size_t kColumns = 5;
constexpr std::uint32_t kMostInputs = 1'000'000;
using Cells = std::vector<std::string_view>;

/// The cells between the first separator that `line` has, else between blanks.
Cells cells_of(std::string_view line) {
  for (const char separator : {'|', '&', ';', ',', '\t'}) {
    if (line.find(separator) == std::string_view::npos) continue;
    if (separator == '|' && trimmed(line).starts_with('|')) line = trimmed(line).substr(1);
    Cells cells =
        split(separator == '\t' ? line.substr(std::min(line.find_first_not_of(" \t"), line.size())) : line,
              separator);
    for (std::string_view& cell : cells) {
      cell = trimmed(cell);
      if (cell.size() >= 2 && text::is_quoted(cell)) cell = trimmed(cell.substr(1, cell.size() - 2));
    }
    while (cells.size() > kColumns && cells.back().empty()) cells.pop_back();
    return cells;
  }
  return split_blanks(line);
}

bool is_heading(const Cells& cells) {
  static constexpr std::array<std::string_view, kColumns> kSpellings = {
      "i", "β Β beta", "ϑ θ Θ theta vartheta", "μ µ Μ mu", "φ ϕ Φ phi varphi"};
  if (cells.size() != kColumns) return false;
  for (std::size_t column = 0; column < kColumns; ++column) {
    const std::string name = ascii_lower(trimmed(cells[column].substr(0, cells[column].find('('))));
    const Cells spellings = split_blanks(kSpellings[column]);
    if (std::find(spellings.begin(), spellings.end(), name) == spellings.end()) return false;
  }
  return true;
}

bool is_row(std::string_view line) {
  const std::size_t first = line.find_first_not_of(" \t|\"");
  return first != std::string_view::npos && text::is_digit(line[first]);
}

class Reader {
 public:
  explicit Reader(const Input& input) : input_(input, text::Dialect::kTable) {}

  Moore read() {
    for (const std::string_view line : split(input_.text(), '\n')) read_line(line);
    if (code_.rows.empty()) {
      throw input_.error(heading_,
                         tr("a code needs the heading 'i β ϑ μ φ' and a row for each state and move"));
    }
    count_inputs();
    if (const auto fault = find_fault(code_)) {
      const Cells cells = cells_of(rows_[fault->row - 1]);
      const std::size_t column = static_cast<std::size_t>(fault->column) + 1;
      throw input_.error(column < cells.size() ? cells[column] : rows_[fault->row - 1], fault->message,
                         fault->hint);
    }
    const std::uint32_t states = code_.state_count();
    check_size('r', states - 1);
    check_size('s', code_.rows.size() - states);
    if (code_.rows.size() - 1 != std::uint64_t{states} * code_.inputs && !sizes_.contains('s')) {
      input_.warn(trimmed(rows_.back()),
                  tr("this is a precode but not a code, so the machine lacks some moves"),
                  tr("a code would have {} rows", std::uint64_t{states} * code_.inputs + 1));
    }
    Moore moore = decode(code_);
    rename("states", moore.states, false);
    rename("alphabet", moore.alphabet, false);
    rename("outputs", moore.outputs, true);
    return moore;
  }

 private:
  struct Size {
    std::uint32_t value;
    std::string_view where;
  };
  struct NameList {
    Names names;
    std::string_view where;
  };

  void read_line(std::string_view line) {
    const std::string_view content = trimmed(line);
    if (content.find_first_not_of(" \t,;|") == std::string_view::npos || content.starts_with('#')) return;
    if (!heading_.empty() && is_row(line)) return read_row(line);
    if (heading_.empty() && is_heading(cells_of(line))) {
      heading_ = content;
    } else if (const auto key = text::key_line(content); key && is_name_key(key->key)) {
      read_names(*key);
    } else if (!read_sizes(content) && !text::is_title_or_rule(content) &&
               (key || (!heading_.empty() && !text::is_prose(content)))) {
      throw input_.error(
          content, tr("this line is no part of a code"),
          tr("beside its rows, a code may have 'n = 2', 'states:', 'alphabet:' and 'outputs:'"));
    }
  }

  static bool is_name_key(std::string_view key) {
    return key == "states" || key == "alphabet" || key == "outputs";
  }

  std::uint32_t number(std::string_view cell) const {
    std::uint32_t value = 0;
    const auto [end, failure] = std::from_chars(cell.data(), cell.data() + cell.size(), value);
    if (failure != std::errc() || end != cell.data() + cell.size() || value >= kEpsilon) {
      throw input_.error(cell, tr("'{}' is not a number that a code can hold", shortened(cell)));
    }
    return value;
  }

  void read_row(std::string_view line) {
    const Cells cells = cells_of(line);
    const bool by_blanks = line.find_first_of("|&;,\t") == std::string_view::npos;
    if (cells.size() > kColumns || (by_blanks && cells.size() < kColumns)) {
      throw input_.error(trimmed(line), tr("a row of a code has five cells: i, β, ϑ, μ and φ"),
                         tr("write '-' in an empty one"));
    }
    if (number(cells[0]) != code_.rows.size() + 1) {
      throw input_.error(cells[0], tr("row {} is expected here", code_.rows.size() + 1));
    }
    std::array<std::uint32_t, kColumns> values{};
    for (std::size_t column = 1; column < cells.size(); ++column) {
      if (cells[column].find_first_not_of('-') == std::string_view::npos) continue;
      values[column] = number(cells[column]);
      if (values[column] == 0)
        throw input_.error(cells[column], tr("a code counts from 1"), tr("write '-' in an empty cell"));
    }
    code_.rows.push_back({values[1], values[2], values[3], values[4]});
    rows_.push_back(line);
  }

  /// `n = 2, r = 5, s = 7`, on their own or in a sentence.
  bool read_sizes(std::string_view line) {
    bool found = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
      if (!text::is_one_of(line[at], "nrs") || (at > 0 && text::is_name_byte(line[at - 1]))) continue;
      std::string_view rest = trimmed(line.substr(at + 1));
      if (!rest.starts_with('=') && !(at == 0 && rest.starts_with(':'))) continue;
      rest = trimmed(rest.substr(1));
      const std::string_view digits = rest.substr(0, rest.find_first_not_of("0123456789"));
      if (digits.empty()) continue;
      const auto [size, is_new] = sizes_.emplace(line[at], Size{number(digits), digits});
      if (!is_new && size->second.value != number(digits))
        throw input_.error(digits, tr("'{}' is given twice", line[at]));
      found = true;
    }
    return found;
  }

  void read_names(const text::KeyLine& line) {
    NameList list{{}, line.typed_key};
    for (const std::string_view item : text::list_items(line.value)) {
      const std::string name = text::unquoted(item);
      if (name.empty() || list.names.contains(name))
        throw input_.error(item, tr("each name must be new, and not empty"));
      list.names.intern(name);
    }
    if (!names_.emplace(line.key, std::move(list)).second)
      throw input_.error(line.typed_key, tr("'{}' is given twice", line.key));
  }

  void count_inputs() {
    std::string_view where = heading_;
    for (const CodeRow& row : code_.rows) code_.inputs = std::max(code_.inputs, row.theta);
    if (const auto alphabet = names_.find("alphabet"); alphabet != names_.end())
      code_.inputs = alphabet->second.names.size();
    if (const auto n = sizes_.find('n'); n != sizes_.end()) {
      code_.inputs = n->second.value;
      where = n->second.where;
    }
    if (code_.inputs > kMostInputs)
      throw input_.error(where, tr("a code may have {} inputs at most", kMostInputs));
  }

  void check_size(char name, std::size_t value) const {
    const auto size = sizes_.find(name);
    if (size == sizes_.end() || size->second.value == value) return;
    throw input_.error(size->second.where, tr("the table has {} = {}", name, value));
  }

  void rename(const std::string& key, Names& names, bool may_have_more) {
    const auto list = names_.find(key);
    if (list == names_.end()) return;
    const std::uint32_t given = list->second.names.size();
    if (given < names.size() || (given > names.size() && !may_have_more)) {
      throw input_.error(list->second.where,
                         trn("the table needs {} name here", "the table needs {} names here", names.size()));
    }
    names = std::move(list->second.names);
  }

  const text::PlainInput input_;
  std::string_view heading_;
  Code code_;
  std::vector<std::string_view> rows_;
  std::map<char, Size> sizes_;
  std::map<std::string, NameList> names_;
};

}  // namespace

bool recognizes(std::string_view head) {
  const auto has = [&](std::string_view piece) { return head.find(piece) != std::string_view::npos; };
  if (!has("β") && !has("Β") && !has("eta") && !has("ETA")) return false;
  const text::Plain plain(head, text::Dialect::kTable);
  bool after_heading = false;
  for (const std::string_view line : split(plain.text(), '\n')) {
    if (after_heading && is_row(line)) return true;
    after_heading = after_heading || is_heading(cells_of(line));
  }
  return false;
}

Object read(const Input& input) { return Reader(input).read(); }

}  // namespace af::code
