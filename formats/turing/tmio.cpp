#include "formats/all.hpp"

namespace af {

const Format kTmioFormat{.name = "tmio", .extensions = ""};

}  // namespace af
