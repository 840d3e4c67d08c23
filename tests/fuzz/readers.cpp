// The libFuzzer target of every reader. AFTOOLS_FUZZ_FORMAT names the format; without it, the content tells.
// A reader may refuse its input, but not crash or hang, and what it reads must survive a trip through YAML.
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "formats/io.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  af::ReadOptions options;
  if (const char* format = std::getenv("AFTOOLS_FUZZ_FORMAT")) options.format = format;
  std::string written;
  try {
    written = af::write_object(af::read_object(std::string(data, data + size), options), "yaml");
  } catch (const af::Error& error) {
    af::render_diagnostic(error.diagnostic, "error");
    return 0;
  }
  try {
    af::read_object(written);
  } catch (const af::Error& error) {
    std::fputs(af::render_diagnostic(error.diagnostic, "error").c_str(), stderr);
    std::abort();
  }
  return 0;
}
