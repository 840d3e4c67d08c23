#include "libauto/explain/finite_partitions.hpp"

#include <algorithm>

#include "libauto/core/lists.hpp"
#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_table.hpp"

namespace af {
namespace {

/// Rounds are shown until their tables have this many rows in all.
constexpr std::size_t kMostRoundRows = 3 * Document::kMostRows;

/// A letter that, with a number, is no state's name.
std::string class_letter(const Names& states) {
  const std::vector<std::string> names = states.list();
  std::string letter;
  const auto is_taken = [&](const std::string& name) {
    return name.size() > letter.size() && name.starts_with(letter) &&
           name.find_first_not_of("0123456789", letter.size()) == std::string::npos;
  };
  for (std::size_t attempt = 0;; ++attempt) {
    letter.assign(attempt / 4 + 1, "PCKG"[attempt % 4]);
    if (std::none_of(names.begin(), names.end(), is_taken)) return letter;
  }
}

std::string quotient_name(std::size_t index) { return filled("Q/E{}", index); }

/// One partition of a machine's states.
struct RoundWriter {
  Document& document;
  const Names& states;
  const Alphabet& alphabet;
  const MoveTable& moves;
  const std::string& letter;
  const Partition& partition;
  Lists classes = Lists::grouped(partition.block, partition.count);

  std::string class_name(std::uint32_t block) const { return letter + std::to_string(block + 1); }

  std::uint32_t class_after(State state, Symbol symbol) const {
    const State target = moves.target(state, symbol);
    return target == kNone ? kNone : partition.block[target];
  }

  void show_classes(std::size_t index) const {
    const auto members = [&](std::size_t block) { return finite_text::set_of(classes[block], states); };
    const auto named = [&](std::size_t block) { return class_name(block) + " = " + members(block); };
    document.formulas(
        {math(quotient_name(index) + " = {" + finite_text::listed(classes.size(), members) + "}"),
         math(finite_text::listed(classes.size(), named))});
  }

  /// Where each state that shares its class goes. Returns the number of rows shown.
  std::size_t show_targets() const {
    Document::Table table{{math("δ"), tr("class")}, {}};
    for (std::string& symbol : alphabet.list()) table.heading.push_back(math(std::move(symbol)));
    std::size_t all_rows = 0;
    for (std::uint32_t block = 0; block < classes.size(); ++block) {
      if (classes[block].size() == 1) continue;
      for (const State state : classes[block]) {
        if (++all_rows > Document::kMostRows) continue;
        std::vector<Text> row{math(states[state]), math(class_name(block))};
        for (Symbol symbol = 0; symbol < alphabet.size() && symbol < Document::kMostRows; ++symbol) {
          const State target = moves.target(state, symbol);
          row.push_back(
              math(target == kNone ? "-" : states[target] + " ∈ " + class_name(partition.block[target])));
        }
        table.rows.push_back(std::move(row));
      }
    }
    const std::size_t shown = table.rows.size();
    show_table(document, std::move(table), all_rows);
    return shown;
  }

  /// `pieces` are the classes of the next partition into which `block` falls.
  void show_split(std::uint32_t block, const std::vector<Lists::List>& pieces) const {
    std::vector<Symbol> telling;
    for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) {
      const auto differs = [&](Lists::List piece) {
        return class_after(piece.front(), symbol) != class_after(pieces.front().front(), symbol);
      };
      if (std::any_of(pieces.begin(), pieces.end(), differs)) telling.push_back(symbol);
    }
    const std::string symbols =
        finite_text::listed(telling.size(), [&](std::size_t at) { return alphabet[telling[at]]; });
    document.paragraph(say(msg("{} splits, because on {} its states go to different classes:"),
                           {math(class_name(block)), math(symbols)}));
    std::vector<Text> lines;
    for (const Lists::List piece : pieces) {
      if (lines.size() == Document::kMostRows) break;
      const auto destination = [&](std::size_t at) {
        const std::uint32_t target = class_after(piece.front(), telling[at]);
        return alphabet[telling[at]] + " → " + (target == kNone ? "∅" : class_name(target));
      };
      lines.push_back(
          math(finite_text::set_of(piece, states) + ": " + finite_text::listed(telling.size(), destination)));
    }
    const std::size_t left_out = pieces.size() - lines.size();
    document.formulas(std::move(lines));
    document.cut_short(left_out);
  }

  void show_splits(const Partition& next) const {
    const Lists finer = Lists::grouped(next.block, next.count);
    std::vector<std::vector<Lists::List>> pieces(classes.size());
    for (std::uint32_t piece = 0; piece < finer.size(); ++piece) {
      pieces[partition.block[finer[piece].front()]].push_back(finer[piece]);
    }
    std::size_t lines = 0;
    std::size_t left_out = 0;
    for (std::uint32_t block = 0; block < classes.size(); ++block) {
      if (pieces[block].size() == 1) continue;
      if (lines < Document::kMostRows) {
        show_split(block, pieces[block]);
      } else {
        ++left_out;
      }
      lines += pieces[block].size();
    }
    document.cut_short(left_out);
  }
};

}  // namespace

void explain_unreachable(Document& document, const Names& states, const std::vector<State>& unreachable) {
  document.heading(tr("Unreachable states"), 2);
  if (unreachable.empty()) {
    document.paragraph(tr("Every state can be reached from the start, so none is removed."));
    return;
  }
  const std::string names =
      finite_text::listed(unreachable.size(), [&](std::size_t at) { return states[unreachable[at]]; });
  document.paragraph(say(unreachable.size() == 1
                             ? msg("No word leads from the start to {}, so it is removed.")
                             : msg("No word leads from the start to {}, so they are removed."),
                         {math(names)}));
}

void explain_partitions(Document& document, const Names& states, const Alphabet& alphabet,
                        const MoveTable& moves, const std::vector<Partition>& rounds,
                        const Text& first_partition, std::size_t first_index) {
  document.heading(tr("The partitions"), 2);
  document.paragraph(
      say(msg("Two states share a class of {0} if no word of {1} symbols or fewer tells them apart."),
          {math("Q/Eₖ"), math("k")}) +
      " " + first_partition + " " +
      tr("In each later partition, two states stay together only if every symbol takes them to the same "
         "class."));
  const std::string letter = class_letter(states);
  std::size_t rows = 0;
  for (std::size_t at = 0; at + 1 < rounds.size(); ++at) {
    const bool last = at + 2 == rounds.size();
    if (rows >= kMostRoundRows && !last) {
      document.cut_short(rounds.size() - 2 - at);
      at = rounds.size() - 3;
      continue;
    }
    const std::size_t index = first_index + at;
    const RoundWriter round{document, states, alphabet, moves, letter, rounds[at]};
    document.heading(say(msg("Partition {}"), {math(quotient_name(index))}), 3);
    round.show_classes(index);
    const Text unchanged = math(quotient_name(index + 1) + " = " + quotient_name(index));
    if (rounds[at].count == states.size()) {
      document.paragraph(
          say(msg("Each class has one state and cannot split, so {}: no two states are equivalent."),
              {unchanged}));
      return;
    }
    rows += round.show_targets();
    round.show_splits(rounds[at + 1]);
    if (last) {
      document.paragraph(
          say(msg("No class splits, so {}: the states of each class are equivalent."), {unchanged}));
    }
  }
}

}  // namespace af
