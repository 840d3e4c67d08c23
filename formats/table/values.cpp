#include "formats/table/values.hpp"

#include <algorithm>
#include <array>
#include <deque>

#include "formats/table/value_forms.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

constexpr std::size_t kVoters = 500;

/// kMoore stands for a pair such as `q1,0`, which is a Mealy machine's only if no value is a finite
/// automaton's.
std::optional<Kind> kind_shown(const Entry& entry, const Views& reading, const StateNames& states) {
  if (states.has(entry.value)) return Kind::kNfa;
  const Views moves = moves_in(entry.value);
  if (moves.empty()) return std::nullopt;
  const Views fields = fields_in(moves[0]);
  if (reading.size() > 1) return fields.size() == 2 && reading.size() == 2 ? Kind::kPda : Kind::kTm;
  const bool is_tuple = moves[0].starts_with('(');
  if (states.has(moves[0]) || (entry.value.starts_with('{') && !is_tuple)) return Kind::kNfa;
  if (fields.size() == 2 && split_fields(moves[0], "/").size() == 2) return Kind::kMealy;
  const bool all_states =
      std::all_of(fields.begin(), fields.end(), [&](auto field) { return states.has(field); });
  if (all_states && !is_tuple) return Kind::kNfa;
  if (fields.size() == 3 &&
      (is_direction(fields[2]) || (is_direction(fields[1]) && fields[1] != "=") || (is_tuple && !all_states)))
    return Kind::kTm;
  const Views pulled = fields.size() < 3 && !is_tuple ? pulled_apart(moves[0], states) : Views{};
  if (!pulled.empty() && states.has(pulled[0])) return Kind::kTm;
  return fields.size() == 2 && states.has(fields[0]) && !all_states ? Kind::kMoore : Kind::kNfa;
}

class MoveReader {
 public:
  MoveReader(const Page& page, const Outline& outline, const StateNames& states, MachineDraft& draft)
      : page_(page), outline_(outline), states_(states), draft_(draft) {}

  void read(Kind kind) {
    if (kind == Kind::kTm) find_order();
    for (const Entry& entry : outline_.entries) {
      names_.clear();
      const Views& reading = outline_.readings[entry.reading];
      const bool is_nothing = is_no_move(entry.value) && !states_.has(entry.value);
      if (is_nothing && entry.output && !is_no_move(*entry.output)) {
        throw page_.error(*entry.output, tr("this output belongs to no move"));
      }
      if (is_nothing) continue;
      if (reading.size() > 1 && kind != Kind::kPda && kind != Kind::kTm) {
        throw page_.error(reading[1], tr("a move of {} reads one symbol", kind_description(kind)));
      }
      switch (kind) {
        case Kind::kMealy: mealy(entry, reading[0]); break;
        case Kind::kWeighted: weighted(entry, reading[0]); break;
        case Kind::kPda: pushdown(entry, reading); break;
        case Kind::kTm: turing(entry, reading); break;
        default: finite(entry, reading[0]);
      }
    }
  }

 private:
  Token token(std::string name, std::string_view typed) {
    return {names_.emplace_back(std::move(name)), page_.where(typed)};
  }
  Token symbol(std::string_view typed) { return token(name_of(typed), typed); }
  Token state(std::string_view typed) {
    const bool is_name =
        !typed.empty() && (text::is_quoted(typed) || text::group_size(typed) == typed.size() ||
                           typed.find_first_of("{}\"/ ") == std::string_view::npos);
    if (!is_name && !states_.has(typed)) throw page_.error(typed, tr("'{}' is no state", shortened(typed)));
    return token(states_(typed), typed);
  }
  Tokens symbols(const Views& typed) {
    Tokens tokens;
    for (const std::string_view each : typed) tokens.push_back(symbol(each));
    return tokens;
  }
  Tokens stack_word(std::string_view typed) {
    Tokens tokens;
    for (std::string& name : stack_names(typed)) tokens.push_back(token(std::move(name), typed));
    return tokens;
  }

  Error misshapen(std::string_view move, Kind kind, std::string_view example) const {
    return page_.error(move, tr("'{}' is no move of {}", shortened(move), kind_description(kind)),
                       tr("write it as in '{}', or name another kind with a 'kind:' line", example));
  }

  void finite(const Entry& entry, std::string_view read) {
    for (const std::string_view target : targets_in(entry.value, states_)) {
      draft_.add_move(state(entry.source), symbol(read), state(target));
    }
  }

  void mealy(const Entry& entry, std::string_view read) {
    Views fields = entry.output ? Views{entry.value, *entry.output} : split_fields(entry.value, "/");
    if (fields.size() != 2) fields = fields_in(entry.value);
    if (fields.size() != 2) throw misshapen(entry.value, Kind::kMealy, "q1/x");
    draft_.add_mealy_move(state(entry.source), symbol(read),
                          fields[1] == "-" ? token("", fields[1]) : symbol(fields[1]), state(fields[0]));
  }

  void weighted(const Entry& entry, std::string_view read) {
    const bool has_weights = entry.value.find_first_of("(/") != std::string_view::npos;
    for (const std::string_view move :
         has_weights ? moves_in(entry.value) : targets_in(entry.value, states_)) {
      Views fields = states_.has(move) || !has_weights ? Views{move, move.substr(0, 0)} : fields_in(move);
      const std::size_t slash = text::find_outside(move, "/");
      if (slash != std::string_view::npos)
        fields = {trimmed(move.substr(0, slash)), trimmed(move.substr(slash + 1))};
      if (fields.size() != 2) throw misshapen(move, Kind::kWeighted, "(q1,2)");
      draft_.add_weighted_move(state(entry.source), symbol(read), symbol(fields[1]), state(fields[0]));
    }
  }

