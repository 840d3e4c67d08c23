#include "tools/kinds/commands.hpp"

namespace af::cli {

const Commands kTransducerCommands{};

}  // namespace af::cli
