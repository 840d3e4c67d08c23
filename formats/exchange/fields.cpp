#include "formats/exchange/fields.hpp"

#include "formats/document/escape.hpp"
#include "formats/format.hpp"
#include "libauto/core/text.hpp"

namespace af::exchange {

Nfa automaton_for(std::string_view format, const Object& object) {
  if (const auto* dfa = std::get_if<Dfa>(&object)) return as_nfa(*dfa);
  if (const auto* nfa = std::get_if<Nfa>(&object)) return *nfa;
  throw cannot_hold(format, kind_of(object));
}

Error unfit_name(std::string_view format, std::string_view name) {
  return Error(tr("the format '{}' cannot hold the name '{}'", format, printable(shortened(name))),
               tr("'-t yaml' holds every kind"));
}

}  // namespace af::exchange
