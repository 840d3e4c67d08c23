#pragma once

#include <string_view>

namespace af::text {

/// Throws if `bytes` begin as a picture, a document or an archive does, saying which and what to do instead.
void refuse_foreign_file(std::string_view bytes);

}  // namespace af::text
