#include <algorithm>
#include <deque>

#include "formats/draft/draft.hpp"
#include "formats/table/formal.hpp"
#include "formats/table/layout.hpp"
#include "formats/table/outline.hpp"
#include "formats/table/statements.hpp"
#include "formats/table/values.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

bool lists_states(std::string_view key) { return key == "start" || key == "accept" || key == "reject"; }

/// Hands the draft what the keys, the tuple and the marks say, once they agree.
class MachineReader {
 public:
  MachineReader(Page& page, const Outline& outline, StateNames& states)
      : page_(page), outline_(outline), states_(states), draft_(page.input()) {}

  Object read() {
    const std::optional<Kind> declared = declared_kind(page_);
    for (const Statement& key : page_.keys) {
      if (key.name != "states") continue;
      for (const std::string_view item : state_items(key.value)) states_.add(item);
    }
    for (const Statement& key : page_.keys) {
      if (!lists_states(key.name) || declared == Kind::kWeighted || page_.key("semiring") != nullptr)
        continue;
      for (const std::string_view item : state_items(key.value)) {
        if (!states_.has(item)) states_.add(item);
      }
    }
    kind_ = declared ? *declared : evident_kind(page_, outline_, states_);
    if (!declared && kind_ != Kind::kNfa) draft_.set_kind(kind_);
    if (kind_ == Kind::kPda) draft_.split_stack_words();
    formal_ = formal_of(page_, outline_, states_, kind_);

    for (const Statement& key : page_.keys) read_key(key);
    read_acceptances();
    read_states();
    read_alphabets();
    read_marks("start", formal_.start, &Marked::start);
    read_marks("accept", formal_.accept, &Marked::accept);
    if (formal_.reject && !draft_.has("reject")) draft_.add_reject(state(formal_.reject->items[0]));
    for (const auto& [name, output] : outline_.outputs) {
      draft_.set_output(state(name), output == "-" ? token("", output) : symbol(output));
    }
    add_moves(page_, outline_, states_, kind_, draft_);
    check_marks();
    Object machine = draft_.finish();
    if (const Pda* pda = std::get_if<Pda>(&machine)) warn_of_other_acceptance(*pda);
    return machine;
  }

 private:
  Token token(std::string name, std::string_view typed) {
    return {names_.emplace_back(std::move(name)), page_.where(typed)};
  }
  Token state(std::string_view typed) { return token(states_(typed), typed); }
  Token symbol(std::string_view typed) { return token(name_of(typed), typed); }
  Token stack_symbol(std::string_view typed) { return token(joined(stack_names(typed), " "), typed); }

  Views state_items(std::string_view list) {
    if (states_.has(list)) return {list};
    if (list.size() > 1 && list.ends_with('.')) list.remove_suffix(1);
    if (is_no_move(list)) return {};
    Views items = items_of(page_, list);
    // `q0, q1 and q2`
    const Views last = items.empty() || states_.has(items.back()) ? Views{} : split_words(items.back());
    if (last.size() > 1 && is_conjunction(last[last.size() - 2])) {
      items.pop_back();
      items.insert(items.end(), last.begin(), last.end());
    }
    if (items.size() > 2 && is_conjunction(items[items.size() - 2]) && !is_named(items[items.size() - 2]))
      items.erase(items.end() - 2);
    return items;
  }

  bool is_named(std::string_view state) const {
    Mentions name;
    name.add(state);
    return states_.has(state) || std::any_of(outline_.entries.begin(), outline_.entries.end(),
                                             [&](const Entry& entry) { return name.in(entry.value); });
  }

  void set(std::string_view key, std::string_view typed_key, const Views& items) {
    const bool of_states = key == "states" || lists_states(key);
    Tokens tokens;
    for (const std::string_view item : items) {
      tokens.push_back(of_states                   ? state(item)
                       : key.starts_with("stack_") ? stack_symbol(item)
                                                   : symbol(item));
    }
    draft_.set({key, page_.where(typed_key)}, tokens);
  }

