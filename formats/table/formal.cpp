#include "formats/table/formal.hpp"

#include <algorithm>

#include "libauto/core/text.hpp"

namespace af::table {
namespace {

class FormalReader {
 public:
  FormalReader(Page& page, const Outline& outline, const StateNames& states, Kind kind)
      : page_(page), states_(states), kind_(kind) {
    if (page.tuples.empty() && page.definitions.empty()) return;
    for (const Views& reading : outline.readings) {
      read_.intern(name_of(reading[0]));
      if (reading.size() > 1) popped_.intern(text::without_subscripts(name_of(reading[1])));
    }
  }

  Formal read() {
    const text::Tuple* chosen = nullptr;
    for (const text::Tuple& tuple : page_.tuples) {
      if (chosen != nullptr && lists_sets(*chosen) && lists_sets(tuple) && tuple.parts != chosen->parts) {
        throw page_.error(tuple.whole, tr("this is a second tuple"), tr("keep one machine in a file"));
      }
      if (chosen == nullptr || lists_sets(tuple)) chosen = &tuple;
    }
    if (chosen != nullptr) read_tuple(*chosen);
    read_definitions();
    return std::move(formal_);
  }

 private:
  /// A part that is only a letter with no definition has no component.
  using Part = std::optional<Component>;

  static bool lists_sets(const text::Tuple& tuple) {
    return std::any_of(tuple.parts.begin(), tuple.parts.end(),
                       [](auto part) { return part.starts_with('{'); });
  }
  bool has_others() const { return kind_ == Kind::kPda || kind_ == Kind::kTm || is_transducer(); }
  bool is_transducer() const { return kind_ == Kind::kMealy || kind_ == Kind::kMoore; }
  static bool is_set(std::string_view value) { return value.starts_with('{') || spells_empty_set(value); }

  Component component(std::string_view value) {
    if (value.empty()) return {value, {}};
    return {value, spells_empty_set(value)           ? Views{}
                   : text::is_one_of(value[0], "([") ? Views{value}
                                                     : items_of(page_, value)};
  }

  /// What the definitions give `name`, as it is typed or by its role.
  std::optional<std::string_view> defined(std::string_view name) const {
    std::optional<std::string_view> value;
    for (const Statement& definition : page_.definitions) {
      if (definition.name != name && tidy_name(definition.typed_name) != name) continue;
      if (value && tidy_name(*value) != tidy_name(definition.value)) {
        throw page_.error(definition.typed_name, tr("'{}' is defined twice", definition.typed_name));
      }
      value = definition.value;
    }
    return value;
  }

  bool is_function(std::string_view part) const {
    if (is_corner(part) || part == "λ")
      return !defined(tidy_name(part)) || !is_set(*defined(tidy_name(part)));
    const bool is_usual =
        part == "σ" || part == "f" || part == "g" || part == "d" || part == "h" || part == "ω" || part == "T";
    return is_usual && !states_.has(part) && !read_.contains(part);
  }

  std::size_t count_in(const Part& part, bool of_states) const {
    if (!part) return 0;
    return std::count_if(part->items.begin(), part->items.end(), [&](std::string_view item) {
      return of_states ? states_.has(item) : read_.contains(name_of(item));
    });
  }

  /// Takes out the first of the sets that has most states, or most symbols.
  Part take_best(std::vector<Part>& sets, std::size_t among, bool of_states) const {
    if (sets.empty()) return {};
    std::size_t best = 0;
    for (std::size_t at = 1; at < std::min(among, sets.size()); ++at) {
      if (sets[best] && count_in(sets[at], of_states) > count_in(sets[best], of_states)) best = at;
    }
    Part taken = std::move(sets[best]);
    sets.erase(sets.begin() + static_cast<std::ptrdiff_t>(best));
    return taken;
  }

  void read_tuple(const text::Tuple& tuple) {
    std::vector<Part> sets;
    Views singles;
    const bool names_delta =
        std::any_of(tuple.parts.begin(), tuple.parts.end(), [](auto part) { return part.starts_with("δ"); });
    for (const std::string_view part : tuple.parts) {
      const bool may_be_name = names_delta && !is_transducer() && lists_sets(tuple) && !is_corner(part);
      if (!may_be_name && is_function(part)) continue;
      std::string_view value = defined(tidy_name(part)).value_or(part);
      if (states_.has(part) && !states_.has(value) && lists_sets(tuple)) value = part;
      const bool may_be_symbol = kind_ == Kind::kTm || (kind_ == Kind::kPda && singles.size() == 1 &&
                                                        part.data() != tuple.parts.back().data());
      const bool is_known =
          (may_be_symbol &&
           std::any_of(sets.begin(), sets.end(), [&](const Part& set) { return listed(set, value); })) ||
          states_.has(value) || read_.contains(name_of(value)) || popped_.contains(name_of(value));
      // The start state of a subset construction is called `{q0}`.
      const bool is_start = states_.has(value) && singles.empty() && sets.size() == (has_others() ? 3 : 2) &&
                            (is_transducer() || part.data() != tuple.parts.back().data());
      if (is_set(value) && !is_start) {
        sets.emplace_back(component(value));
      } else if (value == part && !is_known && is_set_letter(part)) {
        sets.emplace_back();
      } else {
        singles.push_back(value);
      }
    }
    // The states and the alphabets come before any set of start or accepting states.
    const std::size_t carriers = has_others() && sets.size() > 2 ? 3 : 2;
    formal_.states = take_best(sets, carriers, true);
    if (carriers == 3 && kind_ == Kind::kTm) {
      if (sets[0] && sets[1] && sets[1]->items.size() < sets[0]->items.size()) std::swap(sets[0], sets[1]);
      formal_.alphabet = take_best(sets, 1, false);
    } else {
      formal_.alphabet = take_best(sets, carriers - 1, false);
    }
    if (carriers == 3) formal_.others = take_best(sets, 1, false);
    assign_singles(singles, lists_sets(tuple));
    if (singles.empty() && sets.size() > (is_transducer() ? 0 : 1)) formal_.start = take_best(sets, 1, true);
    if (!sets.empty() && !is_transducer()) formal_.accept = take_best(sets, 1, true);
  }

