#include <deque>

#include "formats/draft/items.hpp"
#include "formats/yaml/kinds.hpp"
#include "libauto/core/text.hpp"

namespace af::yaml {
namespace {

/// Without `kind`, the keys of the listed moves tell it.
std::optional<Kind> kind_of_moves(const Node* transitions) {
  if (transitions == nullptr) return std::nullopt;
  std::optional<Kind> kind;
  for (const Entry& row : transitions->entries) {
    for (const Node& move : row.value.items) {
      if (move.find("move") != nullptr) return Kind::kTm;
      if (move.find("pop") != nullptr || move.find("push") != nullptr) return Kind::kPda;
      if (move.find("weight") != nullptr) return Kind::kWeighted;
      if (move.find("write") != nullptr) kind = Kind::kMealy;
    }
  }
  return kind;
}

Names move_keys(Kind kind) {
  switch (kind) {
    case Kind::kMealy: return {"read", "write", "to"};
    case Kind::kWeighted: return {"read", "weight", "to"};
    case Kind::kPda: return {"read", "pop", "push", "to"};
    case Kind::kTm: return {"read", "write", "move", "to"};
    default: return {"read", "to"};
  }
}

std::string_view example_row(Kind kind) {
  switch (kind) {
    case Kind::kMealy: return "q0: [{read: a, write: x, to: q1}]";
    case Kind::kWeighted: return "q0: [{read: a, weight: 2, to: q1}]";
    case Kind::kPda: return "q0: [{read: a, pop: Z, push: [A, Z], to: q1}]";
    case Kind::kTm: return "q0: [{read: a, write: b, move: R, to: q1}]";
    default: return "q0: {a: q1, b: q0}";
  }
}

/// The name that a set or list of scalars spells where a state must stand: `{q0,q1}`, `[A,B]`.
std::optional<std::string> collection_name(const Node& node) {
  if (!node.is_list() && !is_set(node)) return std::nullopt;
  std::vector<std::string> members;
  const auto add = [&](const Node& member) {
    members.push_back(member.text);
    return member.is_scalar();
  };
  for (const Node& item : node.items) {
    if (!add(item)) return std::nullopt;
  }
  for (const Entry& entry : node.entries) {
    if (!add(entry.key)) return std::nullopt;
  }
  return node.is_list() ? "[" + joined(members, ",") + "]" : "{" + joined(members, ",") + "}";
}

class MachineReader {
 public:
  MachineReader(const Input& input, const Node& map, std::optional<Kind> kind)
      : input_(input), map_(map), machine_(input), transitions_(map.find("transitions")) {
    if (!kind) kind = kind_of_moves(transitions_);
    if (kind) machine_.set_kind(*kind, map.find("kind") != nullptr ? map.find("kind")->where : map.where);
    kind_ = kind.value_or(Kind::kNfa);
    move_keys_ = move_keys(kind_);
  }

  Object read() {
    if (transitions_ != nullptr) {
      for (const Entry& row : transitions_->entries) {
        if (const auto name = collection_name(row.key)) collection_rows_.intern(*name);
      }
    }
    for (const Entry& entry : map_.entries) read_key(entry.key.token(), entry.value);
    Object object = machine_.finish();
    const Kind kind = kind_of(object);
    const bool can_accept =
        kind == Kind::kDfa || kind == Kind::kNfa || kind == Kind::kBuchi || kind == Kind::kWeighted;
    if (can_accept && !machine_.has("accept")) {
      input_.warn(map_.where, tr("there is no 'accept', so no word is accepted"),
                  tr("write 'accept: []' if this is meant"));
    }
    return object;
  }

