#include "tools/kinds/commands.hpp"

namespace af::cli {

const Commands kTuringCommands{};

}  // namespace af::cli
