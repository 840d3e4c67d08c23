#include "tools/kinds/commands.hpp"

#include <algorithm>

#include "libauto/object/regular.hpp"

namespace af::cli {
namespace {

int irregularity(const Object& object) {
  if (is_regular(object)) return 0;
  switch (kind_of(object)) {
    case Kind::kGrammar: return 1;
    case Kind::kPda: return 2;
    case Kind::kTm: return 3;
    default: return 4;
  }
}

}  // namespace

const Commands& commands_for(const Object& object, bool as_language) {
  switch (kind_of(object)) {
    case Kind::kGrammar: return as_language && is_regular(object) ? kRegularCommands : kGrammarCommands;
    case Kind::kPda: return kPushdownCommands;
    case Kind::kTm: return kTuringCommands;
    case Kind::kMealy:
    case Kind::kMoore: return kTransducerCommands;
    case Kind::kBuchi: return kBuchiCommands;
    case Kind::kWeighted: return kWeightedCommands;
    case Kind::kRelation:
    case Kind::kOperation: return kAlgebraCommands;
    default: return kRegularCommands;
  }
}

const Loaded& least_regular(const std::vector<Loaded>& operands) {
  return *std::max_element(operands.begin(), operands.end(), [](const Loaded& first, const Loaded& second) {
    return irregularity(first.object) < irregularity(second.object);
  });
}

Error wrong_kind(const Loaded& loaded, Message needed) {
  Error error = af::wrong_kind(kind_of(loaded.object), needed);
  loaded.source.locate(error.diagnostic);
  return error;
}

}  // namespace af::cli
