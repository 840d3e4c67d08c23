#pragma once

#include <optional>
#include <string_view>
#include <variant>

#include "libauto/algebra/structures.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/grammar/grammar.hpp"
#include "libauto/omega/buchi.hpp"
#include "libauto/pushdown/pda.hpp"
#include "libauto/regex/equations.hpp"
#include "libauto/regex/regex.hpp"
#include "libauto/transducer/machines.hpp"
#include "libauto/turing/machine.hpp"
#include "libauto/weighted/automaton.hpp"

namespace af {

/// Whatever a file can describe.
using Object = std::variant<Dfa, Nfa, Regex, Equations, Grammar, Pda, TuringMachine, Mealy, Moore, Buchi,
                            Weighted, Relation, Operation>;

/// In the order of `Object`.
enum class Kind {
  kDfa,
  kNfa,
  kRegex,
  kEquations,
  kGrammar,
  kPda,
  kTm,
  kMealy,
  kMoore,
  kBuchi,
  kWeighted,
  kRelation,
  kOperation,
};

inline Kind kind_of(const Object& object) { return static_cast<Kind>(object.index()); }
/// As the `kind` key has it: `dfa`, `tm`, …
std::string_view kind_name(Kind kind);
std::optional<Kind> kind_named(std::string_view name);
Names kind_names();
/// For sentences, with its article: "a pushdown automaton".
Message kind_description(Kind kind);

/// The input symbols or terminals; the elements of a relation or an operation.
const Alphabet& alphabet_of(const Object& object);
/// The states of a machine, or null.
const Names* states_of(const Object& object);
/// Adds the new ones of `symbols` after the object's own.
void add_symbols(Object& object, const Alphabet& symbols);

}  // namespace af
