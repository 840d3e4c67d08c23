#include "tools/kinds/commands.hpp"

namespace af::cli {

const Commands kRegularCommands{};

}  // namespace af::cli
