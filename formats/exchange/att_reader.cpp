#include <algorithm>
#include <array>
#include <utility>

#include "formats/draft/draft.hpp"
#include "formats/exchange/att.hpp"
#include "formats/exchange/fields.hpp"
#include "libauto/core/text.hpp"

namespace af::exchange {
namespace {

/// Up to five fields. With three tabs or more, only tabs separate, as a label of foma may hold a blank.
struct AttLine {
  explicit AttLine(std::string_view line) : by_tabs(std::count(line.begin(), line.end(), '\t') >= 3) {
    std::size_t begin = 0;
    for (std::size_t at = 0; at <= line.size(); ++at) {
      if (at < line.size() && line[at] != '\t' && (by_tabs || line[at] != ' ')) continue;
      if (at > begin && count++ < fields.size()) fields[count - 1] = line.substr(begin, at - begin);
      begin = at + 1;
    }
    while (by_tabs && count > 0 && count <= fields.size() && fields[count - 1].size() > 1 &&
           fields[count - 1].ends_with(' ')) {
      fields[count - 1].remove_suffix(1);
    }
    if (count == 5 && trimmed(fields[4]).empty()) fields[--count] = {};
  }
  bool is_move() const { return count >= 3; }

  bool by_tabs;
  std::array<std::string_view, 5> fields;
  std::size_t count = 0;
};

bool is_infinite(std::string_view weight) { return weight == "Infinity" || weight == "inf"; }
/// Zero is the tropical weight that changes nothing.
bool is_neutral(std::string_view weight) { return weight.find_first_not_of("0.") == std::string_view::npos; }

std::string with_blanks(std::string_view label) {
  std::string name;
  while (!label.empty()) {
    const bool is_space = label.starts_with(kAttSpace);
    const bool is_tab = label.starts_with(kAttTab);
    name += is_space ? ' ' : is_tab ? '\t' : label.front();
    label.remove_prefix(is_space ? kAttSpace.size() : is_tab ? kAttTab.size() : 1);
  }
  return name;
}

class AttReader {
 public:
  explicit AttReader(const Input& input) : input_(input) {}

  Object read() {
    for (std::string_view text = input_.text(); !text.empty();) scan(take_line(text));
    if (numbers_.empty()) throw Error(tr("the input is empty"));
    name_labels();
    return is_plain_ ? automaton() : machine_with_outputs_or_weights();
  }

 private:
  std::uint32_t state_at(std::string_view field) {
    const std::uint32_t number = whole_number(field);
    if (number != kNone) return number;
    throw input_.error(field, tr("the number of a state is expected here"),
                       field == "--" ? tr("a file holds one automaton") : "");
  }

  std::uint32_t label_at(std::string_view field) {
    const std::uint32_t label = labels_.intern(field);
    if (label == label_places_.size()) label_places_.push_back(field);
    return label;
  }

  void scan(std::string_view text) {
    const AttLine line(text);
    if (line.count == 0) return;
    if (line.count > 5)
      throw input_.error(text, tr("this line has too many fields"), tr("a move is 'source target label'"));
    const std::uint32_t source = state_at(line.fields[0]);
    if (numbers_.empty() || !line.is_move()) numbers_.push_back(source);
    if (!line.is_move()) {
      if (!is_infinite(line.fields[1])) finals_.push_back(source);
      is_weighted_ = is_weighted_ || (!is_neutral(line.fields[1]) && !is_infinite(line.fields[1]));
    } else {
      edges_.push_back({source, label_at(line.fields[2]), state_at(line.fields[1])});
      has_short_moves_ = has_short_moves_ || line.count == 3;
      is_weighted_ = is_weighted_ || !is_neutral(line.fields[4]);
      if (line.count > 3 && line.fields[3] != line.fields[2] &&
          !(is_att_epsilon(line.fields[2]) && is_att_epsilon(line.fields[3]))) {
        if (first_output_.empty()) first_output_ = line.fields[3];
        outputs_.intern(line.fields[3]);
      }
    }
    is_plain_ = !is_weighted_ && first_output_.empty();
  }

  /// Decides whether labels are names or OpenFst's numbers.
  void name_labels() {
    const std::vector<std::string> labels = merged(labels_, has_short_moves_ ? Names() : outputs_).list();
    const bool all_numbers = std::all_of(
        labels.begin(), labels.end(), [](const std::string& label) { return whole_number(label) != kNone; });
    const ReadOptions& options = input_.options;
    numeric_ = options.labels == Labels::kNumeric;
    if (!options.symbols_file.empty()) {
      table_ = read_symbol_table(options.symbols_file);
      for (const auto& entry : table_) table_names_.intern(entry.second);
      const bool all_named = std::all_of(labels.begin(), labels.end(), [&](const std::string& label) {
        return table_names_.contains(label);
      });
      numeric_ = numeric_ || (all_numbers && !all_named && options.labels != Labels::kSymbols);
    } else if (all_numbers && options.labels == Labels::kDefault && labels_.contains("0")) {
      input_.warn(label_places_[labels_.find("0")],
                  tr("'0' is read as a symbol, but OpenFst's numeric files use it for the empty word"),
                  tr("'--labels numeric' reads it as that, and '--labels symbols' as here"));
    }
  }

