#include "formats/draft/draft.hpp"

#include "formats/draft/notes.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace draft {

Use Notes::state(Token token, std::uint8_t role) {
  const std::uint32_t id = state_names.intern(token.text);
  if (id == roles.size()) {
    roles.push_back(0);
    state_places.push_back(token.where);
  }
  const int new_roles = role & ~roles[id];
  if ((new_roles & kDeclared) != 0) declared_states.push_back(id);
  if ((new_roles & kHasRow) != 0) rows.push_back(id);
  roles[id] |= role;
  return {id, token.where};
}

void Notes::note_key(std::string_view key, std::string_view where) {
  if (keys.intern(key) == key_places.size()) key_places.push_back(where);
}

namespace {

NotedMove& note_move(Notes& notes, Shape shape, Token source, Token read, Token target) {
  NotedMove move;
  move.shape = shape;
  move.source = notes.state(source, kHasRow).id;
  move.read = notes.label(read);
  move.target = notes.state(target, kIsTarget);
  move.first_extra = static_cast<std::uint32_t>(notes.extras.size());
  notes.moves.push_back(move);
  return notes.moves.back();
}

void note_extra(Notes& notes, Token token) {
  notes.extras.push_back(notes.label(token));
  ++notes.moves.back().extra_count;
}

Kind kind_with(Shape shape) {
  switch (shape) {
    case Shape::kOutput: return Kind::kMealy;
    case Shape::kWeight: return Kind::kWeighted;
    case Shape::kStack: return Kind::kPda;
    case Shape::kTape: return Kind::kTm;
    default: return Kind::kNfa;
  }
}

/// Nothing for a finite automaton, which its moves make a DFA or an NFA.
std::optional<Kind> evident_kind(const Notes& notes) {
  for (const NotedMove& move : notes.moves) {
    if (move.shape != Shape::kPlain) return kind_with(move.shape);
  }
  if (notes.has("output")) return Kind::kMoore;
  if (notes.has("semiring")) return Kind::kWeighted;
  if (notes.has("stack_start")) return Kind::kPda;
  return std::nullopt;
}

void check_shapes(const Notes& notes, Kind kind) {
  for (const NotedMove& move : notes.moves) {
    const bool is_plain = move.shape == Shape::kPlain;
    if (is_plain ? kind != Kind::kMealy && kind != Kind::kTm : kind_with(move.shape) == kind) continue;
    std::string hint;
    if (!is_plain) {
      hint = tr("it is a move of {}", kind_description(kind_with(move.shape)));
    } else if (kind == Kind::kMealy) {
      hint = tr("it needs an output");
    } else {
      hint = tr("it needs a direction: L, R or S");
    }
    throw notes.input.error(move.target.where, tr("{} cannot have this move", kind_description(kind)), hint);
  }
}

}  // namespace
}  // namespace draft

MachineDraft::MachineDraft(const Input& input) : notes_(std::make_unique<draft::Notes>(input)) {}
MachineDraft::~MachineDraft() = default;

void MachineDraft::take_names_literally() { notes_->literal = true; }
void MachineDraft::split_stack_words() { notes_->split_stack_words = true; }
std::optional<Kind> MachineDraft::kind() const { return notes_->kind; }
bool MachineDraft::has(std::string_view key) const { return notes_->has(key); }

void MachineDraft::set_kind(Kind kind, std::string_view where) {
  notes_->note_key("kind", where);
  notes_->kind = kind;
}

void MachineDraft::declare_symbol(Token symbol) {
  notes_->note_key("alphabet", symbol.where);
  notes_->alphabet.push_back(notes_->label(symbol));
}

void MachineDraft::declare_state(Token state) {
  notes_->note_key("states", state.where);
  notes_->state(state, draft::kDeclared);
}

void MachineDraft::add_symbol(Token symbol) { notes_->heading.push_back(notes_->label(symbol)); }
void MachineDraft::add_row(Token state) { notes_->state(state, draft::kHasRow); }

void MachineDraft::add_start(Token state, Token weight) {
  notes_->note_key("start", state.where);
  notes_->starts.push_back({notes_->state(state, draft::kIsMarked), notes_->label(weight)});
}

void MachineDraft::add_accept(Token state, Token weight) {
  notes_->note_key("accept", state.where);
  notes_->accepts.push_back({notes_->state(state, draft::kIsMarked | draft::kHalts), notes_->label(weight)});
}

void MachineDraft::add_reject(Token state) {
  notes_->note_key("reject", state.where);
  notes_->rejects.push_back({notes_->state(state, draft::kIsMarked | draft::kHalts), notes_->label({})});
}

void MachineDraft::set_output(Token state, Token output) {
  notes_->note_key("output", output.where);
  notes_->state_outputs.push_back({notes_->state(state, draft::kIsMarked), notes_->label(output)});
}

void MachineDraft::add_move(Token source, Token read, Token target) {
  draft::note_move(*notes_, draft::Shape::kPlain, source, read, target);
}

void MachineDraft::add_mealy_move(Token source, Token read, Token write, Token target) {
  draft::note_move(*notes_, draft::Shape::kOutput, source, read, target);
  draft::note_extra(*notes_, write);
}

void MachineDraft::add_weighted_move(Token source, Token read, Token weight, Token target) {
  draft::note_move(*notes_, draft::Shape::kWeight, source, read, target);
  draft::note_extra(*notes_, weight);
}

void MachineDraft::add_pda_move(Token source, Token read, const Tokens& pop, const Tokens& push,
                                Token target) {
  draft::note_move(*notes_, draft::Shape::kStack, source, read, target).popped =
      static_cast<std::uint32_t>(pop.size());
  for (const Token& symbol : pop) draft::note_extra(*notes_, symbol);
  for (const Token& symbol : push) draft::note_extra(*notes_, symbol);
}

void MachineDraft::add_tm_move(Token source, const Tokens& read, const Tokens& write, const Tokens& move,
                               Token target) {
  const Input& input = notes_->input;
  if (read.empty()) throw input.error(target.where, tr("this move reads no symbol"));
  const Tokens& written = write.empty() ? read : write;
  for (const Tokens* part : {&written, &move}) {
    if (part->size() == read.size()) continue;
    throw input.error(
        part->empty() ? target.where : part->front().where,
        trn("this move reads {} tape, but here it has an entry for {}",
            "this move reads {} tapes, but here it has an entry for {}", read.size(), part->size()),
        tr("give a symbol to read, a symbol to write and a direction for each tape"));
  }
  draft::note_move(*notes_, draft::Shape::kTape, source, read.front(), target);
  for (const Tokens* part : {&read, &written, &move}) {
    for (const Token& token : *part) draft::note_extra(*notes_, token);
  }
}

Object MachineDraft::finish() {
  draft::Notes& notes = *notes_;
  const std::optional<Kind> kind = notes.kind ? notes.kind : draft::evident_kind(notes);
  notes.kind = kind;
  draft::settle_pending(*this, notes);
  draft::check_shapes(notes, kind.value_or(Kind::kNfa));
  draft::check_keys(notes, kind.value_or(Kind::kNfa));
  const draft::States states(notes);
  switch (kind.value_or(Kind::kNfa)) {
    case Kind::kMealy: return draft::build_mealy(notes, states);
    case Kind::kMoore: return draft::build_moore(notes, states);
    case Kind::kWeighted: return draft::build_weighted(notes, states);
    case Kind::kPda: return draft::build_pda(notes, states);
    case Kind::kTm: return draft::build_turing_machine(notes, states);
    default: return draft::build_automaton(notes, states, kind);
  }
}

}  // namespace af
