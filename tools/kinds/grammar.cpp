#include "tools/kinds/commands.hpp"

namespace af::cli {

const Commands kGrammarCommands{};

}  // namespace af::cli
