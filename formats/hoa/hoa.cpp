#include "formats/all.hpp"

namespace af {

const Format kHoaFormat{.name = "hoa", .extensions = ".hoa"};

}  // namespace af