 private:
  void read_key(Token key, const Node& value) {
    const bool names_states =
        key.text == "states" || key.text == "start" || key.text == "accept" || key.text == "reject";
    if (key.text == "transitions") {
      read_rows(value);
    } else if (is_free_key(key.text) || !MachineDraft::is_key(key.text)) {
      machine_.set(key, {});
    } else if (value.is_map() &&
               (key.text == "output" || (!is_set(value) && (key.text == "start" || key.text == "accept")))) {
      machine_.set(key, {});
      for (const Entry& entry : value.entries) read_mark(key.text, entry);
    } else if (value.is_scalar() &&
               (names_states || key.text.ends_with("alphabet") || key.text.starts_with("output"))) {
      machine_.set_text(key, value.token());
    } else {
      machine_.set(key, names_states ? states_in(value, key.text) : scalars_of(input_, value, key.text));
    }
  }

  /// A state with its output or weight.
  void read_mark(std::string_view key, const Entry& entry) {
    const Token state = state_at(entry.key, key);
    const Token value = scalar_of(input_, entry.value, key);
    if (key == "output") {
      machine_.set_output(state, value);
    } else if (key == "start") {
      machine_.add_start(state, value);
    } else {
      machine_.add_accept(state, value);
    }
  }

  Token state_at(const Node& node, std::string_view key) {
    const auto name = node.is_scalar() ? std::nullopt : collection_name(node);
    return name ? Token(kept_.emplace_back(*name), node.where) : scalar_of(input_, node, key);
  }

  /// `{q0, q1}` is two states, unless a row has that name.
  Tokens states_in(const Node& node, std::string_view key) {
    if (node.is_scalar()) return {node.token()};
    if (!collection_rows_.empty() && collection_rows_.contains(collection_name(node).value_or(""))) {
      return {state_at(node, key)};
    }
    if (node.is_map() && !is_set(node)) return scalars_of(input_, node, key);
    Tokens states;
    for (const Node& item : node.items) states.push_back(state_at(item, key));
    for (const Entry& entry : node.entries) states.push_back(state_at(entry.key, key));
    return states;
  }

  /// `a: q0, q1` is two targets, unless a row has that name.
  Tokens targets_in(const Node& node, std::string_view key) {
    if (!node.is_scalar() || node.quoted || node.text.find(',') == std::string::npos)
      return states_in(node, key);
    if (row_names_.empty()) {
      for (const Entry& row : transitions_->entries) row_names_.intern(row.key.text);
    }
    if (row_names_.contains(node.text)) return {node.token()};
    Tokens targets;
    for (draft::Item& item : draft::list_items(node.token())) {
      targets.emplace_back(kept_.emplace_back(std::move(item.text)), item.where);
    }
    return targets;
  }

  Error bad_row(const Node& node, std::string message) const {
    return input_.error(node.where, std::move(message), tr("a row looks like '{}'", example_row(kind_)));
  }

  void read_rows(const Node& rows) {
    if (rows.is_scalar() || !rows.items.empty())
      throw bad_row(rows, tr("'transitions' maps each state to its moves"));
    for (const Entry& row : rows.entries) {
      const Token source = state_at(row.key, "transitions");
      machine_.add_row(source);
      const Node& moves = row.value;
      if (moves.is_scalar() && moves.text != "null" && moves.text != "~" && !spells_empty_set(moves.text)) {
        throw bad_row(moves, tr("the moves of state '{}' are expected here", shortened(source.text)));
      }
      if (move_keys_.size() > 2 && moves.find("to") != nullptr) {
        read_listed_move(source, moves);
        continue;
      }
      for (const Node& move : moves.items) read_listed_move(source, move);
      for (const Entry& move : moves.entries) read_keyed_move(source, move);
    }
  }

  /// Lists of symbols and of targets multiply.
  void count_entries(std::size_t count, const Node& move) {
    entries_ += count;
    if (entries_ > kMostNodes)
      throw input_.error(move.where, tr("this file has more than {} values", kMostNodes));
  }