  void read_key(const Statement& key) {
    const bool is_mark = key.name == "start" || key.name == "accept";
    if (key.name == "output" || (is_mark && kind_ == Kind::kWeighted)) return read_pairs(key);
    if (key.name == "states" || lists_states(key.name))
      return set(key.name, key.typed_name, state_items(key.value));
    const bool is_list = key.name.ends_with("alphabet") || key.name == "outputs";
    set(key.name, key.typed_name,
        is_list             ? (spells_empty_set(key.value) ? Views{} : items_of(page_, key.value))
        : key.value.empty() ? Views{}
                            : Views{key.value});
  }

  /// A sentence may say again what a key says, and every acceptor may be said to accept by final state.
  void read_acceptances() {
    const Statement* key = page_.key("accept_by");
    std::string known = key == nullptr ? "" : text::folded(name_of(key->value));
    for (const Statement& sentence : page_.acceptances) {
      if (text::folded(sentence.name) == known || (kind_ != Kind::kPda && sentence.name == "final-state"))
        continue;
      draft_.set({"accept_by", page_.where(sentence.value)}, {token(sentence.name, sentence.value)});
      known = text::folded(sentence.name);
    }
  }

  void warn_of_other_acceptance(const Pda& pda) const {
    if (draft_.has("accept_by")) return;
    const std::string_view other = pda.accept_by == AcceptBy::kFinalState ? "empty-stack" : "final-state";
    for (const Line& line : page_.lines) {
      const Views values = acceptances_in(line.text);
      if (std::find(values.begin(), values.end(), other) == values.end()) continue;
      return page_.warn(trimmed(line.text), tr("this line does not set how the automaton accepts"),
                        tr("add the line 'accept_by: final-state' or 'accept_by: empty-stack'"));
    }
  }

  /// `{q0: x, q1: y}`
  void read_pairs(const Statement& key) {
    set(key.name, key.typed_name, {});
    for (const std::string_view item : split_fields(text::inside(key.value, '{').value_or(key.value), ",")) {
      if (is_no_move(item)) continue;
      const Views halves = split_fields(item, ":=");
      if (halves.size() > 2 || (halves.size() == 1 && key.name == "output")) {
        throw page_.error(item, tr("a state and its value are expected here"), tr("write it as in 'q0: 1'"));
      }
      const Token value = halves.size() == 2 ? symbol(halves[1]) : Token();
      if (key.name == "output") draft_.set_output(state(halves[0]), value);
      if (key.name == "start") draft_.add_start(state(halves[0]), value);
      if (key.name == "accept") draft_.add_accept(state(halves[0]), value);
    }
  }

  void read_states() {
    Names listed;
    if (formal_.states) {
      for (const std::string_view item : formal_.states->items) listed.intern(states_(item));
    }
    const auto unlisted = std::find_if(outline_.rows.begin(), outline_.rows.end(), [&](const Marked& row) {
      return formal_.states && !listed.contains(states_(row.name));
    });
    if (unlisted != outline_.rows.end()) {
      page_.warn(formal_.states->typed,
                 tr("this set of states lacks '{}', so it is ignored", shortened(states_(unlisted->name))));
    } else if (formal_.states) {
      for (const std::string_view item : formal_.states->items) {
        if (!states_.has(item)) states_.add(item);
        draft_.add_row(state(item));
      }
    }
    for (const Marked& row : outline_.rows) draft_.add_row({states_(row.name), page_.where(row.name)});
  }

  void read_alphabets() {
    const auto declare = [&](std::string_view key, const std::optional<Component>& part) {
      if (part && !draft_.has(key)) set(key, part->typed, part->items);
    };
    declare("alphabet", formal_.alphabet);
    declare(kind_ == Kind::kPda  ? "stack_alphabet"
            : kind_ == Kind::kTm ? "tape_alphabet"
                                 : "outputs",
            formal_.others);
    declare(kind_ == Kind::kPda ? "stack_start" : "blank", formal_.special);
    if (kind_ == Kind::kTm && formal_.others) infer_blank(*formal_.others);
    for (const Views& reading : outline_.readings) {
      if (!outline_.is_table && !draft_.has("alphabet") && kind_ != Kind::kTm && reading.size() == 1)
        draft_.add_symbol(symbol(reading[0]));
      if (outline_.is_table && (reading.size() == 1 || kind_ == Kind::kPda))
        draft_.add_symbol(symbol(reading[0]));
    }
  }

