#include "formats/all.hpp"

namespace af {

const Format kBbFormat{.name = "bb", .extensions = ""};

}  // namespace af
