#include "formats/all.hpp"

namespace af {

const Format kEquationsFormat{.name = "equations", .extensions = ""};

}  // namespace af