  /// The symbol that a label stands for; "" for ε.
  std::string name_of(std::string_view label) const {
    const bool has_table = !input_.options.symbols_file.empty();
    if (numeric_) {
      const std::uint32_t number = whole_number(label);
      if (number == kNone) throw input_.error(label, tr("'{}' is no numeric label", shortened(label)));
      if (number == 0 || !has_table) return number == 0 ? "" : std::to_string(number);
      if (table_.contains(number)) return with_blanks(table_.at(number));
    } else if (is_att_epsilon(label) || (table_.contains(0) && table_.at(0) == label)) {
      return "";
    } else if (is_att_wildcard(label)) {
      throw input_.error(label, tr("foma's symbol for all other symbols is not supported"),
                         tr("name the symbols instead of '?'"));
    } else if (!has_table || table_names_.contains(label)) {
      return with_blanks(label);
    }
    throw input_.error(label, tr("'{}' is not in the symbol table", shortened(label)));
  }

  /// States keep their numbers in their names, and their order; gaps are closed.
  Names number_states() {
    std::uint32_t highest = *std::max_element(numbers_.begin(), numbers_.end());
    for (const Edge& edge : edges_) highest = std::max({highest, edge.source, edge.target});
    if (highest <= 2 * edges_.size() + numbers_.size()) {
      std::vector<bool> used(highest + std::size_t{1});
      for (const Edge& edge : edges_) used[edge.source] = used[edge.target] = true;
      for (const std::uint32_t number : numbers_) used[number] = true;
      if (std::find(used.begin(), used.end(), false) == used.end()) return Names::numbered(used.size());
    }
    std::vector<std::uint32_t> used = numbers_;
    for (const Edge& edge : edges_) used.insert(used.end(), {edge.source, edge.target});
    std::sort(used.begin(), used.end());
    used.erase(std::unique(used.begin(), used.end()), used.end());
    const auto close_gaps = [&](std::uint32_t& number) {
      number = static_cast<State>(std::lower_bound(used.begin(), used.end(), number) - used.begin());
    };
    for (Edge& edge : edges_) {
      close_gaps(edge.source);
      close_gaps(edge.target);
    }
    std::for_each(finals_.begin(), finals_.end(), close_gaps);
    close_gaps(numbers_.front());
    Names names;
    for (const std::uint32_t number : used) names.intern("q" + std::to_string(number));
    return names;
  }

  Object automaton() {
    Nfa nfa;
    for (const auto& [number, name] : table_) {
      if (number != 0 && !is_att_epsilon(name)) nfa.alphabet.intern(with_blanks(name));
    }
    std::vector<Symbol> symbols;
    for (const std::string_view label : label_places_) {
      const std::string name = name_of(label);
      symbols.push_back(name.empty() ? kEpsilon : nfa.alphabet.intern(name));
    }
    nfa.states = number_states();
    nfa.starts = {numbers_.front()};
    nfa.accepting.resize(nfa.states.size());
    for (const State state : finals_) nfa.accepting[state] = true;
    // An ε-loop changes nothing. It is how a file names a start state that has no moves.
    for (Edge& edge : edges_) edge.symbol = symbols[edge.symbol];
    if (!edges_.empty() && edges_.front().symbol == kEpsilon &&
        edges_.front().source == edges_.front().target &&
        std::none_of(edges_.begin() + 1, edges_.end(),
                     [&](const Edge& edge) { return edge.source == edges_.front().source; })) {
      edges_.erase(edges_.begin());
    }
    nfa.moves = MoveTable(nfa.states.size(), edges_);
    return narrowest(std::move(nfa));
  }

