#include "tools/kinds/commands.hpp"

namespace af::cli {

const Commands kWeightedCommands{};

}  // namespace af::cli
