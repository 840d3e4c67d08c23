#include "formats/all.hpp"

namespace af {

const Format kAttFormat{.name = "att", .extensions = ".att"};

}  // namespace af