  /// The blank is in Γ and not in Σ.
  void infer_blank(const Component& tape) {
    Names seen;
    for (const std::string_view item : tape.items) {
      if (!seen.contains(name_of(item))) {
        seen.intern(name_of(item));
        continue;
      }
      throw page_.error(item, tr("the tape alphabet lists '{}' twice", shortened(name_of(item))),
                        tr("italics and bold make no other symbol; write the blank as '_'"));
    }
    if (draft_.has("blank") || !formal_.alphabet) return;
    Names input;
    for (const std::string_view item : formal_.alphabet->items) input.intern(name_of(item));
    Views extra = tape.items;
    std::erase_if(extra, [&](std::string_view item) { return input.contains(name_of(item)); });
    if (extra.size() == 1) set("blank", extra[0], extra);
  }

  /// A key, a tuple and the marks may all give the start or the accepting states, but must not contradict.
  void read_marks(std::string_view name, const std::optional<Component>& part, bool Marked::*mark) {
    const Statement* key = page_.key(name);
    if (key == nullptr && part) set(name, part->typed, part->items);
    Names given;
    if (key != nullptr && kind_ != Kind::kWeighted) {
      for (const std::string_view item : state_items(key->value)) given.intern(states_(item));
    }
    const auto contradiction = [&](std::string_view typed) {
      return page_.error(
          typed,
          name == "start"
              ? tr("'{}' is a start state here, but not where the start is named", shortened(states_(typed)))
              : tr("'{}' is accepting here, but not in the list of accepting states",
                   shortened(states_(typed))),
          tr("correct one of the two"));
    };
    for (const std::string_view item : part ? part->items : Views{}) {
      if (key == nullptr) given.intern(states_(item));
      if (kind_ != Kind::kWeighted && !given.contains(states_(item))) throw contradiction(item);
    }
    for (const Marked& row : outline_.rows) {
      if (!(row.*mark)) continue;
      if ((key != nullptr || part) && kind_ != Kind::kWeighted && !given.contains(states_(row.name)))
        throw contradiction(row.name);
      if (key != nullptr && kind_ == Kind::kWeighted) continue;
      if (name == "start") draft_.add_start(state(row.name));
      if (name == "accept") draft_.add_accept(state(row.name));
    }
  }

  void check_marks() const {
    if (outline_.rows.empty()) return;
    const std::string_view first = outline_.rows[0].name;
    if (!draft_.has("start") && outline_.is_table) {
      throw page_.error(first, tr("no state is marked as the start"),
                        tr("put '->' before it, or add a line such as 'start: {}'", shortened(first)));
    }
    const bool should_accept = kind_ == Kind::kNfa || kind_ == Kind::kDfa || kind_ == Kind::kBuchi;
    if (should_accept && draft_.has("start") && !draft_.has("accept")) {
      page_.warn(first, tr("no state is accepting"),
                 outline_.is_table ? tr("put '*' before each accepting state, or add the line 'accept: {{}}'")
                                   : tr("list the accepting states in an 'accept:' line; 'accept: {{}}' says "
                                        "that there are none"));
    }
  }

  Page& page_;
  const Outline& outline_;
  StateNames& states_;
  MachineDraft draft_;
  Kind kind_ = Kind::kNfa;
  Formal formal_;
  std::deque<std::string> names_;
};

}  // namespace

std::optional<Kind> declared_kind(const Page& page) {
  const Statement* key = page.key("kind");
  if (key == nullptr) return std::nullopt;
  return read_kind(page.input(), {name_of(key->value), page.where(key->value)});
}

Object build_machine(Page& page, const Outline& outline, StateNames& states) {
  return MachineReader(page, outline, states).read();
}

}  // namespace af::table
