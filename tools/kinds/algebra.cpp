#include "tools/kinds/commands.hpp"

namespace af::cli {

const Commands kAlgebraCommands{};

}  // namespace af::cli
