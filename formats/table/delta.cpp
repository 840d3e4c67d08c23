#include "formats/all.hpp"

namespace af {

const Format kDeltaFormat{.name = "delta", .extensions = ""};

}  // namespace af
