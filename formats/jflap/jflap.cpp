#include "formats/all.hpp"

namespace af {

const Format kJffFormat{.name = "jff", .extensions = ".jff"};

}  // namespace af
