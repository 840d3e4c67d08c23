#include "tools/cli/tool.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("afconv", "[FILE]", msg("Write the same object in another format, or draw it."));
  tool.example("dfamin -e '(a+b)*abb' | afconv -t table", msg("A transition table"));
  tool.example("dfamin -e '(a+b)*abb' | afconv -o minimal.svg", msg("A picture"));
  return tool.run(argc, argv, [&] { tool.write(tool.read().object); });
}
