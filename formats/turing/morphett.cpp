#include "formats/all.hpp"

namespace af {

const Format kMorphettFormat{.name = "morphett", .extensions = ""};

}  // namespace af