  /// A transducer is a Mealy machine if all its states are final. Where some moves have three fields, the
  /// fourth of the others is a weight.
  Object machine_with_outputs_or_weights() {
    const bool is_mealy = !first_output_.empty() && !has_short_moves_;
    std::sort(finals_.begin(), finals_.end());
    finals_.erase(std::unique(finals_.begin(), finals_.end()), finals_.end());
    if (is_mealy && (is_weighted_ || number_states().size() != finals_.size())) {
      throw input_.error(
          first_output_,
          tr("this is a transducer, and no Mealy machine: it has weights, or states that are not final"),
          tr("'fstproject' makes an automaton of it"));
    }
    MachineDraft machine(input_);
    machine.take_names_literally();
    if (!is_mealy) machine.set({"semiring"}, {{"tropical"}});
    for (std::string_view text = input_.text(); !text.empty();) {
      const AttLine line(take_line(text));
      if (line.count == 0) continue;
      const auto& fields = line.fields;
      const std::string source = "q" + std::to_string(whole_number(fields[0]));
      if (!machine.has("start")) machine.add_start({source, fields[0]});
      if (!line.is_move()) {
        if (!is_mealy)
          machine.add_accept({source, fields[0]}, {is_infinite(fields[1]) ? "inf" : fields[1], fields[1]});
        continue;
      }
      const std::string target = "q" + std::to_string(whole_number(fields[1]));
      const std::string read = name_of(fields[2]);
      if (is_mealy) {
        machine.add_mealy_move({source, fields[0]}, {read, fields[2]}, {name_of(fields[3]), fields[3]},
                               {target, fields[1]});
      } else {
        machine.add_weighted_move({source, fields[0]}, {read, fields[2]}, fields[has_short_moves_ ? 3 : 4],
                                  {target, fields[1]});
      }
    }
    return machine.finish();
  }

  const Input& input_;
  std::vector<Edge> edges_;             ///< with the file's numbers of states, and numbers of `labels_`
  std::vector<std::uint32_t> numbers_;  ///< the start, and the states that have a line of their own
  std::vector<std::uint32_t> finals_;
  Names labels_;
  Names outputs_;
  std::vector<std::string_view> label_places_;
  std::string_view first_output_;  ///< that differs from its input
  bool has_short_moves_ = false;
  bool is_weighted_ = false;
  bool is_plain_ = true;
  bool numeric_ = false;
  SymbolTable table_;
  Names table_names_;
};

}  // namespace

SymbolTable read_symbol_table(const std::string& path) {
  const Source source = Source::from_file(path);
  SymbolTable names;
  for (std::string_view text = source.text(); !text.empty();) {
    const std::string_view line = take_line(text);
    const AttLine entry(line);
    if (entry.count == 0) continue;
    const std::uint32_t number = entry.count == 2 ? whole_number(entry.fields[1]) : kNone;
    if (number != kNone && names.emplace(number, entry.fields[0]).second) continue;
    Error error(tr("a line of a symbol table is a name and its own number"), "", source.span_of(line));
    source.locate(error.diagnostic);
    throw Error(error);
  }
  return names;
}

bool is_surely_att(std::string_view head) {
  bool has_move = false;
  while (!head.empty()) {
    const AttLine line(take_line(head));
    if (line.count == 0) continue;
    const bool is_move = line.count == 4 && line.by_tabs && whole_number(line.fields[1]) != kNone &&
                         line.fields[2] == line.fields[3];
    if (whole_number(line.fields[0]) == kNone || (line.count > 1 && !is_move)) return false;
    has_move = has_move || is_move;
  }
  return has_move;
}

bool recognizes_att(std::string_view head) {
  // A matrix or a table of numbers has lines of numbers too, but no state alone and no label twice.
  constexpr std::size_t kLongerThanATable = 8000;
  bool is_certain = head.size() > kLongerThanATable;
  std::size_t moves = 0;
  std::size_t strays = 0;
  std::size_t doubled = 0;
  for (bool is_first = true; !head.empty();) {
    const AttLine line(take_line(head));
    if (line.count == 0) continue;
    const bool is_sound =
        line.count <= 5 && whole_number(line.fields[0]) != kNone &&
        (line.is_move() ? whole_number(line.fields[1]) != kNone : line.count == 1 || !is_first);
    if (std::exchange(is_first, false) && !is_sound) return false;
    strays += is_sound ? 0 : 1;
    if (!is_sound) continue;
    moves += line.is_move() ? 1 : 0;
    doubled += line.count >= 4 && line.fields[2] == line.fields[3] && line.by_tabs ? 1 : 0;
    is_certain =
        is_certain || line.count == 1 ||
        (line.count == 2 && line.fields[1].find_first_of(".I") != std::string_view::npos) ||
        (line.count >= 4 && line.fields[2] == line.fields[3] && whole_number(line.fields[2]) == kNone) ||
        (line.count == 3 && moves > 1 && whole_number(line.fields[2]) == kNone);
  }
  return (is_certain || doubled == moves) && moves > 2 * strays;
}

Object read_att(const Input& input) { return AttReader(input).read(); }

}  // namespace af::exchange
