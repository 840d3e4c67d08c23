// The machines of turingmachine.io: YAML with `blank`, `start state` and `table`, which a downloaded file
// holds as the text of its `source code`.
#include <algorithm>
#include <map>
#include <span>

#include "formats/all.hpp"
#include "formats/text/fences.hpp"
#include "formats/yaml/node.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

bool recognizes_tmio(std::string_view head) {
  bool has_start = false;
  bool has_table = false;
  for (const std::string_view line : split(head, '\n')) {
    if (line.starts_with("source code:")) return true;
    has_start = has_start || trimmed(line).starts_with("start state:");
    has_table = has_table || trimmed(line).starts_with("table:");
  }
  return has_start && has_table;
}

/// The lines of the block under `source code: |` as they stand in the file, so that errors point into it.
std::string_view source_block(std::string_view text) {
  constexpr std::string_view kKey = "source code: |";
  const std::size_t key = text.starts_with(kKey) ? 0 : text.find("\n" + std::string(kKey));
  const std::size_t first = key == std::string_view::npos ? key : text.find('\n', key + 1);
  if (first == std::string_view::npos) return {};
  std::size_t end = first;
  while (end + 1 < text.size() && (text[end + 1] == ' ' || text[end + 1] == '\n')) {
    end = std::min(text.find('\n', end + 1), text.size());
  }
  return text.substr(first, end - first);
}

bool is_null(const yaml::Node& node) {
  return node.is_empty() || (node.is_scalar() && !node.quoted && (node.text == "null" || node.text == "~"));
}

class TmioReader {
 public:
  TmioReader(const Input& input, const yaml::Node& root) : input_(input), root_(root) {}

  TuringMachine read() {
    yaml::check_keys(input_, root_, {"input", "blank", "start state", "table", "synonyms", "positions"});
    machine_.blank = machine_.tape_alphabet.intern(symbol_name(required(input_, root_, "blank")));
    const yaml::Node& table = mapping(required(input_, root_, "table"));
    for (const yaml::Entry& row : table.entries)
      machine_.states.intern(scalar_of(input_, row.key, "table").text);
    machine_.start = state(required(input_, root_, "start state"));
    if (const yaml::Node* synonyms = root_.find("synonyms")) {
      for (const yaml::Entry& entry : mapping(*synonyms).entries) synonyms_[entry.key.text] = &entry.value;
    }
    for (const yaml::Entry& row : table.entries) read_row(row);
    if (const yaml::Node* word = root_.find("input"); word != nullptr && !is_null(*word)) {
      for (const std::string_view name : characters(scalar_of(input_, *word, "input").text)) {
        machine_.example_input.push_back(symbol(name));
      }
    }
    return std::move(machine_);
  }

 private:
  const yaml::Node& mapping(const yaml::Node& node) const {
    if (node.is_map() || is_null(node)) return node;
    throw input_.error(node.where, tr("a mapping is needed here"));
  }

  const std::string& symbol_name(const yaml::Node& node) const {
    if (node.is_scalar() && character_count(node.text) == 1) return node.text;
    throw input_.error(node.where, tr("a symbol is one character here"), tr("write ' ' for a space"));
  }

  Symbol symbol(std::string_view name) {
    const Symbol index = machine_.tape_alphabet.intern(name);
    if (index != machine_.blank) machine_.alphabet.intern(name);
    return index;
  }

  State state(const yaml::Node& node) const {
    const State found = machine_.states.find(scalar_of(input_, node, "table").text);
    if (found != kNone) return found;
    throw input_.error(node.where, tr("state '{}' is not declared", node.text),
                       did_you_mean(nearest_name(node.text, machine_.states)));
  }

  /// The format has no accepting states, so its users call them `accept` and `reject`.
  void read_row(const yaml::Entry& row) {
    const std::vector<yaml::Entry>& rules = mapping(row.value).entries;
    machine_.accepting.push_back(rules.empty() && ascii_lower(row.key.text) == "accept");
    machine_.rejecting.push_back(rules.empty() && ascii_lower(row.key.text) == "reject");
    std::map<Symbol, TmMove> moves;
    for (const yaml::Entry& rule : rules) {
      const std::span<const yaml::Node> reads =
          rule.key.is_list() ? std::span(rule.key.items) : std::span(&rule.key, 1);
      for (const yaml::Node& read : reads) {
        const Symbol seen = symbol(symbol_name(read));
        if (!moves.insert_or_assign(seen, read_action(state(row.key), seen, rule.value)).second) {
          input_.warn(read.where, tr("state '{}' has an earlier line for '{}'", row.key.text, read.text),
                      tr("the later one counts, as in the simulator"));
        }
      }
    }
    for (auto& entry : moves) machine_.moves.push_back(std::move(entry.second));
  }

  TmMove read_action(State source, Symbol read, const yaml::Node& written) {
    const auto synonym = written.is_scalar() ? synonyms_.find(written.text) : synonyms_.end();
    const yaml::Node& action = synonym == synonyms_.end() ? written : *synonym->second;
    TmMove move{source, {read}, {read}, {}, source};
    const auto add_direction = [&](const yaml::Node& name) {
      if (name.text != "L" && name.text != "R") {
        throw input_.error(name.where, tr("this is not a move"),
                           tr("write L, R, a synonym, or {{write: x, R: state}}"));
      }
      move.move.push_back(name.text == "L" ? HeadMove::kLeft : HeadMove::kRight);
    };
    if (!action.is_map()) add_direction(action);
    for (const yaml::Entry& entry : action.entries) {
      if (entry.key.text == "write") {
        move.write = {symbol(symbol_name(entry.value))};
        continue;
      }
      add_direction(entry.key);
      if (!is_null(entry.value)) move.target = state(entry.value);
    }
    if (move.move.size() != 1) throw input_.error(action.where, tr("a rule needs exactly one of L and R"));
    return move;
  }

  const Input& input_;
  const yaml::Node& root_;
  std::map<std::string, const yaml::Node*> synonyms_;
  TuringMachine machine_;
};

Object read_tmio(const Input& input) {
  const yaml::Node file = yaml::parse(input, text::without_fences(input.text()));
  const yaml::Node* const source = file.find("source code");
  if (source == nullptr) return TmioReader(input, file).read();
  const std::string_view block = source_block(input.text());
  const yaml::Node root =
      yaml::parse(input, block.empty() ? scalar_of(input, *source, "source code").text : block);
  return TmioReader(input, root).read();
}

}  // namespace

const Format kTmioFormat{.name = "tmio", .recognizes = recognizes_tmio, .read = read_tmio};

}  // namespace af
