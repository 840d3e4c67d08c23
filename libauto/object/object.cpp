#include "libauto/object/object.hpp"

#include <array>

#include "libauto/core/error.hpp"

namespace af {
namespace {

struct KindEntry {
  std::string_view name;
  Message description;
};

constexpr std::array<KindEntry, std::variant_size_v<Object>> kKinds = {{
    {"dfa", msg("a DFA")},
    {"nfa", msg("an NFA")},
    {"regex", msg("a regular expression")},
    {"equations", msg("a system of equations")},
    {"grammar", msg("a grammar")},
    {"pda", msg("a pushdown automaton")},
    {"tm", msg("a Turing machine")},
    {"mealy", msg("a Mealy machine")},
    {"moore", msg("a Moore machine")},
    {"buchi", msg("a Büchi automaton")},
    {"weighted", msg("a weighted automaton")},
    {"relation", msg("a relation")},
    {"operation", msg("an operation table")},
}};

}  // namespace

std::string_view kind_name(Kind kind) { return kKinds.at(static_cast<std::size_t>(kind)).name; }

Message kind_description(Kind kind) { return kKinds.at(static_cast<std::size_t>(kind)).description; }

Names kind_names() {
  Names names;
  for (const KindEntry& kind : kKinds) names.intern(kind.name);
  return names;
}

std::optional<Kind> kind_named(std::string_view name) {
  for (std::size_t index = 0; index < kKinds.size(); ++index) {
    if (kKinds[index].name == name) return static_cast<Kind>(index);
  }
  return std::nullopt;
}

const Alphabet& alphabet_of(const Object& object) {
  return std::visit(
      [](const auto& held) -> const Alphabet& {
        if constexpr (requires { held.alphabet; }) {
          return held.alphabet;
        } else {
          return held.elements;
        }
      },
      object);
}

const Names* states_of(const Object& object) {
  return std::visit(
      [](const auto& held) -> const Names* {
        if constexpr (requires { held.states; }) return &held.states;
        return nullptr;
      },
      object);
}

void add_symbols(Object& object, const Alphabet& symbols) {
  if (symbols.empty()) return;
  if (auto* machine = std::get_if<TuringMachine>(&object)) {
    const std::string blank = machine->tape_alphabet[machine->blank];
    if (symbols.contains(blank)) throw Error(tr("the blank '{}' cannot be an input symbol", blank));
    add_input_symbols(*machine, symbols);
  }
  std::visit(
      [&](auto& held) {
        if constexpr (requires { held.alphabet; }) held.alphabet = merged(held.alphabet, symbols);
      },
      object);
}

}  // namespace af
