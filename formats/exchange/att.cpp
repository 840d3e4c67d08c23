#include "formats/exchange/att.hpp"

#include <algorithm>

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
std::vector<std::string> label_numbers(const std::vector<std::string>& labels) {
  const bool are_numbers = std::all_of(labels.begin(), labels.end(), [](const std::string& label) {
    return whole_number(label) < (1U << 31) && !label.starts_with('0');
  });
  std::vector<std::string> numbers = labels;
  for (std::size_t at = 0; at < numbers.size() && !are_numbers; ++at) numbers[at] = std::to_string(at + 1);
  return numbers;
}

/// Four fields a move, which both foma and fstcompile read. The start is 0, where foma expects it, and has
/// the first line, where OpenFst does.
void write_att(const Object& object, const WriteOptions& options, Sink& out) {
  const Nfa nfa = automaton_for("att", object);
  std::vector<std::string> labels;
  for (const std::string& name : nfa.alphabet.list()) labels.push_back(att_label(name));
  const std::vector<std::string> numbers = label_numbers(labels);
  if (!options.symbols_file.empty()) {
    std::string table = std::string(kAttEpsilon) + "\t0\n";
    for (std::size_t at = 0; at < labels.size(); ++at) table += labels[at] + "\t" + numbers[at] + "\n";
    write_file(options.symbols_file, table);
  }
  const bool numeric = options.labels == Labels::kNumeric;
  if (numeric) labels = numbers;
  labels.emplace_back(numeric ? "0" : kAttEpsilon);
  for (std::string& label : labels) label = af::fill("{0}\t{0}\n", label);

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
