#include "libauto/object/regular.hpp"

#include "libauto/finite/determinize.hpp"
#include "libauto/grammar/linear.hpp"
#include "libauto/regex/thompson.hpp"

namespace af {
namespace {

std::string tools_for(Kind kind) {
  switch (kind) {
    case Kind::kDfa:
    case Kind::kNfa: return tr("afrun runs it, dfamin minimises it, and af2gr turns it into a grammar");
    case Kind::kRegex:
    case Kind::kEquations:
      return tr("afrun runs it, re2nfa or dfamin turns it into an automaton, and af2gr into a grammar");
    case Kind::kGrammar: return tr("cfgparse, cfgnorm, gr2pda, afwords and afcmp take grammars");
    case Kind::kPda: return tr("afrun runs it, afcmp compares it, and pda2gr turns it into a grammar");
    case Kind::kTm: return tr("tmrun runs it, and afconv draws it");
    case Kind::kMealy:
    case Kind::kMoore: return tr("afrun runs it, dfamin reduces it, and afcmp compares it with another");
    case Kind::kBuchi: return tr("afrun, afstat, afcmp and dfaprod take Büchi automata");
    case Kind::kWeighted: return tr("afrun, afwords, afcmp, dfaprod and af2re take weighted automata");
    case Kind::kRelation:
    case Kind::kOperation: break;
  }
  return tr("afalg takes relations and operation tables");
}

}  // namespace

bool is_regular(const Object& object) {
  if (const auto* grammar = std::get_if<Grammar>(&object)) return is_regular_grammar(*grammar);
  const Kind kind = kind_of(object);
  return kind == Kind::kDfa || kind == Kind::kNfa || kind == Kind::kRegex || kind == Kind::kEquations;
}

Nfa to_nfa(Object object, Budget& budget) {
  switch (kind_of(object)) {
    case Kind::kDfa: return as_nfa(std::get<Dfa>(std::move(object)));
    case Kind::kNfa: return std::get<Nfa>(std::move(object));
    case Kind::kRegex: return thompson(std::get<Regex>(object), budget);
    case Kind::kEquations: return equations_to_nfa(std::get<Equations>(object), budget);
    case Kind::kGrammar: return grammar_to_nfa(std::get<Grammar>(object), budget);
    default: throw wrong_kind(kind_of(object), msg("a regular language"));
  }
}

Dfa to_dfa(Object object, Budget& budget) {
  if (auto* dfa = std::get_if<Dfa>(&object)) return std::move(*dfa);
  Nfa nfa = to_nfa(std::move(object), budget);
  return is_deterministic(nfa) ? as_dfa(std::move(nfa)) : determinize(nfa, {.complete = false}, budget);
}

Error wrong_kind(Kind given, Message needed) {
  return Error(tr("this is {}, but {} is needed", kind_description(given), needed), tools_for(given));
}

}  // namespace af
