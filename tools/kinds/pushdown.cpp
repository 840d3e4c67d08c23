#include "tools/kinds/commands.hpp"

namespace af::cli {

const Commands kPushdownCommands{};

}  // namespace af::cli