  static bool listed(const Part& set, std::string_view typed) {
    return set && std::any_of(set->items.begin(), set->items.end(),
                              [&](auto item) { return name_of(item) == name_of(typed); });
  }

  static bool is_set_letter(std::string_view part) {
    const std::string_view letter = first_character(part);
    const std::string_view rest = part.substr(letter.size());
    return !letter.empty() &&
           std::string_view("Q S K E F I O A Σ Γ Λ Ω").find(letter) != std::string_view::npos &&
           (rest.empty() || rest == "'" || rest[0] == '_' || text::subscript_size(rest) > 0) &&
           text::without_subscripts(rest) != "0";
  }

  void assign_singles(Views singles, bool is_concrete) {
    const auto is_state = [&](std::string_view typed) {
      return states_.has(typed) || listed(formal_.states, typed);
    };
    const auto is_symbol = [&](std::string_view typed) {
      return listed(formal_.others, typed) || (kind_ == Kind::kTm ? read_ : popped_).contains(name_of(typed));
    };
    if (singles.size() > 1 && !is_state(singles[0]) && is_state(singles[1]))
      std::swap(singles[0], singles[1]);
    for (std::size_t at = 0; at < singles.size(); ++at) {
      const std::string_view single = singles[at];
      const bool may_be_special = at > 0 && !formal_.special && (kind_ == Kind::kTm || kind_ == Kind::kPda);
      if (may_be_special && (is_symbol(single) || (!is_state(single) && is_concrete))) {
        formal_.special = Component{single, {single}};
      } else if (is_state(single) || (kind_ == Kind::kTm && singles.size() == 3 && at > 0)) {
        (at == 0          ? formal_.start
         : formal_.accept ? formal_.reject
                          : formal_.accept) = Component{single, {single}};
      } else if (is_concrete) {
        throw page_.error(single, tr("'{}' is no state", shortened(single)));
      }
    }
  }

  void read_definitions() {
    const auto fill = [&](Part& part, std::initializer_list<std::string_view> names,
                          bool takes_single = false) {
      for (const std::string_view name : names) {
        const auto value = part ? std::nullopt : defined(name);
        if (value && (takes_single || is_set(*value))) part = component(*value);
      }
    };
    Part lettered_i;
    fill(lettered_i, {"I"});
    const bool gives_starts = count_in(lettered_i, true) > count_in(lettered_i, false);
    if (!(gives_starts ? formal_.start : formal_.alphabet) && !(!gives_starts && defined("Σ"))) {
      (gives_starts ? formal_.start : formal_.alphabet) = lettered_i;
    }
    fill(formal_.states, {"Q", "S", "K"});
    fill(formal_.alphabet, {"Σ"});
    if (has_others()) fill(formal_.others, {"Γ", "O"});
    if (!is_transducer()) fill(formal_.accept, {"F"}, true);
    if (const auto start = formal_.start ? std::nullopt : defined("start")) {
      formal_.start = states_.has(*start) ? Component{*start, {*start}} : component(*start);
    }
  }

  Page& page_;
  const StateNames& states_;
  Kind kind_;
  Names read_;
  Names popped_;
  Formal formal_;
};

}  // namespace

Formal formal_of(Page& page, const Outline& outline, const StateNames& states, Kind kind) {
  return FormalReader(page, outline, states, kind).read();
}

Views symbols_in(Page& page, std::string_view typed) {
  if (text::inside(typed, '{').value_or("").find(',') != std::string_view::npos) return items_of(page, typed);
  if (!is_range(typed)) return {typed};
  const std::string_view range = text::inside(typed, '[').value_or(typed);
  Views symbols;
  for (char symbol = range.front(); symbol <= range.back(); ++symbol)
    symbols.push_back(page.keep({symbol}, typed));
  return symbols;
}

Views items_of(Page& page, std::string_view list) {
  const bool is_enclosed =
      list.size() > 1 && ((list[0] == '{' && list.back() == '}') || (list[0] == '[' && list.back() == ']'));
  if (is_enclosed && split_fields(list, ", ").size() == 1) list = trimmed(list.substr(1, list.size() - 2));
  Views typed = split_fields(list, ",;\t");
  if (typed.size() == 1) typed = split_words(list);
  std::erase(typed, "");
  Views items;
  for (std::size_t at = 0; at < typed.size(); ++at) {
    if (!text::is_ellipsis(typed[at])) {
      items.push_back(typed[at]);
      continue;
    }
    const auto names =
        at > 0 && at + 1 < typed.size() ? text::names_between(typed[at - 1], typed[at + 1]) : std::nullopt;
    constexpr std::size_t kMostItems = 100'000;
    if (!names || items.size() > kMostItems) {
      throw page.error(typed[at], tr("it is not clear what the dots stand for"),
                       tr("list every name, or write a range as in '0, 1, …, 9'"));
    }
    for (const std::string& name : *names) items.push_back(page.keep(name, typed[at]));
  }
  return items;
}

}  // namespace af::table
