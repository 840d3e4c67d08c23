#include "formats/exchange/att.hpp"

#include <algorithm>
#include <filesystem>

#include "formats/all.hpp"
#include "formats/exchange/fields.hpp"
#include "formats/file_sink.hpp"

namespace af {
namespace exchange {
namespace {

/// The one that foma reads. For OpenFst, the symbol table makes any name ε.
constexpr std::string_view kAttEpsilon = "@0@";

std::string att_label(const std::string& name) {
  const auto has = [&](std::string_view piece) { return name.find(piece) != std::string::npos; };
  if (is_att_epsilon(name) || is_att_wildcard(name) || has("\n") || has("\r") || has(kAttSpace) ||
      has(kAttTab)) {
    throw unfit_name("att", name);
  }
  std::string label;
  for (const char& c : name) label += c == ' ' ? kAttSpace : c == '\t' ? kAttTab : std::string_view(&c, 1);
  return label;
}

/// Symbols that are all positive numbers are their own numbers; others are counted from 1.
SymbolTable new_symbol_table(const std::vector<std::string>& labels) {
  const bool are_numbers = std::all_of(labels.begin(), labels.end(), [](const std::string& label) {
    return whole_number(label) < (1U << 31) && !label.starts_with('0');
  });
  SymbolTable table{{0, std::string(kAttEpsilon)}};
  for (const std::string& label : labels)
    table.emplace(are_numbers ? whole_number(label) : table.size(), label);
  return table;
}

/// A table that has every label is kept, because the input or other files may be numbered by it.
SymbolTable symbol_table_at(const std::string& path, const std::vector<std::string>& labels) {
  SymbolTable table;
  try {
    std::error_code ignored;
    if (std::filesystem::is_regular_file(path, ignored)) table = read_symbol_table(path);
  } catch (const Error&) {
    table.clear();
  }
  Names named;
  for (const auto& [number, name] : table) {
    if (number != 0) named.intern(name);
  }
  const auto is_named = [&](const std::string& label) { return named.contains(label); };
  if (table.contains(0) && !is_named(table.at(0)) && std::all_of(labels.begin(), labels.end(), is_named))
    return table;
  table = new_symbol_table(labels);
  std::string text;
  for (const auto& [number, name] : table) text += filled("{}\t{}\n", name, number);
  write_file(path, text);
  return table;
}

/// The end of a move's line for each symbol, and last for ε.
std::vector<std::string> label_fields(const Alphabet& alphabet, const WriteOptions& options) {
  std::vector<std::string> labels;
  for (const std::string& name : alphabet.list()) labels.push_back(att_label(name));
  const SymbolTable table =
      options.symbols_file.empty() ? new_symbol_table(labels) : symbol_table_at(options.symbols_file, labels);
  labels.push_back(table.at(0));
  std::map<std::string, std::string> numbers;
  for (const auto& [number, name] : table) numbers.emplace(name, std::to_string(number));
  for (std::string& label : labels)
    label = filled("{0}\t{0}\n", options.labels == Labels::kNumeric ? numbers.at(label) : label);
  return labels;
}

/// Four fields a move, which both foma and fstcompile read. The start is 0, where foma expects it, and has
/// the first line, where OpenFst does.
void write_att(const Object& object, const WriteOptions& options, Sink& out) {
  const Nfa nfa = automaton_for("att", object);
  const std::vector<std::string> labels = label_fields(nfa.alphabet, options);
  const bool adds_start = nfa.starts.size() > 1;
  const State start = nfa.starts.front();
  const auto number_of = [&](State state) {
    return adds_start || state < start ? state + 1 : state == start ? 0 : state;
  };
  const auto put_number = [&](std::uint32_t number, char after) {
    char* at = out.room(16);
    at = std::to_chars(at, at + 15, number).ptr;
    *at = after;
    out.commit(at + 1);
  };
  const auto put_move = [&](std::uint32_t source, Symbol symbol, State target) {
    put_number(source, '\t');
    put_number(number_of(target), '\t');
    out << (symbol == kEpsilon ? labels.back() : labels[symbol]);
  };
  const auto put_row = [&](State state) {
    for (const Move& move : nfa.moves.from(state)) put_move(number_of(state), move.symbol, move.target);
  };

  if (adds_start || nfa.moves.from(start).empty()) {
    for (const State state : nfa.starts) put_move(0, kEpsilon, state);
  }
  put_row(start);
  for (State state = 0; state < nfa.states.size(); ++state) {
    if (state != start) put_row(state);
  }
  for (const State state : members(nfa.accepting)) put_number(number_of(state), '\n');
}

}  // namespace

bool is_att_epsilon(std::string_view label) {
  return label == kAttEpsilon || label == "<eps>" || label == "<epsilon>" || label == "@_EPSILON_SYMBOL_@" ||
         label == "ε";
}

bool is_att_wildcard(std::string_view label) {
  return label == "@_IDENTITY_SYMBOL_@" || label == "@_UNKNOWN_SYMBOL_@";
}

}  // namespace exchange

const Format kAttFormat{.name = "att",
                        .extensions = ".att",
                        .recognizes = exchange::recognizes_att,
                        .read = exchange::read_att,
                        .write = exchange::write_att};

}  // namespace af