  void pushdown(const Entry& entry, const Views& reading) {
    if (reading.size() != 2) {
      throw page_.error(reading[0],
                        tr("a move of a pushdown automaton reads a symbol and the top of the stack"),
                        outline_.is_table ? tr("head each column with both, as in '(a,Z)'")
                                          : tr("write it as in 'δ(q0, a, Z) = (q1, AZ)'"));
    }
    for (const std::string_view move : moves_in(entry.value)) {
      const Views fields = fields_in(move);
      if (fields.size() != 2) throw misshapen(move, Kind::kPda, "(q1,AZ)");
      draft_.add_pda_move(state(entry.source), symbol(reading[0]), stack_word(reading[1]),
                          stack_word(fields[1]), state(fields[0]));
    }
  }

  /// Textbooks also write (symbol, direction, state) and (state, direction, symbol).
  void find_order() {
    std::array<int, 3> directions{};
    std::array<int, 3> states{};
    for (std::size_t at = 0; at < std::min(outline_.entries.size(), kVoters); ++at) {
      for (const std::string_view move : moves_in(outline_.entries[at].value)) {
        const Views fields = tape_fields(move, states_);
        for (std::size_t field = 0; field < 3 && fields.size() == 3; ++field) {
          directions[field] += static_cast<int>(is_direction(fields[field]));
          states[field] += static_cast<int>(states_.has(fields[field]));
        }
      }
    }
    if (directions[1] > directions[2] && outline_.readings[outline_.entries[0].reading].size() == 1)
      std::swap(order_[1], order_[2]);
    if (states[order_[1]] > states[order_[0]]) std::swap(order_[0], order_[1]);
  }

  void turing(const Entry& entry, Views reading) {
    const auto per_tape = [](std::string_view field) {
      const auto inner = between(field, '(', ')');
      return inner && !inner->empty() ? split_fields(*inner, ",") : Views{field};
    };
    if (reading.size() == 1) reading = per_tape(reading[0]);
    const auto tapes = static_cast<std::ptrdiff_t>(reading.size());
    for (const std::string_view move : moves_in(entry.value)) {
      Views fields = tape_fields(move, states_);
      Views written;
      Views directions;
      if (fields.size() == 3) {
        fields = {fields[order_[0]], fields[order_[1]], fields[order_[2]]};
        written = per_tape(fields[1]);
        directions = per_tape(fields[2]);
      } else if (fields.size() == 2 && is_direction(fields[1])) {
        directions = {fields[1]};
      } else if (fields.size() == 1 + 2 * reading.size()) {
        written.assign(fields.begin() + 1, fields.begin() + 1 + tapes);
        directions.assign(fields.begin() + 1 + tapes, fields.end());
      } else {
        throw misshapen(move, Kind::kTm, tapes == 1 ? "(q1,1,R)" : "(q1,(0,1),(R,L))");
      }
      draft_.add_tm_move(state(entry.source), symbols(reading), symbols(written), symbols(directions),
                         state(fields[0]));
    }
  }

  const Page& page_;
  const Outline& outline_;
  const StateNames& states_;
  MachineDraft& draft_;
  std::deque<std::string> names_;                 ///< of the tokens of one entry
  std::array<std::size_t, 3> order_ = {0, 1, 2};  ///< where the state, the symbol and the direction stand
};

}  // namespace

Kind evident_kind(const Page& page, const Outline& outline, const StateNames& states) {
  if (!outline.outputs.empty() || page.key("output") != nullptr) return Kind::kMoore;
  if (page.key("semiring") != nullptr) return Kind::kWeighted;
  if (page.key("blank") != nullptr) return Kind::kTm;
  if (page.key("stack_start") != nullptr && !outline.readings.empty() && outline.readings[0].size() == 2)
    return Kind::kPda;
  std::map<Kind, std::size_t> votes;
  std::size_t voters = 0;
  for (const Entry& entry : outline.entries) {
    if (entry.output) return Kind::kMealy;
    const std::optional<Kind> kind = kind_shown(entry, outline.readings[entry.reading], states);
    if (kind) ++votes[*kind];
    if (kind && ++voters == kVoters) break;
  }
  const bool may_be_mealy =
      votes[Kind::kNfa] == 0 && page.key("accept") == nullptr && page.tuples.empty() &&
      std::none_of(outline.rows.begin(), outline.rows.end(), [](const Marked& row) { return row.accept; });
  votes[may_be_mealy ? Kind::kMealy : Kind::kNfa] += std::exchange(votes[Kind::kMoore], 0);
  Kind best = Kind::kNfa;
  for (const auto& [kind, count] : votes) {
    if (count > 0 && count >= votes.at(best)) best = kind;
  }
  return best;
}

void add_moves(const Page& page, const Outline& outline, const StateNames& states, Kind kind,
               MachineDraft& draft) {
  MoveReader(page, outline, states, draft).read(kind);
}

std::vector<std::string> stack_names(std::string_view word) {
  std::vector<std::string> names;
  for (const std::string_view piece : split_words(word)) {
    names.push_back(text::is_quoted(piece) ? text::unquoted(piece)
                                           : text::without_subscripts(tidy_name(piece)));
  }
  return names;
}

}  // namespace af::table