  void read_keyed_move(Token source, const Entry& move) {
    const bool has_fields = move.value.is_map() && !is_set(move.value);
    if (kind_ == Kind::kMealy || kind_ == Kind::kTm || has_fields) {
      throw bad_row(move.key, tr("{} cannot have this move", kind_description(kind_)));
    }
    if (move.value.is_empty()) check_has_colon(move.key);
    if (!move.key.quoted && move.key.text.size() > 1 && move.key.text.find(',') != std::string::npos &&
        map_.find("alphabet") == nullptr) {
      input_.warn(move.key.where, tr("'{}' is read as one symbol", shortened(move.key.text)),
                  tr("several symbols are a list, as in '[a, b]: q1'"));
    }
    const Tokens targets = targets_in(move.value, "transitions");
    const Tokens symbols = scalars_of(input_, move.key, "transitions");
    count_entries(symbols.size() * targets.size(), move.key);
    for (const Token& symbol : symbols) {
      for (const Token& target : targets) machine_.add_move(source, symbol, target);
      if (targets.empty()) machine_.add_move(source, symbol, {"", move.value.where});
    }
  }

  /// YAML takes the `q1` of `{a: q0, q1}`, and the `a:q1` of `{a:q1}`, for keys without a value.
  void check_has_colon(const Node& key) const {
    const std::optional<Span> span = input_.source.span_of(key.where);
    if (span && trimmed(input_.text().substr(span->offset + span->length, 16)).starts_with(':')) return;
    throw input_.error(key.where, tr("'{}' has no target", shortened(key.text)),
                       key.text.find(':') != std::string::npos
                           ? tr("put a blank after the colon")
                           : tr("several targets are a list, as in 'a: [q0, q1]'"));
  }

  Tokens field(const Node& move, std::string_view key) const {
    const Node* value = move.find(key);
    return value == nullptr ? Tokens{} : scalars_of(input_, *value, key);
  }

  Token single_field(const Node& move, std::string_view key) const {
    return scalar_of(input_, required(input_, move, key), key);
  }

  void read_listed_move(Token source, const Node& move) {
    if (!move.is_map()) throw bad_row(move, tr("a move is expected here"));
    check_keys(input_, move, move_keys_);
    const Node& to = required(input_, move, "to");
    if (to.is_empty()) scalar_of(input_, to, "to");
    if (kind_ != Kind::kPda) required(input_, move, "read");
    Tokens symbols = field(move, "read");
    if (symbols.empty() && kind_ != Kind::kTm) symbols = {{"", move.where}};
    const Tokens targets = targets_in(to, "to");
    count_entries(
        symbols.size() * targets.size() * (1 + field(move, "pop").size() + field(move, "push").size()), move);
    for (const Token& target : targets) {
      if (kind_ == Kind::kTm) {
        machine_.add_tm_move(source, symbols, field(move, "write"),
                             scalars_of(input_, required(input_, move, "move"), "move"), target);
        continue;
      }
      for (const Token& symbol : symbols) add_listed_move(source, symbol, move, target);
    }
  }

  void add_listed_move(Token source, Token symbol, const Node& move, Token target) {
    if (kind_ == Kind::kPda) {
      machine_.add_pda_move(source, symbol, field(move, "pop"), field(move, "push"), target);
    } else if (kind_ == Kind::kMealy) {
      machine_.add_mealy_move(source, symbol, single_field(move, "write"), target);
    } else if (move.find("weight") != nullptr) {
      machine_.add_weighted_move(source, symbol, single_field(move, "weight"), target);
    } else {
      machine_.add_move(source, symbol, target);
    }
  }

  const Input& input_;
  const Node& map_;
  MachineDraft machine_;
  const Node* transitions_;
  Kind kind_ = Kind::kNfa;
  Names move_keys_;
  Names collection_rows_;
  Names row_names_;
  std::size_t entries_ = 0;
  std::deque<std::string> kept_;  ///< names that no node holds
};

}  // namespace

Object read_machine(const Input& input, const Node& map, std::optional<Kind> kind) {
  return MachineReader(input, map, kind).read();
}

}  // namespace af::yaml
