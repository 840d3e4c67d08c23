#include "tools/kinds/commands.hpp"

namespace af::cli {

const Commands kBuchiCommands{};

}  // namespace af::cli
