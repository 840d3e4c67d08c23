#include "formats/all.hpp"

namespace af {

const Format kCodeFormat{.name = "code", .extensions = ""};

}  // namespace af
