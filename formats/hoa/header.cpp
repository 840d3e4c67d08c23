#include "formats/hoa/header.hpp"

#include <algorithm>
#include <set>

#include "formats/hoa/hoa.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"
#include "libauto/omega/propositions.hpp"

namespace af::hoa {
namespace {

/// A proposition's name without what would break a valuation's: a blank, `&`, or `!` in front.
std::string literal_name(std::string_view name) {
  std::string safe;
  for (const char c : name) {
    const bool blank = text::is_one_of(c, " \t\n\r\v\f");
    safe += blank ? "␣" : c == '&' ? "∧" : c == '!' && safe.empty() ? "¬" : std::string(1, c);
  }
  return safe;
}

Names read_distinct_names(Lexer& lexer, bool as_literals) {
  Names names;
  while (lexer.at_string()) {
    const std::string_view where = lexer.peek();
    const std::string name = as_literals ? literal_name(lexer.take_string()) : lexer.take_string();
    if (name.empty() || names.contains(name))
      throw lexer.input.error(where, tr("each name must be new, and not empty"));
    names.intern(name);
  }
  return names;
}

Names read_propositions(Lexer& lexer) {
  const std::string_view where = lexer.peek();
  const std::uint32_t count = lexer.take_number(kNone, msg("{} is too large"));
  if (count > kMostPropositions) {
    throw lexer.input.error(where,
                            tr("{} propositions are too many; the most is {}", count, kMostPropositions),
                            tr("each valuation of the propositions becomes a symbol"));
  }
  Names names = read_distinct_names(lexer, true);
  if (names.size() != count) {
    throw lexer.input.error(where,
                            trn("{} name follows this number", "{} names follow this number", names.size()));
  }
  return names;
}

void read_acceptance(Lexer& lexer, Header& header) {
  header.sets = lexer.take_number(kNone, msg("{} is too large"));
  const std::string_view begin = lexer.peek();
  std::size_t open = 0;
  for (; lexer.skip("("); ++open) {
  }
  header.accepts_all = lexer.skip("t");
  bool is_buchi = header.accepts_all || lexer.skip("f");
  if (!is_buchi && lexer.skip("Inf") && lexer.skip("(") && lexer.at_number()) {
    header.accepting_set = lexer.take_number(
        header.sets, msg("there is no acceptance set {}: 'Acceptance:' declares {}, counted from 0"));
    is_buchi = true;
    ++open;
  }
  while (open > 0 && lexer.skip(")")) --open;
  if (is_buchi && open == 0 && lexer.at_boundary()) return;
  throw lexer.input.error(begin, tr("this acceptance condition is not Büchi's, 'Acceptance: 1 Inf(0)'"),
                          tr("Spot's 'autfilt -B' converts it"));
}

void set_alphabet(Header& header, const Names& propositions, const std::optional<Names>& symbols) {
  const Names in_order = symbols ? propositions : sorted(propositions);
  header.bits = translation(propositions, in_order);
  header.alphabet = symbols ? *symbols : valuations(in_order.list());
  header.labels.emplace(header.bits);
}

}  // namespace

State read_state_number(Lexer& lexer, const Header& header) {
  const State state =
      header.states ? lexer.take_number(*header.states,
                                        msg("there is no state {}: 'States:' declares {}, counted from 0"))
                    : lexer.take_number(Header::kMostStates,
                                        msg("{} is too large; the numbers of states must be below {}"));
  if (lexer.peek() == "&") {
    throw lexer.input.error(lexer.peek(), tr("alternating automata cannot be read"),
                            tr("Spot's 'autfilt -B' converts it"));
  }
  return state;
}

Header read_header(Lexer& lexer) {
  const Input& input = lexer.input;
  lexer.expect("HOA:");
  if (!lexer.skip("v1") && !lexer.skip("v1.1")) throw lexer.unexpected("'v1'");
  Header header;
  Names propositions;
  std::optional<Names> symbols;
  std::string_view symbols_item;
  std::set<std::string_view> seen;
  // Items come in any order, so those that need others are read afterwards, from where they stand.
  std::vector<Lexer> starts;
  std::vector<Lexer> aliases;
  while (lexer.peek() != "--BODY--") {
    if (!lexer.at_boundary() || !lexer.peek().ends_with(':') || lexer.peek() == "State:")
      throw lexer.unexpected("'--BODY--'");
    const std::string_view item = lexer.take();
    const bool is_single =
        item == "States:" || item == "AP:" || item == "Acceptance:" || item == kSymbolsHeader;
    if (is_single && !seen.insert(item).second) throw input.error(item, tr("'{}' is given twice", item));
    if (item == "States:") {
      header.states = lexer.take_number(Header::kMostStates,
                                        msg("{} is too large; the numbers of states must be below {}"));
    } else if (item == "AP:") {
      propositions = read_propositions(lexer);
    } else if (item == "Acceptance:") {
      read_acceptance(lexer, header);
    } else if (item == kSymbolsHeader) {
      symbols_item = item;
      symbols = read_distinct_names(lexer, false);
    } else if (item == "Start:" || item == "Alias:") {
      (item == "Start:" ? starts : aliases).push_back(lexer);
    } else if (item[0] >= 'A' && item[0] <= 'Z') {
      throw input.error(
          item, tr("the item '{}' is unknown, and its capital says that it matters", item),
          did_you_mean(nearest_name(item, {"States:", "Start:", "AP:", "Alias:", "Acceptance:"})));
    }
    while (!is_single && !lexer.at_boundary()) lexer.take();
  }
  if (!seen.contains("Acceptance:"))
    throw input.error(lexer.peek(), tr("the header lacks 'Acceptance: 1 Inf(0)'"));
  if (symbols && symbols->size() > 1U << propositions.size()) {
    throw input.error(symbols_item, tr("there are more symbols than valuations"));
  }
  set_alphabet(header, propositions, symbols);
  for (Lexer& alias : aliases) header.labels->read_alias(alias);
  for (Lexer& start : starts) {
    header.starts.push_back(read_state_number(start, header));
    if (!start.at_boundary()) throw start.unexpected("'Start:'");
  }
  return header;
}

}  // namespace af::hoa
