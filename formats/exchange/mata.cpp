#include "formats/all.hpp"

namespace af {

const Format kMataFormat{.name = "mata", .extensions = ".mata"};

}  // namespace af
